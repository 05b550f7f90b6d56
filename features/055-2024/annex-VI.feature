Feature: 055/2024, annex VI: put option on the DI1 future
  A European put on the rate of a DI1 future, in nine types, D11 to D19. A business day is a Dia
  Útil, and a session is a day on which B3 trades. For D14 to D19, B3 names the month of the future,
  so it is an input.

  @oc055.VI.1.terms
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
        | id         | contract | months                                | catches                                            |
        | 055-VI-001 | D11-put  | 1, 4, 7, 10                           | type 1 listed in other months, or with other terms |
        | 055-VI-002 | D12-put  | 1, 4, 7, 10                           | type 2 listed in other months, or with other terms |
        | 055-VI-003 | D13-put  | 1, 4, 7, 10                           | type 3 listed in other months, or with other terms |
        | 055-VI-004 | D14-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 4 limited to quarters, or with other terms    |
        | 055-VI-005 | D15-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 5 limited to quarters, or with other terms    |
        | 055-VI-006 | D16-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 6 limited to quarters, or with other terms    |
        | 055-VI-007 | D17-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 7 limited to quarters, or with other terms    |
        | 055-VI-008 | D18-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 8 limited to quarters, or with other terms    |
        | 055-VI-009 | D19-put  | 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 | type 9 limited to quarters, or with other terms    |

    @derived
    Scenario Outline: A premium on the tick is accepted
      Given the contract is <contract>
      And the contract month is <month>
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is accepted

      Examples:
        | id         | contract | month   | premium | catches                                                         |
        | 055-VI-010 | D12-put  | 2024-10 | 0.01    | a minimum premium above one tick                                |
        | 055-VI-011 | D19-put  | 2024-08 | 218.43  | a tick of 0.02, 0.05 or 0.1; a monthly type limited to quarters |

    @derived
    Scenario Outline: An order off the tick or in an unlisted month is refused
      Given the contract is <contract>
      And the contract month is <month>
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id         | contract | month   | premium | reason           | catches                                |
        | 055-VI-012 | D11-put  | 2024-10 | 152.375 | off-tick         | the future's tick of 0.005             |
        | 055-VI-013 | D15-put  | 2024-08 | 152.371 | off-tick         | a tick of 0.001                        |
        | 055-VI-014 | D13-put  | 2024-11 | 152.37  | month-not-listed | an order in a month that is not listed |

    @derived
    Scenario Outline: Types 1 to 3 have no other months
      Given the contract is <contract>
      And the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as month-not-listed

      Examples:
        | id         | contract | month   | catches                                         |
        | 055-VI-015 | D11-put  | 2025-06 | the last month of a quarter taken for the first |
        | 055-VI-016 | D12-put  | 2025-08 | type 2 in the middle of a quarter               |
        | 055-VI-017 | D13-put  | 2025-05 | type 3 in every month                           |

    @derived
    Scenario Outline: The type sets the underlying future
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      When the contract's dates are worked out
      Then the underlying month is <future>

      Examples:
        | id         | contract | month   | named   | future  | catches                                          |
        | 055-VI-018 | D11-put  | 2025-10 | none    | 2026-01 | a term other than 3 months; the year not carried |
        | 055-VI-019 | D12-put  | 2024-10 | none    | 2025-04 | a term other than 6 months                       |
        | 055-VI-020 | D13-put  | 2024-07 | none    | 2025-07 | a term of 9 months, continuing the series 3, 6   |
        | 055-VI-021 | D18-put  | 2024-08 | 2026-01 | 2026-01 | a fixed term in place of the month that B3 names |

  @oc055.VI.1.dates
  Rule: The option expires in the first session of its month
    Trading ends in the session before the expiry.

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract is D11-put
      And the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id         | month   | expiry     | catches                                                      |
        | 055-VI-022 | 2026-04 | 2026-04-01 | the future's expiry in place of the option's (D11J26P001450) |
        | 055-VI-023 | 2027-01 | 2027-01-04 | an expiry on 1 January or its weekend (D11F27P001425)        |

    @derived
    Scenario Outline: Trading ends one session before the expiry
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id         | contract | month   | named   | expiry     | last day   | catches                                                              |
        | 055-VI-024 | D11-put  | 2024-10 | none    | 2024-10-01 | 2024-09-30 | trading on the expiry, or ending two sessions before it              |
        | 055-VI-025 | D12-put  | 2026-01 | none    | 2026-01-02 | 2025-12-30 | an expiry on 1 January, or trading on 31 December                    |
        | 055-VI-026 | D13-put  | 2024-07 | none    | 2024-07-01 | 2024-06-28 | a last trading day on a Sunday                                       |
        | 055-VI-027 | D14-put  | 2026-11 | 2027-07 | 2026-11-03 | 2026-10-30 | an expiry on 2 November                                              |
        | 055-VI-028 | D15-put  | 2024-06 | 2027-07 | 2024-06-03 | 2024-05-31 | an expiry on a Saturday                                              |
        | 055-VI-029 | D16-put  | 2025-03 | 2027-07 | 2025-03-05 | 2025-02-28 | an expiry in Carnival, or after Ash Wednesday                        |
        | 055-VI-030 | D17-put  | 2025-01 | 2027-07 | 2025-01-02 | 2024-12-30 | 31 December, a business day with no session, as the last trading day |
        | 055-VI-031 | D18-put  | 2025-05 | 2027-07 | 2025-05-02 | 2025-04-30 | an expiry or last trading day on 1 May                               |
        | 055-VI-032 | D19-put  | 2024-04 | 2027-07 | 2024-04-01 | 2024-03-28 | Good Friday as the last trading day                                  |
        | 055-VI-091 | D12-put  | 2024-10 | none    | 2024-10-01 | 2024-09-30 | type 2 expiring after the 1st when the 1st is a session              |
        | 055-VI-092 | D14-put  | 2024-08 | 2027-07 | 2024-08-01 | 2024-07-31 | type 4 expiring after the 1st when the 1st is a session              |
        | 055-VI-093 | D15-put  | 2024-11 | 2027-07 | 2024-11-01 | 2024-10-31 | type 5 expiring after the 1st when the 1st is a session              |
        | 055-VI-094 | D16-put  | 2025-08 | 2027-07 | 2025-08-01 | 2025-07-31 | type 6 expiring after the 1st when the 1st is a session              |
        | 055-VI-095 | D17-put  | 2025-09 | 2027-07 | 2025-09-01 | 2025-08-29 | type 7 expiring after the 1st when the 1st is a session              |
        | 055-VI-096 | D18-put  | 2025-12 | 2027-07 | 2025-12-01 | 2025-11-28 | type 8 expiring after the 1st when the 1st is a session              |
        | 055-VI-097 | D11-put  | 2024-01 | none    | 2024-01-02 | 2023-12-28 | type 1 trading on 29 December, the year's last business day          |
        | 055-VI-098 | D13-put  | 2025-01 | none    | 2025-01-02 | 2024-12-30 | type 3 trading on 31 December, the year's last business day          |
        | 055-VI-099 | D14-put  | 2024-01 | 2027-07 | 2024-01-02 | 2023-12-28 | type 4 trading on 29 December, the year's last business day          |
        | 055-VI-100 | D15-put  | 2026-01 | 2027-07 | 2026-01-02 | 2025-12-30 | type 5 trading on 31 December, the year's last business day          |
        | 055-VI-101 | D16-put  | 2025-01 | 2027-07 | 2025-01-02 | 2024-12-30 | type 6 trading on 31 December, the year's last business day          |
        | 055-VI-102 | D18-put  | 2026-01 | 2027-07 | 2026-01-02 | 2025-12-30 | type 8 trading on 31 December, the year's last business day          |
        | 055-VI-103 | D19-put  | 2025-01 | 2027-07 | 2025-01-02 | 2024-12-30 | type 9 trading on 31 December, the year's last business day          |

    @derived @id.055-VI-033
    Scenario: An order on the last trading day is accepted
      Catches trading that ends a session early.

      Given the contract is D13-put
      And the contract month is 2025-01
      And the date is 2024-12-30
      And the price is 85.31
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: An order needs a session before the expiry
      Given the contract is D13-put
      And the contract month is 2025-01
      And the date is <date>
      And the price is 85.31
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id         | date       | reason            | catches                                                    |
        | 055-VI-034 | 2025-01-02 | after-deadline    | trading on the expiry, or for as long as the future trades |
        | 055-VI-035 | 2024-12-24 | not-a-trading-day | a business day taken for a session                         |

  @oc055.VI.2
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
        | id         | contract | trade date | premium | quantity | amount     | paid       | catches                                                               |
        | 055-VI-036 | D11-put  | 2024-06-14 | 0.29    | 100      | 29.00      | 2024-06-17 | a cent lost in binary arithmetic; payment on a Saturday               |
        | 055-VI-037 | D12-put  | 2024-11-19 | 1043.19 | 1237     | 1290426.03 | 2024-11-21 | the quantity left out; payment on 20 November                         |
        | 055-VI-038 | D13-put  | 2024-06-12 | 152.37  | 1        | 152.37     | 2024-06-13 | a multiplier on the premium; payment on the trade date                |
        | 055-VI-039 | D14-put  | 2025-12-30 | 0.01    | 99999    | 999.99     | 2026-01-02 | a multiplier for type 4; payment on 31 December, which has no session |
        | 055-VI-040 | D15-put  | 2025-12-23 | 410.93  | 2        | 821.86     | 2025-12-26 | a multiplier for type 5; payment on 24 December, which has no session |
        | 055-VI-041 | D16-put  | 2024-12-30 | 7.07    | 333      | 2354.31    | 2025-01-02 | a multiplier for type 6; payment on 31 December, which has no session |
        | 055-VI-042 | D17-put  | 2024-12-23 | 85.31   | 15       | 1279.65    | 2024-12-26 | a multiplier for type 7; payment on 24 December, which has no session |
        | 055-VI-043 | D18-put  | 2025-12-30 | 0.01    | 99999    | 999.99     | 2026-01-02 | a multiplier for type 8; payment on 31 December, which has no session |
        | 055-VI-044 | D19-put  | 2025-12-23 | 410.93  | 2        | 821.86     | 2025-12-26 | a multiplier for type 9; payment on 24 December, which has no session |
        | 055-VI-045 | D11-put  | 2024-12-23 | 64.53   | 11       | 709.83     | 2024-12-26 | type 1 paid on the next business day, which has no session            |
        | 055-VI-046 | D12-put  | 2024-12-30 | 64.53   | 11       | 709.83     | 2025-01-02 | type 2 paid on the next business day, which has no session            |
        | 055-VI-047 | D13-put  | 2025-12-23 | 64.53   | 11       | 709.83     | 2025-12-26 | type 3 paid on the next business day, which has no session            |

    @derived
    Scenario Outline: No premium arises without a session or a listed month
      Given the contract is <contract>
      And the contract month is <month>
      And the trade date is <trade date>
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then it is refused as <reason>

      Examples:
        | id         | contract | month   | trade date | reason            | catches                                 |
        | 055-VI-048 | D12-put  | 2025-04 | 2024-12-31 | not-a-trading-day | a business day taken for a session      |
        | 055-VI-049 | D11-put  | 2025-05 | 2024-12-27 | month-not-listed  | a premium in a month that is not listed |

  @oc055.VI.3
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
        | id         | contract | strike | instruction | exercised | catches                                              |
        | 055-VI-050 | D11-put  | 30.00  | none        | are not   | automatic exercise deep in the money, as for the IDI |
        | 055-VI-051 | D12-put  | 30.00  | block       | are not   | any instruction taken for an exercise                |
        | 055-VI-052 | D13-put  | 2.00   | exercise    | are       | an instruction ignored far out of the money          |

    @derived
    Scenario Outline: Exercise on another day is refused
      Given the contract is D11-put
      And the date is <date>
      And the strike rate is 10.75%
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then it is refused as not-expiry-date

      Examples:
        | id         | date       | catches                                                |
        | 055-VI-053 | 2024-09-30 | American exercise, or exercise on the last trading day |
        | 055-VI-054 | 2024-10-02 | exercise a session late                                |

  @oc055.VI.4
  Rule: The holder sells the rate at the strike, and so buys the PU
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
      And the holder's side is sell
      And the holder's side in PU is buy
      And the PU is <PU>
      And the payment date is <paid>

      Examples:
        | id         | contract | month   | named   | date       | strike | quantity | future  | PU       | paid       | catches                                                |
        | 055-VI-055 | D11-put  | 2024-10 | none    | 2024-10-01 | 11.00  | 25       | 2025-01 | 97424.74 | 2024-10-02 | sessions counted instead of business days (n = 63)     |
        | 055-VI-056 | D12-put  | 2025-01 | none    | 2025-01-02 | 14.25  | 1        | 2025-07 | 93754.10 | 2025-01-03 | counting the expiry, or not the exercise day (n = 122) |
        | 055-VI-057 | D13-put  | 2024-07 | none    | 2024-07-01 | 11.25  | 900      | 2025-07 | 89925.68 | 2024-07-02 | a year of 360 or 365 days (n = 251)                    |
        | 055-VI-058 | D14-put  | 2024-08 | 2024-09 | 2024-08-01 | 10.50  | 501      | 2024-09 | 99132.12 | 2024-08-02 | a future at least a quarter away (n = 22)              |
        | 055-VI-059 | D15-put  | 2026-02 | 2029-01 | 2026-02-02 | 13.25  | 16       | 2029-01 | 69839.97 | 2026-02-03 | a term capped at one year (n = 727)                    |
        | 055-VI-060 | D16-put  | 2025-12 | 2026-11 | 2025-12-01 | 14.75  | 4        | 2026-11 | 88199.03 | 2025-12-02 | 2 November counted (n = 230)                           |
        | 055-VI-061 | D17-put  | 2024-11 | 2025-01 | 2024-11-01 | 11.75  | 8        | 2025-01 | 98252.06 | 2024-11-04 | 20 November counted; payment on a Saturday (n = 40)    |
        | 055-VI-062 | D18-put  | 2025-03 | 2026-01 | 2025-03-05 | 14.50  | 41       | 2026-01 | 89329.61 | 2025-03-06 | an exercise day in Carnival (n = 210)                  |
        | 055-VI-063 | D19-put  | 2025-05 | 2027-01 | 2025-05-02 | 14.00  | 3        | 2027-01 | 80381.96 | 2025-05-05 | simple interest (n = 420)                              |

    @published
    Scenario Outline: A strike equal to the future's settlement rate gives the PU that B3 published
      Given the contract is <contract>
      And the contract month is 2025-10
      And the date is 2025-10-01
      And the strike rate is <strike>%
      And the quantity is 1
      When the options on DI1 come up for exercise
      Then the PU is <PU>

      Examples:
        | id         | contract | strike | PU       | catches                                                                    |
        | 055-VI-064 | D11-put  | 14.898 | 96534.50 | truncating instead of rounding (DI1F26 on 2025-10-01, n = 64)              |
        | 055-VI-065 | D12-put  | 14.825 | 93372.72 | rounding up, or a strike cut to 2 decimals (DI1J26 on 2025-10-01, n = 125) |
        | 055-VI-066 | D13-put  | 14.332 | 87511.08 | truncating instead of rounding (DI1V26 on 2025-10-01, n = 251)             |

    @derived
    Scenario Outline: By default the days are those known on the exercise day, before 20 November was a holiday
      Given the contract is D14-put
      And the contract month is 2023-12
      And the underlying month is 2025-01
      And the date is 2023-12-01
      And today is <today>
      And the strike rate is 10.25%
      And the quantity is 1
      When the options on DI1 come up for exercise
      Then the PU is <PU>

      Examples:
        | id         | today      | PU       | catches                                                  |
        | 055-VI-067 | none       | 89933.54 | a holiday applied before it was known (n = 274)          |
        | 055-VI-068 | 2024-04-16 | 89968.37 | the day on which the calendar is known ignored (n = 273) |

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
        | id         | contract | month   | reason              | catches                                        |
        | 055-VI-069 | D16-put  | 2024-08 | missing-market-data | an underlying month invented where B3 names it |
        | 055-VI-070 | D12-put  | 2024-08 | month-not-listed    | exercise in a month that is not listed         |

  @oc055.VI.5.a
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
      And the last trading day is <last day>
      And the final payment is <paid>
      And the underlying month is <future>

      Examples:
        | id         | contract | month   | named   | holidays               | expiry     | last day   | paid       | future  | catches                                                            |
        | 055-VI-071 | D12-put  | 2024-10 | none    | 2024-10-01             | 2024-10-02 | 2024-09-30 | 2024-10-03 | 2025-04 | an expiry brought back instead of postponed                        |
        | 055-VI-072 | D17-put  | 2024-08 | 2025-01 | 2024-08-01, 2024-08-02 | 2024-08-05 | 2024-07-31 | 2024-08-06 | 2025-01 | a move of one day for a holiday of two                             |
        | 055-VI-073 | D11-put  | 2025-01 | none    | 2024-12-30             | 2025-01-02 | 2024-12-27 | 2025-01-03 | 2025-04 | a last trading day left on the holiday, or an expiry moved with it |
        | 055-VI-074 | D13-put  | 2024-10 | none    | 2024-10-02             | 2024-10-01 | 2024-09-30 | 2024-10-03 | 2025-10 | a final payment on the holiday                                     |

      Examples:
        | id         | contract | month   | named   | holidays                                                               | expiry     | last day   | paid       | future  | catches                                                        |
        | 055-VI-104 | D11-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2021-10 | type 1 expiring on 9 July 2021, a business day with no session |
        | 055-VI-105 | D12-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2022-01 | type 2 expiring on 9 July 2021, a business day with no session |
        | 055-VI-106 | D13-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2022-07 | type 3 expiring on 9 July 2021, a business day with no session |
        | 055-VI-107 | D14-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 4 expiring on 9 July 2021, a business day with no session |
        | 055-VI-108 | D15-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 5 expiring on 9 July 2021, a business day with no session |
        | 055-VI-109 | D16-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 6 expiring on 9 July 2021, a business day with no session |
        | 055-VI-110 | D17-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 7 expiring on 9 July 2021, a business day with no session |
        | 055-VI-111 | D18-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 8 expiring on 9 July 2021, a business day with no session |
        | 055-VI-112 | D19-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07, 2021-07-08 | 2021-07-12 | 2021-06-30 | 2021-07-13 | 2023-01 | type 9 expiring on 9 July 2021, a business day with no session |
        | 055-VI-113 | D11-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2021-10 | type 1 paid on 9 July 2021, a business day with no session     |
        | 055-VI-114 | D12-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2022-01 | type 2 paid on 9 July 2021, a business day with no session     |
        | 055-VI-115 | D13-put  | 2021-07 | none    | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2022-07 | type 3 paid on 9 July 2021, a business day with no session     |
        | 055-VI-116 | D14-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 4 paid on 9 July 2021, a business day with no session     |
        | 055-VI-117 | D15-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 5 paid on 9 July 2021, a business day with no session     |
        | 055-VI-118 | D16-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 6 paid on 9 July 2021, a business day with no session     |
        | 055-VI-119 | D17-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 7 paid on 9 July 2021, a business day with no session     |
        | 055-VI-120 | D18-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 8 paid on 9 July 2021, a business day with no session     |
        | 055-VI-121 | D19-put  | 2021-07 | 2023-01 | 2021-07-01, 2021-07-02, 2021-07-05, 2021-07-06, 2021-07-07             | 2021-07-08 | 2021-06-30 | 2021-07-12 | 2023-01 | type 9 paid on 9 July 2021, a business day with no session     |

    @derived
    Scenario Outline: With no rate for the holiday, the PU counts from the new expiry
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the DI rates are <rates>
      And the strike rate is 11.25%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the underlying month is <future>
      And the PU is <PU>
      And the payment date is <paid>

      Examples:
        | id         | contract | month   | named   | holidays               | date       | rates                                              | future  | PU       | paid       | catches                                                    |
        | 055-VI-075 | D11-put  | 2024-10 | none    | 2024-10-01             | 2024-10-02 | none                                               | 2025-01 | 97411.16 | 2024-10-03 | a count from the original expiry; a rate demanded (n = 62) |
        | 055-VI-076 | D12-put  | 2025-01 | none    | 2025-01-02, 2025-01-03 | 2025-01-06 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-06: 12.15 | 2025-07 | 95050.05 | 2025-01-07 | another day's rate used for the holiday (n = 120)          |
        | 055-VI-077 | D14-put  | 2024-11 | 2025-07 | 2024-11-01             | 2024-11-04 | none                                               | 2025-07 | 93415.61 | 2024-11-05 | exercise on a Saturday (n = 161)                           |

    @derived @id.055-VI-090
    Scenario: A holiday between the exercise and the future's expiry is not counted
      Catches n counted on the ordinary calendar (n = 60, not 61).

      Given the contract is D11-put
      And the contract month is 2025-04
      And the extraordinary holidays are 2025-05-14
      And the date is 2025-04-01
      And the strike rate is 11.25%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is 97493.62

    Scenario Outline: The rate of a one-day holiday shows where n starts
      Given the contract is D11-put
      And the contract month is 2024-07
      And the extraordinary holidays are 2024-07-01
      And the date is 2024-07-02
      And the DI rates are 2024-07-01: 10.40
      And the strike rate is 11.25%
      And the quantity is 1
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is <PU> within <within>

      @derived @reading.di1-option-holiday-days.exercise @probe.di1-option-holiday-days
      Examples:
        | id         | PU       | within | catches                                                                  |
        | 055-VI-078 | 97325.81 | 0.02   | a count from the original expiry (n = 65, PU 97287.61 before the factor) |

      @derived @reading.di1-option-holiday-days.original @probe.di1-option-holiday-days
      Examples:
        | id         | PU       | within | catches                                                             |
        | 055-VI-079 | 97284.65 | 0.02   | a count from the new expiry (n = 66, PU 97246.46 before the factor) |

    Scenario Outline: The factor takes each rate published for the holiday and no other
      Given the contract is <contract>
      And the contract month is <month>
      And the underlying month is <named>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the DI rates are <rates>
      And the strike rate is 11.25%
      And the quantity is 10
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then the PU is <PU> within <within>

      @derived @reading.di1-option-holiday-days.exercise
      Examples:
        | id         | contract | month   | named   | holidays                           | date       | rates                                                       | PU       | within | catches                                                                                            |
        | 055-VI-080 | D13-put  | 2025-04 | none    | 2025-04-01                         | 2025-04-02 | 2025-03-31: 13.15, 2025-04-01: 14.15, 2025-04-02: 15.15     | 89972.92 | 0.02   | the rate of the day before or after the holiday (n = 251, PU 89925.68 before the factor)           |
        | 055-VI-081 | D16-put  | 2024-08 | 2026-01 | 2024-08-01, 2024-08-02, 2024-08-05 | 2024-08-06 | 2024-08-01: 10.40, 2024-08-02: 10.90, 2024-08-05: 11.653217 | 86161.75 | 0.04   | one rate for three holidays; growth over the weekend (n = 355, PU 86054.93 before the factor)      |
        | 055-VI-082 | D12-put  | 2025-01 | none    | 2025-01-02                         | 2025-01-03 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-02: 12.40          | 95053.93 | 0.02   | the rate of 31 December, which was no holiday (n = 121, PU 95009.85 before the factor)             |
        | 055-VI-088 | D12-put  | 2024-10 | none    | 2024-10-01, 2024-10-02             | 2024-10-03 | 2024-10-02: 10.90                                           | 95008.67 | 0.02   | a rate demanded or repeated for the holiday that has none (n = 122, PU 94969.67 before the factor) |

      @derived @reading.di1-option-holiday-days.original
      Examples:
        | id         | contract | month   | named   | holidays                           | date       | rates                                                       | PU       | within | catches                                                                                            |
        | 055-VI-083 | D13-put  | 2025-04 | none    | 2025-04-01                         | 2025-04-02 | 2025-03-31: 13.15, 2025-04-01: 14.15, 2025-04-02: 15.15     | 89934.86 | 0.02   | the rate of the day before or after the holiday (n = 252, PU 89887.64 before the factor)           |
        | 055-VI-084 | D16-put  | 2024-08 | 2026-01 | 2024-08-01, 2024-08-02, 2024-08-05 | 2024-08-06 | 2024-08-01: 10.40, 2024-08-02: 10.90, 2024-08-05: 11.653217 | 86052.47 | 0.04   | one rate for three holidays; growth over the weekend (n = 358, PU 85945.78 before the factor)      |
        | 055-VI-085 | D12-put  | 2025-01 | none    | 2025-01-02                         | 2025-01-03 | 2024-12-30 to 2024-12-31: 12.15, 2025-01-02: 12.40          | 95013.73 | 0.02   | the rate of 31 December, which was no holiday (n = 122, PU 94969.67 before the factor)             |
        | 055-VI-089 | D12-put  | 2024-10 | none    | 2024-10-01, 2024-10-02             | 2024-10-03 | 2024-10-02: 10.90                                           | 94968.48 | 0.02   | a rate demanded or repeated for the holiday that has none (n = 123, PU 94929.50 before the factor) |

    @derived @id.055-VI-086
    Scenario: The postponed expiry is the only exercise day
      Catches exercise left open after the new expiry.

      Given the contract is D11-put
      And the contract month is 2024-10
      And the extraordinary holidays are 2024-10-01
      And the date is 2024-10-03
      And the strike rate is 11.25%
      And the quantity is 1
      And the holder's instruction is exercise
      When the options on DI1 come up for exercise
      Then it is refused as not-expiry-date

    @derived @id.055-VI-087
    Scenario: A premium due on the holiday waits for the next session
      Catches a premium paid on the holiday, or on 24 December.

      Given the contract is D11-put
      And the contract month is 2025-04
      And the extraordinary holidays are 2024-12-23
      And the trade date is 2024-12-20
      And the premium is 85.31
      And the quantity is 10
      When the premium is settled
      Then the payment date is 2024-12-26
