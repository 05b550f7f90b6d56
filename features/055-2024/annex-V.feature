Feature: 055/2024, annex V: call option on the DI1 future
  A European call on the rate of a DI1 future, in nine types, D11 to D19. A business day is a Dia
  Útil, and a session is a day on which B3 trades. For D14 to D19, B3 names the month of the future,
  so it is an input.

  @oc055.V.1.terms
  Rule: The premium is quoted in reais, and only types 1 to 3 are limited to quarterly months
    One option is on one future. The premium has two decimals and moves in steps of R$ 0.01. D11,
    D12 and D13 are listed for the first month of each quarter, and are on the future that expires
    3, 6 and 12 months later. D14 to D19 are listed for every month.

    @derived
    Scenario Outline: The terms of each type
      Given the contract is <contract>
      And the date is 2024-06-12
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 1
      And the tick is 0.01
      And the number of decimals in a quote is 2
      And the style is european
      And the listed months are <months>

      Examples:
        | id        | contract | months                                | catches                                            |
        | 055-V-001 | D11-call | 1, 4, 7, 10                           | type 1 listed in other months, or with other terms |
        | 055-V-002 | D12-call | 1, 4, 7, 10                           | type 2 listed in other months, or with other terms |
        | 055-V-003 | D13-call | 1, 4, 7, 10                           | type 3 listed in other months, or with other terms |
        | 055-V-004 | D14-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 4 limited to quarters, or with other terms    |
        | 055-V-005 | D15-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 5 limited to quarters, or with other terms    |
        | 055-V-006 | D16-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 6 limited to quarters, or with other terms    |
        | 055-V-007 | D17-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 7 limited to quarters, or with other terms    |
        | 055-V-008 | D18-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 8 limited to quarters, or with other terms    |
        | 055-V-009 | D19-call | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 9 limited to quarters, or with other terms    |

    @derived
    Scenario Outline: A premium on the tick is accepted
      Given the contract is <contract>
      And the contract month is <month>
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is accepted

      Examples:
        | id        | contract | month   | premium | catches                                                         |
        | 055-V-010 | D11-call | 2024-10 | 0.01    | a minimum premium above one tick                                |
        | 055-V-011 | D14-call | 2024-08 | 152.37  | a tick of 0.02, 0.05 or 0.1; a monthly type limited to quarters |

    @derived
    Scenario Outline: An order off the tick or in an unlisted month is refused
      Given the contract is <contract>
      And the contract month is <month>
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id        | contract | month   | premium | reason           | catches                                |
        | 055-V-012 | D13-call | 2024-10 | 152.375 | off-tick         | the future's tick of 0.005             |
        | 055-V-013 | D17-call | 2024-08 | 152.371 | off-tick         | a tick of 0.001                        |
        | 055-V-014 | D12-call | 2024-11 | 152.37  | month-not-listed | an order in a month that is not listed |

    @derived
    Scenario Outline: Types 1 to 3 have no other months
      Given the contract is <contract>
      And the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as month-not-listed

      Examples:
        | id        | contract | month   | catches                                         |
        | 055-V-015 | D11-call | 2025-03 | the last month of a quarter taken for the first |
        | 055-V-016 | D12-call | 2025-02 | type 2 in the middle of a quarter               |
        | 055-V-017 | D13-call | 2025-12 | type 3 in every month                           |

    @derived
    Scenario Outline: The type sets the underlying future
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      When the contract's dates are worked out
      Then the underlying month is <future>

      Examples:
        | id        | contract | month   | named   | future  | catches                                          |
        | 055-V-018 | D11-call | 2024-10 | none    | 2025-01 | a term other than 3 months; the year not carried |
        | 055-V-019 | D12-call | 2025-01 | none    | 2025-07 | a term other than 6 months                       |
        | 055-V-020 | D13-call | 2025-04 | none    | 2026-04 | a term of 9 months, continuing the series 3, 6   |
        | 055-V-021 | D14-call | 2024-08 | 2026-01 | 2026-01 | a fixed term in place of the month that B3 names |

  @oc055.V.1.dates
  Rule: The option expires in the first session of its month
    By the text, trading ends in the session before the expiry. B3's register ends it on the expiry
    itself. A system may follow either, in the date that it shows and in the orders that it takes.

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract is D11-call
      And the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id        | month   | expiry     | catches                                                      |
        | 055-V-022 | 2026-04 | 2026-04-01 | the future's expiry in place of the option's (D11J26C001300) |
        | 055-V-023 | 2027-01 | 2027-01-04 | an expiry on 1 January or its weekend (D11F27C001475)        |

    @derived
    Scenario Outline: Each type expires in its month's first session
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id        | contract | month   | named   | expiry     | catches                                                                      |
        | 055-V-096 | D12-call | 2026-01 | none    | 2026-01-02 | type 2 expiring on 1 January                                                 |
        | 055-V-097 | D13-call | 2025-01 | none    | 2025-01-02 | the future's expiry, a year later, in place of the option's                  |
        | 055-V-027 | D14-call | 2025-03 | 2027-07 | 2025-03-05 | an expiry in Carnival, or after Ash Wednesday                                |
        | 055-V-028 | D15-call | 2025-05 | 2027-07 | 2025-05-02 | an expiry on 1 May                                                           |
        | 055-V-029 | D16-call | 2026-11 | 2027-07 | 2026-11-03 | an expiry on 2 November                                                      |
        | 055-V-030 | D17-call | 2024-06 | 2027-07 | 2024-06-03 | an expiry on a Saturday                                                      |
        | 055-V-094 | D17-call | 2025-09 | 2027-07 | 2025-09-01 | an expiry after the 1st when the 1st is a session, though New York is closed |
        | 055-V-121 | D18-call | 2025-11 | 2027-07 | 2025-11-03 | a Sunday holiday that closes the Monday after                                |
        | 055-V-032 | D19-call | 2026-01 | 2027-07 | 2026-01-02 | an expiry put off past a Friday that follows a holiday                       |

    Scenario Outline: Trading ends in the session before the expiry, or on the expiry
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      When the contract's dates are worked out
      Then the last trading day is <last day>

      @derived @reading.last-trading-day.text @probe.last-trading-day
      Examples:
        | id        | contract | month   | named   | last day   | catches                                                              |
        | 055-V-024 | D11-call | 2025-01 | none    | 2024-12-30 | 31 December, a business day with no session, as the last trading day |
        | 055-V-025 | D12-call | 2024-07 | none    | 2024-06-28 | a last trading day on a Sunday                                       |
        | 055-V-026 | D13-call | 2024-10 | none    | 2024-09-30 | trading that ends two sessions before the expiry                     |
        | 055-V-122 | D14-call | 2027-06 | 2028-01 | 2027-05-31 | New York's Memorial Day taken for a day with no session              |
        | 055-V-123 | D15-call | 2026-05 | 2027-07 | 2026-04-30 | 1 May as the last trading day                                        |
        | 055-V-124 | D16-call | 2025-03 | 2027-07 | 2025-02-28 | a last trading day in Carnival                                       |
        | 055-V-125 | D17-call | 2027-05 | 2028-01 | 2027-04-30 | a Saturday holiday that closes the Friday before                     |
        | 055-V-102 | D18-call | 2026-01 | 2027-07 | 2025-12-30 | the year's last business day taken for a session                     |
        | 055-V-126 | D19-call | 2024-06 | 2027-07 | 2024-05-31 | the Friday after Corpus Christi taken for a holiday                  |

      @derived @reading.last-trading-day.b3 @probe.last-trading-day
      Examples:
        | id        | contract | month   | named   | last day   | catches                                                         |
        | 055-V-127 | D11-call | 2025-01 | none    | 2025-01-02 | a last trading day on 1 January                                 |
        | 055-V-128 | D12-call | 2024-07 | none    | 2024-07-01 | the future's last trading day in place of the option's          |
        | 055-V-129 | D13-call | 2024-10 | none    | 2024-10-01 | trading that ends after the expiry                              |
        | 055-V-130 | D14-call | 2027-06 | 2028-01 | 2027-06-01 | a monthly type traded to the end of its quarter                 |
        | 055-V-131 | D15-call | 2026-05 | 2027-07 | 2026-05-04 | a last trading day on 1 May or its weekend                      |
        | 055-V-132 | D16-call | 2025-03 | 2027-07 | 2025-03-05 | Ash Wednesday taken for a day with no session                   |
        | 055-V-133 | D17-call | 2027-05 | 2028-01 | 2027-05-03 | a Saturday holiday that closes the Monday after                 |
        | 055-V-134 | D18-call | 2026-01 | 2027-07 | 2026-01-02 | a last trading day put off past a Friday that follows a holiday |
        | 055-V-135 | D19-call | 2024-06 | 2027-07 | 2024-06-03 | a last trading day on Saturday the 1st                          |

      @derived @reading.last-trading-day.text
      Examples:
        | id        | contract | month   | named   | last day   | catches                             |
        | 055-V-031 | D18-call | 2029-04 | 2030-01 | 2029-03-29 | Good Friday as the last trading day |

      @derived @reading.last-trading-day.b3
      Examples:
        | id        | contract | month   | named   | last day   | catches                                                            |
        | 055-V-136 | D18-call | 2029-04 | 2030-01 | 2029-04-02 | a last trading day on Easter Sunday, or put off past Easter Monday |

    @derived @id.055-V-033
    Scenario: An order in the session before the expiry is accepted
      Catches trading that ends a session early.

      Given the contract is D11-call
      And the contract month is 2025-01
      And the date is 2024-12-30
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived @reading.expiry-day-order.text @probe.expiry-day-order
    Scenario Outline: By the text, an order on the expiry is too late
      Given the contract is <contract>
      And the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as after-deadline

      Examples:
        | id        | contract | month   | date       | catches                                                    |
        | 055-V-034 | D11-call | 2025-01 | 2025-01-02 | orders taken after clause 1's last trading day             |
        | 055-V-137 | D12-call | 2025-10 | 2025-10-01 | orders taken until the final payment                       |
        | 055-V-138 | D13-call | 2024-07 | 2024-07-01 | orders taken for as long as the future trades              |
        | 055-V-139 | D14-call | 2026-11 | 2026-11-03 | orders taken up to a fixed day of the month                |
        | 055-V-140 | D15-call | 2025-03 | 2025-03-05 | Ash Wednesday refused as a day with no session             |
        | 055-V-141 | D16-call | 2025-09 | 2025-09-01 | New York's Labor Day refused as a day with no session      |
        | 055-V-142 | D17-call | 2024-12 | 2024-12-02 | December taken for an unlisted month                       |
        | 055-V-143 | D18-call | 2024-05 | 2024-05-02 | a monthly type traded to the end of its quarter            |
        | 055-V-144 | D19-call | 2027-11 | 2027-11-01 | a Monday before a holiday refused as a day with no session |

    @derived @reading.expiry-day-order.b3 @probe.expiry-day-order
    Scenario Outline: By B3's register, an order on the expiry is in time
      Given the contract is <contract>
      And the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is accepted

      Examples:
        | id        | contract | month   | date       | catches                                     |
        | 055-V-145 | D11-call | 2025-01 | 2025-01-02 | orders that end with the year before        |
        | 055-V-146 | D12-call | 2025-10 | 2025-10-01 | a deadline that excludes its own day        |
        | 055-V-147 | D13-call | 2024-07 | 2024-07-01 | a deadline on the weekend before the expiry |
        | 055-V-148 | D14-call | 2026-11 | 2026-11-03 | a deadline left on 2 November               |
        | 055-V-149 | D15-call | 2025-03 | 2025-03-05 | a deadline left in Carnival                 |
        | 055-V-150 | D16-call | 2025-09 | 2025-09-01 | orders stopped by New York's Labor Day      |
        | 055-V-151 | D17-call | 2024-12 | 2024-12-02 | a deadline left on Sunday the 1st           |
        | 055-V-152 | D18-call | 2024-05 | 2024-05-02 | a deadline left on 1 May                    |
        | 055-V-153 | D19-call | 2027-11 | 2027-11-01 | orders stopped on a Monday before a holiday |

    @derived
    Scenario Outline: An order after the expiry, or on a day with no session, is refused
      Given the contract is <contract>
      And the contract month is <month>
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id        | contract | month   | date       | reason            | catches                                                              |
        | 055-V-154 | D11-call | 2025-01 | 2025-01-03 | after-deadline    | trading until the final payment, or for as long as the future trades |
        | 055-V-035 | D11-call | 2025-01 | 2024-12-24 | not-a-trading-day | a business day taken for a session                                   |

  @oc055.V.2
  Rule: The premium is paid in the next session
    The amount is the premium, which is already in reais, x the number of options.

    @derived
    Scenario Outline: The buyer pays the premium for each option
      Given the contract is <contract>
      And the contract month is 2026-04
      And the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <paid>

      Examples:
        | id        | contract | trade date | premium | quantity | amount     | paid       | catches                                                                        |
        | 055-V-036 | D11-call | 2024-06-12 | 152.37  | 1        | 152.37     | 2024-06-13 | a multiplier on the premium; payment on the trade date                         |
        | 055-V-037 | D12-call | 2024-06-14 | 0.29    | 100      | 29.00      | 2024-06-17 | a cent lost in binary arithmetic; payment on a Saturday                        |
        | 055-V-038 | D13-call | 2024-11-19 | 1043.19 | 1237     | 1290426.03 | 2024-11-21 | the quantity left out; payment on 20 November                                  |
        | 055-V-039 | D14-call | 2024-12-23 | 85.31   | 15       | 1279.65    | 2024-12-26 | a multiplier for type 4; payment on 24 December, which has no session          |
        | 055-V-040 | D15-call | 2024-12-30 | 7.07    | 333      | 2354.31    | 2025-01-02 | a multiplier for type 5; payment on 31 December, which has no session          |
        | 055-V-155 | D16-call | 2025-02-28 | 410.93  | 2        | 821.86     | 2025-03-05 | a multiplier for type 6; payment in Carnival, or after Ash Wednesday           |
        | 055-V-156 | D17-call | 2025-04-17 | 0.01    | 99999    | 999.99     | 2025-04-22 | a multiplier for type 7; payment on Good Friday or 21 April                    |
        | 055-V-157 | D18-call | 2025-07-08 | 64.53   | 11       | 709.83     | 2025-07-09 | a multiplier for type 8; a wait for São Paulo's 9 July, on which B3 now trades |
        | 055-V-158 | D19-call | 2025-07-03 | 238.19  | 47       | 11194.93   | 2025-07-04 | a multiplier for type 9; a wait for New York's 4 July                          |

    @derived @id.055-V-049
    Scenario: No premium arises in a month that is not listed
      Catches a premium taken for type 1 outside the first month of a quarter.

      Given the contract is D11-call
      And the contract month is 2025-05
      And the trade date is 2024-12-27
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then it is refused as month-not-listed

  @oc055.V.3
  Rule: Only the holder exercises, and only on the expiry
    An option that the holder does not exercise lapses, whatever it is worth.

    Background:
      Given the contract month is 2024-10
      And the quantity is 10

    @derived
    Scenario Outline: Nothing happens without an instruction to exercise
      Given the contract is <contract>
      And the date is 2024-10-01
      And the strike rate is <strike>%
      And the holder's instruction is <instruction>
      When the options on DI1 come up for exercise
      Then the options <exercised> exercised

      Examples:
        | id        | contract | strike | instruction | exercised | catches                                              |
        | 055-V-050 | D11-call | 2.00   | none        | are not   | automatic exercise deep in the money, as for the IDI |
        | 055-V-051 | D12-call | 2.00   | block       | are not   | any instruction taken for an exercise                |
        | 055-V-052 | D13-call | 30.00  | exercise    | are       | an instruction ignored far out of the money          |

    @derived
    Scenario Outline: Exercise on another day is refused
      Given the contract is D11-call
      And the date is <date>
      And the strike rate is 10.75%
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then it is refused as not-expiry-date

      Examples:
        | id        | date       | catches                                                |
        | 055-V-053 | 2024-09-30 | American exercise, or exercise on the last trading day |
        | 055-V-054 | 2024-10-02 | exercise a session late                                |

  @oc055.V.4
  Rule: The holder buys the rate at the strike, and so sells the PU
    Each option becomes one future at PU = 100000 / (1 + strike/100)^(n/252), rounded to 2 decimals,
    where n counts business days from the exercise day up to, but not including, the future's
    expiry. Cash moves in the next session.

    Background:
      Given the holder's instruction is exercise

    @derived
    Scenario Outline: Exercise opens a position in the future
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the date is <date>
      And the strike rate is <strike>%
      And the quantity is <quantity>
      When the options on DI1 come up for exercise
      Then the options are exercised
      And the underlying month is <future>
      And the quantity is <quantity>
      And the holder's side is buy
      And the holder's side in PU is sell
      And the PU is <PU>
      And the payment date is <paid>

      Examples:
        | id        | contract | month   | named   | date       | strike | quantity | future  | PU       | paid       | catches                                               |
        | 055-V-055 | D11-call | 2024-07 | none    | 2024-07-01 | 10.50  | 1        | 2024-10 | 97418.90 | 2024-07-02 | counting the expiry, or not the exercise day (n = 66) |
        | 055-V-056 | D12-call | 2024-10 | none    | 2024-10-01 | 11.25  | 25       | 2025-04 | 94889.35 | 2024-10-02 | sessions counted instead of business days (n = 124)   |
        | 055-V-057 | D13-call | 2025-01 | none    | 2025-01-02 | 14.75  | 1300     | 2026-01 | 87145.97 | 2025-01-03 | a year of 360 or 365 days (n = 252)                   |
        | 055-V-058 | D14-call | 2024-11 | 2025-01 | 2024-11-01 | 11.50  | 7        | 2025-01 | 98286.99 | 2024-11-04 | 20 November counted; payment on a Saturday (n = 40)   |
        | 055-V-059 | D15-call | 2025-03 | 2026-01 | 2025-03-05 | 14.25  | 40       | 2026-01 | 89492.47 | 2025-03-06 | an exercise day in Carnival (n = 210)                 |
        | 055-V-060 | D16-call | 2025-05 | 2027-01 | 2025-05-02 | 13.75  | 2        | 2027-01 | 80676.61 | 2025-05-05 | simple interest (n = 420)                             |
        | 055-V-061 | D17-call | 2024-08 | 2024-09 | 2024-08-01 | 10.25  | 500      | 2024-09 | 99151.73 | 2024-08-02 | a future at least a quarter away (n = 22)             |
        | 055-V-062 | D18-call | 2026-02 | 2029-01 | 2026-02-02 | 13.00  | 15       | 2029-01 | 70286.66 | 2026-02-03 | a term capped at one year (n = 727)                   |
        | 055-V-063 | D19-call | 2025-12 | 2026-11 | 2025-12-01 | 14.50  | 3        | 2026-11 | 88374.78 | 2025-12-02 | 2 November counted (n = 230)                          |

    @published
    Scenario Outline: A strike equal to the future's settlement rate gives the PU that B3 published
      Given the contract is <contract>
      And the contract month is 2025-07
      And the date is 2025-07-01
      And the strike rate is <strike>%
      And the quantity is 1
      When the options on DI1 come up for exercise
      Then the PU is <PU>

      Examples:
        | id        | contract | strike | PU       | catches                                                        |
        | 055-V-064 | D11-call | 14.929 | 96421.35 | truncating instead of rounding (DI1V25 on 2025-07-01, n = 66)  |
        | 055-V-065 | D12-call | 14.924 | 93075.58 | truncating instead of rounding (DI1F26 on 2025-07-01, n = 130) |
        | 055-V-066 | D13-call | 14.665 | 87210.57 | truncating instead of rounding (DI1N26 on 2025-07-01, n = 252) |

    @derived
    Scenario Outline: Exercise needs a future to deliver
      Given the contract is <contract>
      And the contract month is <month>
      And the date is 2024-08-01
      And the strike rate is 10.75%
      And the quantity is 1
      When the options on DI1 come up for exercise
      Then it is refused as <reason>

      Examples:
        | id        | contract | month   | reason              | catches                                        |
        | 055-V-069 | D14-call | 2024-08 | missing-market-data | an underlying month invented where B3 names it |
        | 055-V-070 | D13-call | 2024-08 | month-not-listed    | exercise in a month that is not listed         |

  @oc055.V.5.a
  Rule: An extraordinary holiday postpones the expiry, and its DI rate corrects the PU
    An expiry on the holiday moves to the next session, and the underlying future stays the same.
    With no DI rate for the holiday, the PU is that of clause 4. Otherwise that PU is multiplied by
    (1 + DI/100)^(1/252) for each day of the holiday that has a published rate, and for no other.
    The clause does not say whether n then runs from the new exercise day or also counts the days
    whose rates the factor carries, nor how the product is rounded. A holiday that falls between
    the exercise and the expiry of the future is left out of n.

    @derived
    Scenario Outline: Dates around a holiday
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <paid>
      And the underlying month is <future>

      Examples:
        | id        | contract | month   | named   | holidays               | expiry     | paid       | future  | catches                                               |
        | 055-V-071 | D11-call | 2024-10 | none    | 2024-10-01             | 2024-10-02 | 2024-10-03 | 2025-01 | an expiry brought back instead of postponed           |
        | 055-V-072 | D15-call | 2024-08 | 2025-01 | 2024-08-01, 2024-08-02 | 2024-08-05 | 2024-08-06 | 2025-01 | a move of one day for a holiday of two                |
        | 055-V-073 | D13-call | 2025-01 | none    | 2024-12-30             | 2025-01-02 | 2025-01-03 | 2026-01 | an expiry moved by a holiday on the session before it |
        | 055-V-074 | D12-call | 2024-10 | none    | 2024-10-02             | 2024-10-01 | 2024-10-03 | 2025-04 | a final payment on the holiday                        |

    @derived @id.055-V-106
    Scenario: A holiday that lasts to 23 December postpones the expiry past Christmas
      Catches an expiry on 24 December, a business day with no session.

      Given the contract is D14-call
      And the contract month is 2024-12
      And the underlying month is 2026-01
      And the extraordinary holidays are 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2024-12-09, 2024-12-10, 2024-12-11, 2024-12-12, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      When the contract's dates are worked out
      Then the expiry is 2024-12-26
      And the final payment is 2024-12-27

    @derived @id.055-V-116
    Scenario: An expiry postponed to 23 December is paid after Christmas
      Catches payment on 24 December, a business day with no session.

      Given the contract is D15-call
      And the contract month is 2024-12
      And the underlying month is 2026-01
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
        | id        | contract | month   | holidays   | last day   | catches                                                              |
        | 055-V-159 | D11-call | 2024-10 | 2024-10-01 | 2024-09-30 | a last trading day on the holiday, the weekday before the new expiry |
        | 055-V-160 | D13-call | 2025-01 | 2024-12-30 | 2024-12-27 | a last trading day left on the holiday, or moved to 31 December      |

      @derived @reading.last-trading-day.b3
      Examples:
        | id        | contract | month   | holidays   | last day   | catches                                                         |
        | 055-V-161 | D11-call | 2024-10 | 2024-10-01 | 2024-10-02 | a last trading day left on the original expiry                  |
        | 055-V-162 | D13-call | 2025-01 | 2024-12-30 | 2025-01-02 | a last trading day moved by a holiday that is not on the expiry |

    @derived @reading.expiry-day-order.text @id.055-V-163
    Scenario: By the text, a postponed expiry takes no orders
      Catches the session lost to the holiday made up on the new expiry.

      Given the contract is D11-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-02
      And the price is 85.31
      When the order is submitted
      Then it is refused as after-deadline

    @derived @reading.expiry-day-order.b3 @id.055-V-164
    Scenario: By B3's register, a postponed expiry takes orders
      Catches orders that end on the original expiry.

      Given the contract is D11-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-02
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: With no rate for the holiday, the PU counts from the new expiry
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the DI rates are <rates>
      And the strike rate is 10.75%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the underlying month is <future>
      And the PU is <PU>
      And the payment date is <paid>

      Examples:
        | id        | contract | month   | named   | holidays               | date       | rates                                              | future  | PU       | paid       | catches                                                     |
        | 055-V-075 | D12-call | 2024-10 | none    | 2024-10-01             | 2024-10-02 | none                                               | 2025-04 | 95138.44 | 2024-10-03 | a count from the original expiry; a rate demanded (n = 123) |
        | 055-V-076 | D13-call | 2025-01 | none    | 2025-01-02, 2025-01-03 | 2025-01-06 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-06: 12.15 | 2026-01 | 90366.65 | 2025-01-07 | another day's rate used for the holiday (n = 250)           |
        | 055-V-077 | D16-call | 2024-11 | 2025-07 | 2024-11-01             | 2024-11-04 | none                                               | 2025-07 | 93684.83 | 2024-11-05 | exercise on a Saturday (n = 161)                            |

    @derived @id.055-V-090
    Scenario: A holiday between the exercise and the future's expiry is not counted
      Catches n counted on the ordinary calendar (n = 60, not 61).

      Given the contract is D11-call
      And the contract month is 2025-04
      And the extraordinary holidays are 2025-05-14
      And the date is 2025-04-01
      And the strike rate is 10.75%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is 97598.24

    Scenario Outline: The rate of a one-day holiday shows where n starts
      Given the contract is D11-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-02
      And the DI rates are 2024-10-01: 10.65
      And the strike rate is 10.75%
      And the quantity is 1
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is <PU> within <within>

      @derived @reading.di1-option-holiday-days.exercise @probe.di1-option-holiday-days
      Examples:
        | id        | PU       | within | catches                                                                  |
        | 055-V-078 | 97558.35 | 0.02   | a count from the original expiry (n = 62, PU 97519.18 before the factor) |

      @derived @reading.di1-option-holiday-days.original @probe.di1-option-holiday-days
      Examples:
        | id        | PU       | within | catches                                                             |
        | 055-V-079 | 97518.83 | 0.02   | a count from the new expiry (n = 63, PU 97479.67 before the factor) |

    Scenario Outline: The factor takes each rate published for the holiday and no other
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the DI rates are <rates>
      And the strike rate is 10.75%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is <PU> within <within>

      @derived @reading.di1-option-holiday-days.exercise @probe.di1-option-holiday-days
      Examples:
        | id        | contract | month   | named   | holidays                           | date       | rates                                                       | PU       | within | catches                                                                                          |
        | 055-V-080 | D12-call | 2025-04 | none    | 2025-04-01                         | 2025-04-02 | 2025-03-31: 13.15, 2025-04-01: 14.15, 2025-04-02: 15.15     | 95072.79 | 0.02   | the rate of the day before or after the holiday (n = 126, PU 95022.87 before the factor)         |
        | 055-V-082 | D13-call | 2025-01 | none    | 2025-01-02                         | 2025-01-03 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-02: 12.40          | 90371.96 | 0.02   | the rate of 31 December, which was no holiday (n = 251, PU 90330.05 before the factor)           |
        | 055-V-165 | D14-call | 2025-03 | 2026-01 | 2025-03-05                         | 2025-03-06 | 2025-02-28: 13.15, 2025-03-05: 13.15                        | 91925.46 | 0.02   | growth over the two days of Carnival (n = 209, PU 91880.40 before the factor)                    |
        | 055-V-166 | D15-call | 2025-06 | 2025-10 | 2025-06-02                         | 2025-06-03 | 2025-06-02: 14.65                                           | 96667.04 | 0.02   | the strike's rate in the factor, in place of the DI rate (n = 85, PU 96614.61 before the factor) |
        | 055-V-167 | D16-call | 2025-09 | 2027-01 | 2025-09-01                         | 2025-09-02 | 2025-09-01: 14.90                                           | 87390.92 | 0.02   | a PU divided by the factor (n = 334, PU 87342.77 before the factor)                              |
        | 055-V-168 | D17-call | 2026-05 | 2026-07 | 2026-05-04                         | 2026-05-05 | 2026-05-04: 14.40                                           | 98444.89 | 0.02   | a factor in simple interest, or on a year of 360 days (n = 40, PU 98392.35 before the factor)    |
        | 055-V-081 | D18-call | 2024-08 | 2026-01 | 2024-08-01, 2024-08-02, 2024-08-05 | 2024-08-06 | 2024-08-01: 10.40, 2024-08-02: 10.90, 2024-08-05: 11.653217 | 86710.24 | 0.04   | one rate for three holidays; growth over the weekend (n = 355, PU 86602.74 before the factor)    |
        | 055-V-169 | D19-call | 2026-11 | 2028-01 | 2026-11-03, 2026-11-04             | 2026-11-05 | 2026-11-03: 13.90, 2026-11-04: 12.90                        | 89002.65 | 0.03   | only the first holiday's rate, or only the last's (n = 290, PU 88913.87 before the factor)       |

      @derived @reading.di1-option-holiday-days.original @probe.di1-option-holiday-days
      Examples:
        | id        | contract | month   | named   | holidays                           | date       | rates                                                       | PU       | within | catches                                                                                          |
        | 055-V-083 | D12-call | 2025-04 | none    | 2025-04-01                         | 2025-04-02 | 2025-03-31: 13.15, 2025-04-01: 14.15, 2025-04-02: 15.15     | 95034.27 | 0.02   | the rate of the day before or after the holiday (n = 127, PU 94984.37 before the factor)         |
        | 055-V-085 | D13-call | 2025-01 | none    | 2025-01-02                         | 2025-01-03 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-02: 12.40          | 90335.34 | 0.02   | the rate of 31 December, which was no holiday (n = 252, PU 90293.45 before the factor)           |
        | 055-V-170 | D14-call | 2025-03 | 2026-01 | 2025-03-05                         | 2025-03-06 | 2025-02-28: 13.15, 2025-03-05: 13.15                        | 91888.21 | 0.02   | growth over the two days of Carnival (n = 210, PU 91843.17 before the factor)                    |
        | 055-V-171 | D15-call | 2025-06 | 2025-10 | 2025-06-02                         | 2025-06-03 | 2025-06-02: 14.65                                           | 96627.88 | 0.02   | the strike's rate in the factor, in place of the DI rate (n = 86, PU 96575.47 before the factor) |
        | 055-V-172 | D16-call | 2025-09 | 2027-01 | 2025-09-01                         | 2025-09-02 | 2025-09-01: 14.90                                           | 87355.52 | 0.02   | a PU divided by the factor (n = 335, PU 87307.39 before the factor)                              |
        | 055-V-173 | D17-call | 2026-05 | 2026-07 | 2026-05-04                         | 2026-05-05 | 2026-05-04: 14.40                                           | 98405.01 | 0.02   | a factor in simple interest, or on a year of 360 days (n = 41, PU 98352.49 before the factor)    |
        | 055-V-084 | D18-call | 2024-08 | 2026-01 | 2024-08-01, 2024-08-02, 2024-08-05 | 2024-08-06 | 2024-08-01: 10.40, 2024-08-02: 10.90, 2024-08-05: 11.653217 | 86604.91 | 0.04   | one rate for three holidays; growth over the weekend (n = 358, PU 86497.54 before the factor)    |
        | 055-V-174 | D19-call | 2026-11 | 2028-01 | 2026-11-03, 2026-11-04             | 2026-11-05 | 2026-11-03: 13.90, 2026-11-04: 12.90                        | 88930.55 | 0.03   | only the first holiday's rate, or only the last's (n = 292, PU 88841.85 before the factor)       |

      @derived @reading.di1-option-holiday-days.exercise
      Examples:
        | id        | contract | month   | named | holidays               | date       | rates             | PU       | within | catches                                                                                            |
        | 055-V-088 | D12-call | 2024-10 | none  | 2024-10-01, 2024-10-02 | 2024-10-03 | 2024-10-01: 10.65 | 95215.23 | 0.02   | a rate demanded or repeated for the holiday that has none (n = 122, PU 95177.00 before the factor) |

      @derived @reading.di1-option-holiday-days.original
      Examples:
        | id        | contract | month   | named | holidays               | date       | rates             | PU       | within | catches                                                                                            |
        | 055-V-089 | D12-call | 2024-10 | none  | 2024-10-01, 2024-10-02 | 2024-10-03 | 2024-10-01: 10.65 | 95176.65 | 0.02   | a rate demanded or repeated for the holiday that has none (n = 123, PU 95138.44 before the factor) |

    @derived @id.055-V-086
    Scenario: The postponed expiry is the only exercise day
      Catches exercise left open after the new expiry.

      Given the contract is D11-call
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-03
      And the strike rate is 10.75%
      And the quantity is 1
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then it is refused as not-expiry-date

    @derived @id.055-V-087
    Scenario: A premium due on the holiday waits for the next session
      Catches a premium paid on the holiday, or on 24 December.

      Given the contract is D11-call
      And the contract month is 2025-04
      And the extraordinary holidays are 2024-12-23
      And the trade date is 2024-12-20
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then the payment date is 2024-12-26
