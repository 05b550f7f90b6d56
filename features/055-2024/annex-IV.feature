Feature: 055/2024, annex IV: put option on the IDI
  A European put on the index that accumulates the DI rate, settled in cash. A business day is a Dia
  Útil, and a session is a day on which B3 trades. 24 December and the last business day of the year
  have a DI rate but no session.

  @oc055.IV.1.terms
  Rule: The premium is quoted in index points worth R$ 1.00, in steps of 0.01
    The premium has two decimals. The option is European, and every month is listed.

    Background:
      Given the contract is IDI-put
      And the date is 2024-06-12

    @stated @id.055-IV-001
    Scenario: The terms of the put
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
        | id         | premium | catches                                                        |
        | 055-IV-002 | 0.01    | a minimum premium above one tick                               |
        | 055-IV-003 | 987.63  | a tick of 0.02, 0.05 or 0.1; the Copom option's ceiling of 100 |

    @derived
    Scenario Outline: A premium between ticks is refused
      Given the contract month is 2024-08
      And the price is <premium>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id         | premium | catches                  |
        | 055-IV-004 | 987.635 | a tick of 0.005 or 0.001 |

  @oc055.IV.1.dates
  Rule: The option expires in the first session of its month
    Trading ends in the session before the expiry.

    Background:
      Given the contract is IDI-put

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                                           |
        | 055-IV-005 | 2026-06 | 2026-06-01 | an expiry after the 1st when the 1st is a session (IDIM26P900000) |
        | 055-IV-006 | 2026-08 | 2026-08-03 | an expiry on a Saturday (IDIQ26P521400)                           |
        | 055-IV-007 | 2026-11 | 2026-11-03 | an expiry on 2 November (IDIX26P536400)                           |
        | 055-IV-008 | 2028-01 | 2028-01-03 | an expiry on the first weekend of the year (IDIF28P600500)        |

    @derived
    Scenario Outline: Trading ends one session before the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id         | month   | expiry     | last day   | catches                                                              |
        | 055-IV-009 | 2024-10 | 2024-10-01 | 2024-09-30 | trading on the expiry, or ending two sessions before it              |
        | 055-IV-010 | 2025-01 | 2025-01-02 | 2024-12-30 | 31 December, a business day with no session, as the last trading day |
        | 055-IV-011 | 2024-04 | 2024-04-01 | 2024-03-28 | Good Friday as the last trading day                                  |

    @derived @id.055-IV-012
    Scenario: An order on the last trading day is accepted
      Catches trading that ends a session early.

      Given the contract month is 2025-01
      And the date is 2024-12-30
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: An order needs a session before the expiry
      Given the contract month is 2025-01
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id         | date       | reason            | catches                            |
        | 055-IV-013 | 2025-01-02 | after-deadline    | trading on the expiry              |
        | 055-IV-014 | 2024-12-24 | not-a-trading-day | a business day taken for a session |

  @oc055.IV.2
  Rule: The index grows by one day of the DI rate for each business day
    Each day's index is the previous business day's x (1 + DI/100)^(1/252), where DI is the rate of
    that previous day. The index has two decimals. The clause does not say how the others are
    dropped, so it may be rounded daily, truncated daily, or carried unrounded.

    @derived
    Scenario Outline: Steps on which every way of rounding agrees
      Given the index date is <from>
      And the index value is <start>
      And the date is <to>
      And the DI rates are <rates>
      When the IDI is brought up to date
      Then the index value is <index>

      Examples:
        | id         | from       | start     | to         | rates                                                   | index     | catches                                                         |
        | 055-IV-015 | 2024-09-18 | 418772.28 | 2024-09-19 | 2024-09-17: 10.15, 2024-09-18: 10.40, 2024-09-19: 10.65 | 418936.73 | the rate of the day itself; simple interest; a year of 360 days |
        | 055-IV-016 | 2025-02-28 | 418765.43 | 2025-03-05 | 2025-02-27 to 2025-02-28: 13.15, 2025-03-05: 13.40      | 418970.78 | growth over a weekend or Carnival (1 step)                      |
        | 055-IV-017 | 2024-12-30 | 418780.50 | 2025-01-02 | 2024-12-30: 12.15, 2024-12-31: 12.40, 2025-01-02: 12.65 | 419165.49 | no growth for 31 December (2 steps)                             |

    Scenario Outline: Four steps show how the index is brought to two decimals
      Given the index date is 2024-10-07
      And the index value is 418901.06
      And the date is 2024-10-11
      And the DI rates are 2024-10-07 to 2024-10-10: 10.65
      When the IDI is brought up to date
      Then the index value is <index>

      @derived @reading.idi-rounding.half-up @probe.idi-rounding
      Examples:
        | id         | index     | catches                                       |
        | 055-IV-018 | 419574.52 | truncating daily, or rounding only at the end |

      @derived @reading.idi-rounding.truncate @probe.idi-rounding
      Examples:
        | id         | index     | catches                       |
        | 055-IV-019 | 419574.49 | rounding, daily or at the end |

      @derived @reading.idi-rounding.carried @probe.idi-rounding
      Examples:
        | id         | index     | catches                     |
        | 055-IV-020 | 419574.51 | dropping decimals every day |

    Scenario Outline: Steps from B3's figures, which no one way of rounding fits in full
      Given the index date is <from>
      And the index value is <start>
      And the date is <to>
      And the DI rates are <rates>
      When the IDI is brought up to date
      Then the index value is <index>

      @published
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                               |
        | 055-IV-021 | 2014-12-30 | 174534.03 | 2014-12-31 | 2014-12-30: 11.57 | 174609.87 | no index for a business day without a session (IDI2009 on 2014-12-31) |

      @published @reading.idi-rounding.half-up
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                |
        | 055-IV-022 | 2014-12-31 | 174609.87 | 2015-01-02 | 2014-12-31: 11.57 | 174685.75 | truncating instead of rounding (IDI2009 on 2015-01-02) |

      @derived @reading.idi-rounding.half-up
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                 |
        | 055-IV-023 | 2014-12-30 | 429838.63 | 2014-12-31 | 2014-12-30: 11.57 | 430025.42 | truncating instead of rounding (B3 published 430025.41) |

      @published @reading.idi-rounding.truncate
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                |
        | 055-IV-024 | 2014-12-30 | 429838.63 | 2014-12-31 | 2014-12-30: 11.57 | 430025.41 | rounding instead of truncating (IDI2003 on 2014-12-31) |

      @derived @reading.idi-rounding.truncate
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                 |
        | 055-IV-025 | 2014-12-31 | 174609.87 | 2015-01-02 | 2014-12-31: 11.57 | 174685.74 | rounding instead of truncating (B3 published 174685.75) |

      @published @reading.idi-rounding.carried
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                |
        | 055-IV-026 | 2014-12-31 | 174609.87 | 2015-01-02 | 2014-12-31: 11.57 | 174685.75 | truncating instead of rounding (IDI2009 on 2015-01-02) |

      @derived @reading.idi-rounding.carried
      Examples:
        | id         | from       | start     | to         | rates             | index     | catches                                                 |
        | 055-IV-027 | 2014-12-30 | 429838.63 | 2014-12-31 | 2014-12-30: 11.57 | 430025.42 | truncating instead of rounding (B3 published 430025.41) |

    @derived @id.055-IV-028
    Scenario: A business day with no DI rate stops the calculation
      Catches a missing rate skipped, or replaced by the one before.

      Given the index date is 2024-06-10
      And the index value is 418765.43
      And the date is 2024-06-13
      And the DI rates are 2024-06-10: 10.40, 2024-06-11: 10.40, 2024-06-13: 10.40
      When the IDI is brought up to date
      Then it is refused as missing-market-data

  @oc055.IV.3
  Rule: The premium is paid in the next session
    The amount is the premium x R$ 1.00 x the number of options.

    Background:
      Given the contract is IDI-put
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
        | id         | trade date | premium | quantity | amount    | paid       | catches                                                                       |
        | 055-IV-029 | 2024-06-12 | 987.63  | 1        | 987.63    | 2024-06-13 | a point value other than R$ 1.00; payment on the trade date                   |
        | 055-IV-030 | 2024-11-19 | 0.57    | 300      | 171.00    | 2024-11-21 | the quantity left out; a cent lost in binary arithmetic; payment on a holiday |
        | 055-IV-031 | 2024-12-23 | 85.31   | 1237     | 105528.47 | 2024-12-26 | payment on 24 December, a business day with no session                        |

    @derived @id.055-IV-032
    Scenario: No premium arises on a day without a session
      Catches a business day taken for a session.

      Given the trade date is 2024-12-31
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then it is refused as not-a-trading-day

  @oc055.IV.4
  Rule: Exercise is automatic when it pays something, unless the holder blocks it
    The put pays when the index on the expiry is below the strike.

    Background:
      Given the contract is IDI-put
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
        | id         | index     | instruction | exercised | amount  | catches                                                |
        | 055-IV-033 | 414999.99 | none        | are       | 0.10    | waiting for an instruction; a threshold above one cent |
        | 055-IV-034 | 415000.00 | none        | are not   | 0.00    | exercise at the money                                  |
        | 055-IV-035 | 415000.01 | none        | are not   | 0.00    | a negative payout, or the call's direction             |
        | 055-IV-036 | 414149.75 | block       | are not   | 0.00    | a block ignored                                        |
        | 055-IV-037 | 414149.75 | exercise    | are       | 8502.50 | any instruction taken for a block                      |

  @oc055.IV.5
  Rule: Exercise is settled in cash in the session after the expiry
    Each option pays the strike less the index on the expiry, at R$ 1.00 a point. The index on the
    expiry includes the previous business day's rate, and not the expiry's own.

    Background:
      Given the contract is IDI-put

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
        | id         | month   | expiry     | index     | strike | quantity | amount | paid       | catches                                                                        |
        | 055-IV-038 | 2024-08 | 2024-08-01 | 418234.57 | 419000 | 1        | 765.43 | 2024-08-02 | a point value other than R$ 1.00; payment on the expiry                        |
        | 055-IV-039 | 2024-11 | 2024-11-01 | 430499.71 | 430500 | 1700     | 493.00 | 2024-11-04 | the quantity left out; a cent lost in binary arithmetic; payment on a Saturday |

    @derived @id.055-IV-040
    Scenario: The index runs to the expiry, past the last trading day
      Catches an index that stops on the last trading day, skips 31 December or takes the expiry's
      own rate (2 steps).

      Given the contract month is 2025-01
      And the index date is 2024-12-30
      And the index value is 418780.50
      And the DI rates are 2024-12-27 to 2024-12-30: 12.15, 2024-12-31: 12.40, 2025-01-02 to 2025-01-03: 12.65
      And the strike is 425000
      And the quantity is 7
      When the IDI options expire
      Then the index value is 419165.49
      And the amount is 40841.57
      And the payment date is 2025-01-03

    Scenario Outline: The payout uses the index at two decimals
      Given the contract month is 2024-07
      And the index date is 2024-06-03
      And the index value is 418844.89
      And the DI rates are 2024-06-03 to 2024-07-02: 10.40
      And the strike is 425000
      And the quantity is 1000
      When the IDI options expire
      Then the index value is <index>
      And the amount is <amount>

      @derived @reading.idi-rounding.half-up
      Examples:
        | id         | index     | amount     | catches                                                  |
        | 055-IV-041 | 422146.79 | 2853210.00 | truncating daily, or rounding only at the end (20 steps) |

      @derived @reading.idi-rounding.truncate
      Examples:
        | id         | index     | amount     | catches                                  |
        | 055-IV-042 | 422146.69 | 2853310.00 | rounding, daily or at the end (20 steps) |

      @derived @reading.idi-rounding.carried
      Examples:
        | id         | index     | amount     | catches                                    |
        | 055-IV-043 | 422146.76 | 2853240.00 | a payout on the unrounded index (20 steps) |

    @derived @id.055-IV-044
    Scenario: The final payment follows the expiry by one session
      Catches a final payment on the expiry, or on the calendar day after it.

      Given the contract month is 2025-05
      When the contract's dates are worked out
      Then the final payment is 2025-05-05

    @derived @id.055-IV-045
    Scenario: The payout needs every rate up to the expiry
      Catches settlement on a stale index.

      Given the contract month is 2024-07
      And the index date is 2024-06-27
      And the index value is 418765.43
      And the DI rates are 2024-06-27: 10.40
      And the strike is 425000
      And the quantity is 1
      When the IDI options expire
      Then it is refused as missing-market-data

  @oc055.IV.6.c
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
        | id         | holidays               | from       | start     | to         | rates                                                   | index     | catches                                                       |
        | 055-IV-046 | 2024-06-12             | 2024-06-11 | 418855.85 | 2024-06-13 | 2024-06-11: 10.40, 2024-06-12: 10.65, 2024-06-13: 10.90 | 419188.64 | the holiday's published rate ignored (2 steps)                |
        | 055-IV-047 | 2024-06-12             | 2024-06-11 | 418855.85 | 2024-06-13 | 2024-06-11: 10.40, 2024-06-13: 10.90                    | 419020.33 | a refusal, or the last rate repeated for the holiday (1 step) |
        | 055-IV-048 | 2024-06-12, 2024-06-13 | 2024-06-11 | 418855.85 | 2024-06-14 | 2024-06-11: 10.40, 2024-06-12: 10.65                    | 419188.64 | two holidays treated alike when only one has a rate (2 steps) |

    @derived
    Scenario Outline: Dates around a holiday
      Given the contract is IDI-put
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <paid>

      Examples:
        | id         | month   | holidays               | expiry     | last day   | paid       | catches                                                            |
        | 055-IV-049 | 2024-10 | 2024-10-01             | 2024-10-02 | 2024-09-30 | 2024-10-03 | an expiry brought back instead of postponed                        |
        | 055-IV-050 | 2024-08 | 2024-08-01, 2024-08-02 | 2024-08-05 | 2024-07-31 | 2024-08-06 | a move of one day for a holiday of two                             |
        | 055-IV-051 | 2025-01 | 2024-12-30             | 2025-01-02 | 2024-12-27 | 2025-01-03 | a last trading day left on the holiday, or an expiry moved with it |
        | 055-IV-052 | 2024-10 | 2024-10-02             | 2024-10-01 | 2024-09-30 | 2024-10-03 | a final payment on the holiday                                     |

      Examples:
        | id         | month   | holidays                                                               | expiry     | last day   | paid       | catches                                                  |
        | 055-IV-058 | 2021-07 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | an expiry on 9 July 2021, a business day with no session |
        | 055-IV-059 | 2021-07 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | payment on 9 July 2021, a business day with no session   |

    @derived
    Scenario Outline: The final index stops at the original expiry
      Given the contract is IDI-put
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the index date is <from>
      And the index value is <start>
      And the DI rates are <rates>
      And the strike is 425000
      And the quantity is 20
      When the IDI options expire
      Then the index value is <index>
      And the amount is <amount>
      And the payment date is <paid>

      Examples:
        | id         | month   | holidays               | from       | start     | rates                                              | index     | amount    | paid       | catches                                                         |
        | 055-IV-053 | 2024-10 | 2024-10-01             | 2024-09-30 | 418772.28 | 2024-09-30: 10.65, 2024-10-01 to 2024-10-02: 10.90 | 418940.49 | 121190.20 | 2024-10-03 | the original expiry's rate included (1 step)                    |
        | 055-IV-054 | 2024-10 | 2024-10-01             | 2024-09-30 | 418772.28 | 2024-09-30: 10.65                                  | 418940.49 | 121190.20 | 2024-10-03 | a rate demanded for the holiday (1 step)                        |
        | 055-IV-055 | 2024-08 | 2024-08-01, 2024-08-02 | 2024-07-31 | 418772.28 | 2024-07-31 to 2024-08-05: 10.40                    | 418936.73 | 121265.40 | 2024-08-06 | only the last holiday's rate left out (1 step)                  |
        | 055-IV-056 | 2024-10 | 2024-09-30             | 2024-09-27 | 418772.28 | 2024-09-27: 10.65, 2024-09-30 to 2024-10-02: 10.90 | 419112.52 | 117749.60 | 2024-10-02 | an index frozen by a holiday on the eve of the expiry (2 steps) |

    @derived @id.055-IV-057
    Scenario: A premium due on the holiday waits for the next session
      Catches a premium paid on the holiday, or on 24 December.

      Given the contract is IDI-put
      And the contract month is 2025-04
      And the extraordinary holidays are 2024-12-23
      And the trade date is 2024-12-20
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then the payment date is 2024-12-26
