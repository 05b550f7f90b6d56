Feature: 055/2024, annex III: call option on the IDI
  A European call on the index that accumulates the DI rate, settled in cash. A business day is a
  Dia Útil, and a session is a day on which B3 trades. 24 December and the last business day of the
  year have a DI rate but no session.

  @oc055.III.1.terms
  Rule: The premium is quoted in index points worth R$ 1.00, in steps of 0.01
    The premium has two decimals. The option is European, and every month is listed.

    Background:
      Given the contract is IDI-call
      And the date is 2024-06-12

    @stated @id.055-III-001
    Scenario: The terms of the call
      Catches a point value, tick, style or list of months taken from another option.

      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 1.00
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the style is european
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @derived
    Scenario Outline: A premium on the tick is accepted
      Given the contract month is 2024-08
      And the price is <premium>
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | premium | catches                                                        |
        | 055-III-002 | 0.01    | a minimum premium above one tick                               |
        | 055-III-003 | 1234.57 | a tick of 0.02, 0.05 or 0.1; the Copom option's ceiling of 100 |

    @derived
    Scenario Outline: A premium between ticks is refused
      Given the contract month is 2024-08
      And the price is <premium>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id          | premium  | catches                  |
        | 055-III-004 | 1234.575 | a tick of 0.005 or 0.001 |

  @oc055.III.1.dates
  Rule: The option expires in the first session of its month
    By the text, trading ends in the session before the expiry. B3's register ends it on the expiry
    itself. A system may follow either, in the date that it shows and in the orders that it takes.

    Background:
      Given the contract is IDI-call

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                                                           |
        | 055-III-005 | 2026-04 | 2026-04-01 | an expiry after the 1st when the 1st is a session (IDIJ26C425500) |
        | 055-III-006 | 2026-05 | 2026-05-04 | an expiry on 1 May or its weekend (IDIK26C506000)                 |
        | 055-III-007 | 2026-11 | 2026-11-03 | an expiry on 2 November (IDIX26C538300)                           |
        | 055-III-008 | 2027-01 | 2027-01-04 | an expiry on 1 January (IDIF27C543100)                            |

    @derived @id.055-III-011
    Scenario: The expiry waits for the end of Carnival
      Catches an expiry in Carnival, or after Ash Wednesday.

      Given the contract month is 2025-03
      When the contract's dates are worked out
      Then the expiry is 2025-03-05

    Scenario Outline: Trading ends in the session before the expiry, or on the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @derived @reading.last-trading-day.text @probe.last-trading-day
      Examples:
        | id          | month   | last day   | catches                                          |
        | 055-III-009 | 2024-08 | 2024-07-31 | trading that ends two sessions before the expiry |

      @derived @reading.last-trading-day.b3 @probe.last-trading-day
      Examples:
        | id          | month   | last day   | catches                            |
        | 055-III-062 | 2024-08 | 2024-08-01 | trading that ends after the expiry |

      @derived @reading.last-trading-day.text
      Examples:
        | id          | month   | last day   | catches                                                              |
        | 055-III-010 | 2025-01 | 2024-12-30 | 31 December, a business day with no session, as the last trading day |

      @derived @reading.last-trading-day.b3
      Examples:
        | id          | month   | last day   | catches                         |
        | 055-III-063 | 2025-01 | 2025-01-02 | a last trading day on 1 January |

    @derived @id.055-III-012
    Scenario: An order in the session before the expiry is accepted
      Catches trading that ends a session early.

      Given the contract month is 2025-01
      And the date is 2024-12-30
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived @reading.expiry-day-order.text @probe.expiry-day-order
    Scenario Outline: By the text, an order on the expiry is too late
      Given the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as after-deadline

      Examples:
        | id          | month   | date       | catches                                        |
        | 055-III-013 | 2025-01 | 2025-01-02 | orders taken after clause 1's last trading day |

    @derived @reading.expiry-day-order.b3 @probe.expiry-day-order
    Scenario Outline: By B3's register, an order on the expiry is in time
      Given the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | month   | date       | catches                              |
        | 055-III-064 | 2025-01 | 2025-01-02 | orders that end with the year before |

    @derived
    Scenario Outline: An order after the expiry, or on a day with no session, is refused
      Given the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id          | month   | date       | reason            | catches                            |
        | 055-III-065 | 2025-01 | 2025-01-03 | after-deadline    | trading until the final payment    |
        | 055-III-014 | 2025-01 | 2024-12-24 | not-a-trading-day | a business day taken for a session |

  @oc055.III.2
  Rule: The index grows by one day of the DI rate for each business day
    Each day's index is the previous business day's x (1 + DI/100)^(1/252), where DI is the rate of
    that previous day. The index has two decimals. The clause does not say how the others are
    dropped. B3's figures show it carried unrounded and truncated where it is shown. It may also be
    rounded daily, truncated daily, or carried and then rounded.

    @derived
    Scenario Outline: Steps on which every way of rounding agrees
      Given the index date is <from>
      And the index value is <start>
      And the date is <to>
      And the DI rates are <rates>
      When the IDI is brought up to date
      Then the index value is <index>

      Examples:
        | id          | from       | start     | to         | rates                                                   | index     | catches                                                         |
        | 055-III-015 | 2024-05-08 | 412348.41 | 2024-05-09 | 2024-05-07: 10.90, 2024-05-08: 10.65, 2024-05-09: 10.40 | 412514.04 | the rate of the day itself; simple interest; a year of 360 days |
        | 055-III-016 | 2024-06-14 | 412355.26 | 2024-06-17 | 2024-06-13 to 2024-06-18: 10.40                         | 412517.19 | growth over a weekend (1 step)                                  |
        | 055-III-017 | 2024-11-19 | 412347.04 | 2024-11-21 | 2024-11-18 to 2024-11-19: 11.15, 2024-11-21: 11.40      | 412520.05 | 20 November as a business day (1 step)                          |
        | 055-III-018 | 2024-12-23 | 412364.85 | 2024-12-26 | 2024-12-23: 12.15, 2024-12-24: 12.40, 2024-12-26: 12.65 | 412743.94 | no growth for 24 December (2 steps)                             |

    Scenario Outline: Four steps show how the index is brought to two decimals
      Given the index date is 2024-06-10
      And the index value is 412368.68
      And the date is 2024-06-14
      And the DI rates are 2024-06-10 to 2024-06-11: 10.40, 2024-06-12 to 2024-06-13: 10.90
      When the IDI is brought up to date
      Then the index value is <index>

      @derived @reading.idi-rounding.b3 @probe.idi-rounding
      Examples:
        | id          | index     | catches                                  |
        | 055-III-066 | 413031.61 | rounding, or dropping decimals every day |

      @derived @reading.idi-rounding.half-up @probe.idi-rounding
      Examples:
        | id          | index     | catches                                       |
        | 055-III-067 | 413031.63 | truncating daily, or rounding only at the end |

      @derived @reading.idi-rounding.truncate @probe.idi-rounding
      Examples:
        | id          | index     | catches                       |
        | 055-III-068 | 413031.59 | rounding, daily or at the end |

      @derived @reading.idi-rounding.carried @probe.idi-rounding
      Examples:
        | id          | index     | catches                                               |
        | 055-III-069 | 413031.62 | dropping decimals every day, or truncating at the end |

    Scenario Outline: Single steps between values that B3 published
      Given the index date is <from>
      And the index value is <start>
      And the date is <to>
      And the DI rates are <rates>
      When the IDI is brought up to date
      Then the index value is <index>

      @published
      Examples:
        | id          | from       | start     | to         | rates             | index     | catches                                                               |
        | 055-III-022 | 2014-12-11 | 173625.37 | 2014-12-12 | 2014-12-11: 11.59 | 173700.94 | a daily factor cut to 7 decimals (IDI2009 on 2014-12-12)              |
        | 055-III-023 | 2014-12-30 | 174534.03 | 2014-12-31 | 2014-12-30: 11.57 | 174609.87 | no index for a business day without a session (IDI2009 on 2014-12-31) |

      @published @reading.idi-rounding.b3
      Examples:
        | id          | from       | start     | to         | rates             | index     | catches                                                    |
        | 055-III-070 | 2014-12-11 | 427600.79 | 2014-12-12 | 2014-12-11: 11.59 | 427786.90 | an index rounded where it is shown (IDI2003 on 2014-12-12) |

      @published @reading.idi-rounding.half-up
      Examples:
        | id          | from       | start     | to         | rates             | index     | catches                                                              |
        | 055-III-024 | 2014-12-31 | 430025.41 | 2015-01-02 | 2014-12-31: 11.57 | 430212.28 | a step cut by a system that otherwise rounds (IDI2003 on 2015-01-02) |

      @published @reading.idi-rounding.truncate
      Examples:
        | id          | from       | start     | to         | rates             | index     | catches                                                                |
        | 055-III-026 | 2014-12-11 | 427600.79 | 2014-12-12 | 2014-12-11: 11.59 | 427786.90 | a step rounded by a system that otherwise cuts (IDI2003 on 2014-12-12) |

      @published @reading.idi-rounding.carried
      Examples:
        | id          | from       | start     | to         | rates             | index     | catches                                                              |
        | 055-III-028 | 2014-12-31 | 430025.41 | 2015-01-02 | 2014-12-31: 11.57 | 430212.28 | a step cut by a system that otherwise rounds (IDI2003 on 2015-01-02) |

    @published @reading.idi-rounding.b3
    Scenario Outline: B3's IDI2009, carried from its published value of 2014-12-11
      Given the index date is 2014-12-11
      And the index value is 173625.37
      And the date is <to>
      And the DI rates are 2014-12-11 to 2014-12-22: 11.59, 2014-12-23 to 2014-12-24: 11.57, 2014-12-26: 11.57, 2014-12-29: 11.59, 2014-12-30 to 2014-12-31: 11.57
      When the IDI is brought up to date
      Then the index value is <index>

      Examples:
        | id          | to         | index     | catches                                                                                  |
        | 055-III-071 | 2014-12-30 | 174534.03 | decimals dropped every day (IDI2009 on 2014-12-30)                                       |
        | 055-III-072 | 2014-12-31 | 174609.87 | an index rounded where it is shown (IDI2009 on 2014-12-31)                               |
        | 055-III-073 | 2015-01-02 | 174685.75 | a carry that starts again from the value shown at the year's end (IDI2009 on 2015-01-02) |

    @derived @id.055-III-030
    Scenario: A business day with no DI rate stops the calculation
      Catches a missing rate skipped, or replaced by the one before.

      Given the index date is 2024-06-10
      And the index value is 412345.67
      And the date is 2024-06-13
      And the DI rates are 2024-06-10: 10.40, 2024-06-12: 10.40
      When the IDI is brought up to date
      Then it is refused as missing-market-data

  @oc055.III.3
  Rule: The premium is paid in the next session
    The amount is the premium x R$ 1.00 x the number of options.

    Background:
      Given the contract is IDI-call
      And the contract month is 2025-04

    @derived
    Scenario Outline: The buyer pays the premium for each option
      Given the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <paid>

      Examples:
        | id          | trade date | premium | quantity | amount    | paid       | catches                                                                       |
        | 055-III-031 | 2024-06-12 | 1234.57 | 1        | 1234.57   | 2024-06-13 | a point value other than R$ 1.00; payment on the trade date                   |
        | 055-III-032 | 2024-11-14 | 0.29    | 100      | 29.00     | 2024-11-18 | the quantity left out; a cent lost in binary arithmetic; payment on a holiday |
        | 055-III-033 | 2024-12-23 | 85.31   | 1237     | 105528.47 | 2024-12-26 | payment on 24 December, a business day with no session                        |

  @oc055.III.4
  Rule: Exercise is automatic when it pays something, unless the holder blocks it
    The call pays when the index on the expiry is above the strike.

    Background:
      Given the contract is IDI-call
      And the contract month is 2024-07
      And the strike is 415000
      And the quantity is 10
      And the index date is 2024-07-01

    @derived
    Scenario Outline: The index, the strike and the instruction decide
      Given the index value is <index>
      And the holder's instruction is <instruction>
      When the IDI options expire
      Then the options <exercised> exercised
      And the amount is <amount>

      Examples:
        | id          | index     | instruction | exercised | amount  | catches                                                |
        | 055-III-035 | 415000.01 | none        | are       | 0.10    | waiting for an instruction; a threshold above one cent |
        | 055-III-036 | 415000.00 | none        | are not   | 0.00    | exercise at the money                                  |
        | 055-III-037 | 414999.99 | none        | are not   | 0.00    | a negative payout, or the put's direction              |
        | 055-III-038 | 415850.25 | block       | are not   | 0.00    | a block ignored                                        |
        | 055-III-039 | 415850.25 | exercise    | are       | 8502.50 | any instruction taken for a block                      |

  @oc055.III.5
  Rule: Exercise is settled in cash in the session after the expiry
    Each option pays the index on the expiry less the strike, at R$ 1.00 a point. The index on the
    expiry includes the previous business day's rate, and not the expiry's own.

    Background:
      Given the contract is IDI-call

    @derived
    Scenario Outline: The holder receives the difference on each option
      Given the contract month is <month>
      And the index date is <expiry>
      And the index value is <index>
      And the strike is <strike>
      And the quantity is <quantity>
      When the IDI options expire
      Then the amount is <amount>
      And the payment date is <paid>

      Examples:
        | id          | month   | expiry     | index     | strike | quantity | amount  | paid       | catches                                                                        |
        | 055-III-040 | 2024-08 | 2024-08-01 | 420234.56 | 419000 | 1        | 1234.56 | 2024-08-02 | a point value other than R$ 1.00; payment on the expiry                        |
        | 055-III-041 | 2024-11 | 2024-11-01 | 430500.29 | 430500 | 2300     | 667.00  | 2024-11-04 | the quantity left out; a cent lost in binary arithmetic; payment on a Saturday |

    @derived @id.055-III-042
    Scenario: The index runs to the expiry, past the last trading day
      Catches an index that stops on the last trading day, skips 31 December or takes the expiry's
      own rate (2 steps).

      Given the contract month is 2025-01
      And the index date is 2024-12-30
      And the index value is 412364.85
      And the DI rates are 2024-12-27 to 2024-12-30: 12.15, 2024-12-31: 12.40, 2025-01-02 to 2025-01-03: 12.65
      And the strike is 410000
      And the quantity is 7
      When the IDI options expire
      Then the index value is 412743.94
      And the amount is 19207.58
      And the payment date is 2025-01-03

    Scenario Outline: The final index shows how it is brought to two decimals
      Given the contract month is 2024-08
      And the index date is 2024-07-26
      And the index value is 417234.36
      And the DI rates are 2024-07-26 to 2024-07-29: 10.40, 2024-07-30 to 2024-07-31: 10.90
      And the strike is 410000
      And the quantity is 1
      When the IDI options expire
      Then the index value is <index>

      @derived @reading.idi-rounding.b3 @probe.idi-rounding
      Examples:
        | id          | index     | catches                                               |
        | 055-III-075 | 417905.11 | rounding, or dropping decimals every day, on exercise |

      @derived @reading.idi-rounding.half-up @probe.idi-rounding
      Examples:
        | id          | index     | catches                                                    |
        | 055-III-076 | 417905.13 | truncating daily, or rounding only at the end, on exercise |

      @derived @reading.idi-rounding.truncate @probe.idi-rounding
      Examples:
        | id          | index     | catches                                    |
        | 055-III-077 | 417905.10 | rounding, daily or at the end, on exercise |

      @derived @reading.idi-rounding.carried @probe.idi-rounding
      Examples:
        | id          | index     | catches                                                            |
        | 055-III-078 | 417905.12 | dropping decimals every day, or truncating at the end, on exercise |

    Scenario Outline: The payout uses the index at two decimals
      Given the contract month is 2024-07
      And the index date is 2024-06-03
      And the index value is 418895.64
      And the DI rates are 2024-06-03 to 2024-07-02: 10.40
      And the strike is 410000
      And the quantity is 1000
      When the IDI options expire
      Then the index value is <index>
      And the amount is <amount>

      @derived @reading.idi-rounding.b3
      Examples:
        | id          | index     | amount      | catches                                                            |
        | 055-III-074 | 422197.91 | 12197910.00 | a payout on the index as carried, with all its decimals (20 steps) |

      @derived @reading.idi-rounding.half-up
      Examples:
        | id          | index     | amount      | catches                                                  |
        | 055-III-043 | 422197.94 | 12197940.00 | truncating daily, or rounding only at the end (20 steps) |

      @derived @reading.idi-rounding.truncate
      Examples:
        | id          | index     | amount      | catches                                  |
        | 055-III-044 | 422197.84 | 12197840.00 | rounding, daily or at the end (20 steps) |

      @derived @reading.idi-rounding.carried
      Examples:
        | id          | index     | amount      | catches                                    |
        | 055-III-045 | 422197.91 | 12197910.00 | a payout on the unrounded index (20 steps) |

    @derived @id.055-III-046
    Scenario: The final payment follows the expiry by one session
      Catches a final payment on the expiry, or on the calendar day after it.

      Given the contract month is 2025-08
      When the contract's dates are worked out
      Then the final payment is 2025-08-04

    @derived @id.055-III-047
    Scenario: The payout needs every rate up to the expiry
      Catches settlement on a stale index.

      Given the contract month is 2024-07
      And the index date is 2024-06-27
      And the index value is 412345.67
      And the DI rates are 2024-06-27: 10.40
      And the strike is 410000
      And the quantity is 1
      When the IDI options expire
      Then it is refused as missing-market-data

  @oc055.III.6.a
  Rule: An extraordinary holiday on the expiry postpones it, but adds nothing to the final index
    During the option's life the index grows for such a holiday only if a DI rate is published for
    it. An expiry on the holiday moves to the next session, and is paid in the session after that.
    The final index then takes no rate dated on or after the original expiry.

    @derived
    Scenario Outline: The index grows for a holiday only if it has a rate
      Given the extraordinary holidays are <holidays>
      And the index date is <from>
      And the index value is <start>
      And the date is <to>
      And the DI rates are <rates>
      When the IDI is brought up to date
      Then the index value is <index>

      Examples:
        | id          | holidays               | from       | start     | to         | rates                                                   | index     | catches                                                       |
        | 055-III-048 | 2024-06-12             | 2024-06-11 | 412360.74 | 2024-06-13 | 2024-06-11: 10.40, 2024-06-12: 10.65, 2024-06-13: 10.90 | 412688.37 | the holiday's published rate ignored (2 steps)                |
        | 055-III-049 | 2024-06-12             | 2024-06-11 | 412360.74 | 2024-06-13 | 2024-06-11: 10.40, 2024-06-13: 10.90                    | 412522.67 | a refusal, or the last rate repeated for the holiday (1 step) |
        | 055-III-050 | 2024-06-12, 2024-06-13 | 2024-06-11 | 412360.74 | 2024-06-14 | 2024-06-11: 10.40, 2024-06-13: 10.65                    | 412688.37 | two holidays treated alike when only one has a rate (2 steps) |

    @derived
    Scenario Outline: Dates around a holiday
      Given the contract is IDI-call
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <paid>

      Examples:
        | id          | month   | holidays               | expiry     | paid       | catches                                               |
        | 055-III-051 | 2024-10 | 2024-10-01             | 2024-10-02 | 2024-10-03 | an expiry brought back instead of postponed           |
        | 055-III-052 | 2024-08 | 2024-08-01, 2024-08-02 | 2024-08-05 | 2024-08-06 | a move of one day for a holiday of two                |
        | 055-III-053 | 2025-01 | 2024-12-30             | 2025-01-02 | 2025-01-03 | an expiry moved by a holiday on the session before it |
        | 055-III-054 | 2024-10 | 2024-10-02             | 2024-10-01 | 2024-10-03 | a final payment on the holiday                        |

    @derived @id.055-III-060
    Scenario: A holiday that lasts to 23 December postpones the expiry past Christmas
      Catches an expiry on 24 December, a business day with no session.

      Given the contract is IDI-call
      And the contract month is 2024-12
      And the extraordinary holidays are 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2024-12-09, 2024-12-10, 2024-12-11, 2024-12-12, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      When the contract's dates are worked out
      Then the expiry is 2024-12-26
      And the final payment is 2024-12-27

    @derived @id.055-III-061
    Scenario: An expiry postponed to 23 December is paid after Christmas
      Catches payment on 24 December, a business day with no session.

      Given the contract is IDI-call
      And the contract month is 2024-12
      And the extraordinary holidays are 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2024-12-09, 2024-12-10, 2024-12-11, 2024-12-12, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20
      When the contract's dates are worked out
      Then the expiry is 2024-12-23
      And the final payment is 2024-12-26

    Scenario Outline: The last trading day around a holiday
      Given the contract is <contract>
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @derived @reading.last-trading-day.text
      Examples:
        | id          | contract | month   | holidays   | last day   | catches                                                              |
        | 055-III-079 | IDI-call | 2024-10 | 2024-10-01 | 2024-09-30 | a last trading day on the holiday, the weekday before the new expiry |
        | 055-III-080 | IDI-call | 2025-01 | 2024-12-30 | 2024-12-27 | a last trading day left on the holiday, or moved to 31 December      |

      @derived @reading.last-trading-day.b3
      Examples:
        | id          | contract | month   | holidays   | last day   | catches                                                         |
        | 055-III-081 | IDI-call | 2024-10 | 2024-10-01 | 2024-10-02 | a last trading day left on the original expiry                  |
        | 055-III-082 | IDI-call | 2025-01 | 2024-12-30 | 2025-01-02 | a last trading day moved by a holiday that is not on the expiry |

    @derived @reading.expiry-day-order.text @id.055-III-083
    Scenario: By the text, a postponed expiry takes no orders
      Catches the session lost to the holiday made up on the new expiry.

      Given the contract is IDI-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-02
      And the price is 85.31
      When the order is submitted
      Then it is refused as after-deadline

    @derived @reading.expiry-day-order.b3 @id.055-III-084
    Scenario: By B3's register, a postponed expiry takes orders
      Catches orders that end on the original expiry.

      Given the contract is IDI-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-02
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: The final index stops at the original expiry
      Given the contract is IDI-call
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the index date is <from>
      And the index value is <start>
      And the DI rates are <rates>
      And the strike is 410000
      And the quantity is 20
      When the IDI options expire
      Then the index value is <index>
      And the amount is <amount>
      And the payment date is <paid>

      Examples:
        | id          | month   | holidays               | from       | start     | rates                                              | index     | amount   | paid       | catches                                                         |
        | 055-III-055 | 2024-10 | 2024-10-01             | 2024-09-30 | 412348.41 | 2024-09-30: 10.65, 2024-10-01 to 2024-10-02: 10.90 | 412514.04 | 50280.80 | 2024-10-03 | the original expiry's rate included (1 step)                    |
        | 055-III-056 | 2024-10 | 2024-10-01             | 2024-09-30 | 412348.41 | 2024-09-30: 10.65                                  | 412514.04 | 50280.80 | 2024-10-03 | a rate demanded for the holiday (1 step)                        |
        | 055-III-057 | 2024-08 | 2024-08-01, 2024-08-02 | 2024-07-31 | 412355.26 | 2024-07-31 to 2024-08-05: 10.40                    | 412517.19 | 50343.80 | 2024-08-06 | only the last holiday's rate left out (1 step)                  |
        | 055-III-058 | 2024-10 | 2024-09-30             | 2024-09-27 | 412348.41 | 2024-09-27: 10.65, 2024-09-30 to 2024-10-02: 10.90 | 412683.43 | 53668.60 | 2024-10-02 | an index frozen by a holiday on the eve of the expiry (2 steps) |

    @derived @id.055-III-059
    Scenario: A premium due on the holiday waits for the next session
      Catches a premium paid on the holiday, or on 24 December.

      Given the contract is IDI-call
      And the contract month is 2025-04
      And the extraordinary holidays are 2024-12-23
      And the trade date is 2024-12-20
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then the payment date is 2024-12-26
