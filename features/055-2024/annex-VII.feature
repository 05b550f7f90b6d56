Feature: 055/2024, annex VII: Copom option
  An option that pays a fixed sum if the Copom changes the Selic target by exactly the amount of its
  series. A session is a day on which B3 trades, and times are those of Brasília. B3 changed the
  point value in 2025, so every amount here is dated in 2024.

  @oc055.VII.1.terms
  Rule: The premium is quoted in points worth R$ 100.00, in steps of 0.1
    A quote has three decimals, although the tick is coarser. The option is European, and its size
    is 100 points.

    Background:
      Given the contract is CPM
      And the date is 2024-06-12

    @stated @id.055-VII-001
    Scenario: The terms of the option
      Catches the later point value of R$ 1.00, or a tick inferred from the three decimals.

      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 100.00
      And the tick is 0.1
      And the number of decimals in a quote is 3
      And the style is european

    @derived
    Scenario Outline: A premium on the tick is accepted
      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the price is <premium>
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | premium | catches                 |
        | 055-VII-002 | 35.700  | a tick of 0.2, 0.5 or 1 |

    @derived
    Scenario Outline: A premium between ticks is refused
      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the price is <premium>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id          | premium | catches                                                |
        | 055-VII-003 | 35.750  | a tick of 0.05 or 0.01                                 |
        | 055-VII-004 | 35.701  | a tick of 0.001, or a premium rounded before the check |

  @oc055.VII.2
  Rule: The option expires in the session after the meeting ends
    Trading ends in the session before the expiry, which is normally the last day of the meeting.

    Background:
      Given the contract is CPM

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      And the meeting is to end on <meeting>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | meeting    | expiry     | catches                                                        |
        | 055-VII-005 | 2026-03 | 2026-03-18 | 2026-03-19 | an expiry on the day of the decision (CPMH26C098000)           |
        | 055-VII-006 | 2026-04 | 2026-04-29 | 2026-04-30 | an expiry in the first session of the month (CPMJ26C098250)    |
        | 055-VII-007 | 2026-06 | 2026-06-17 | 2026-06-18 | an expiry counted from the meeting's first day (CPMM26C099000) |

    @derived
    Scenario Outline: Dates of an ordinary meeting
      Given the contract month is <month>
      And the meeting is to end on <meeting>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      Examples:
        | id          | month   | meeting    | expiry     | last day   | catches                                          |
        | 055-VII-008 | 2024-05 | 2024-05-08 | 2024-05-09 | 2024-05-08 | trading that ends before the day of the decision |
        | 055-VII-009 | 2025-06 | 2025-06-18 | 2025-06-20 | 2025-06-18 | an expiry or last trading day on Corpus Christi  |
        | 055-VII-094 | 2025-07 | 2025-07-30 | 2025-07-31 | 2025-07-30 | no series for a meeting in July                  |

    @derived @id.055-VII-010
    Scenario: An order on the meeting's last day is accepted
      Catches trading that ends when the meeting starts.

      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the date is 2024-06-19
      And the price is 35.700
      When the order is submitted
      Then it is accepted

    @derived
    Scenario Outline: An order needs a session before the expiry
      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the date is <date>
      And the price is 35.700
      When the order is submitted
      Then it is refused as <reason>

      Examples:
        | id          | date       | reason            | catches                                        |
        | 055-VII-011 | 2024-06-20 | after-deadline    | trading on the expiry, with the decision known |
        | 055-VII-012 | 2024-05-30 | not-a-trading-day | trading on Corpus Christi                      |

  @oc055.VII.3
  Rule: The premium is between 0 and 100 points, and is paid in the next session
    The amount is the premium x R$ 100.00 x the number of options.

    Background:
      Given the contract is CPM

    @derived
    Scenario Outline: The buyer pays the premium for each option
      Given the contract month is <month>
      And the trade date is <trade date>
      And the premium is <premium>
      And the quantity is <quantity>
      When the premium is settled
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <paid>

      Examples:
        | id          | month   | trade date | premium | quantity | amount      | paid       | catches                                                                        |
        | 055-VII-013 | 2024-06 | 2024-06-12 | 35.700  | 1        | 3570.00     | 2024-06-13 | a point value of R$ 1.00, or the size applied as well                          |
        | 055-VII-014 | 2024-09 | 2024-09-13 | 2.300   | 137      | 31510.00    | 2024-09-16 | the quantity left out; a cent lost in binary arithmetic; payment on a Saturday |
        | 055-VII-015 | 2024-12 | 2024-11-19 | 99.900  | 2500     | 24975000.00 | 2024-11-21 | payment on 20 November                                                         |

    @derived
    Scenario Outline: A business day with no session is no payment date
      Given the contract month is 2025-01
      And the trade date is <trade date>
      And the premium is 35.700
      And the quantity is 10
      When the premium is settled
      Then the payment date is <paid>

      Examples:
        | id          | trade date | paid       | catches                |
        | 055-VII-016 | 2024-12-23 | 2024-12-26 | payment on 24 December |
        | 055-VII-017 | 2024-12-30 | 2025-01-02 | payment on 31 December |

    @derived
    Scenario Outline: A premium within the scale is accepted
      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | premium | catches                       |
        | 055-VII-019 | 0.100   | a floor above one tick        |
        | 055-VII-020 | 100.000 | the top of the scale excluded |

    @derived
    Scenario Outline: A premium outside the scale is refused
      Given the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the date is 2024-06-12
      And the price is <premium>
      When the order is submitted
      Then it is refused as premium-out-of-range

      Examples:
        | id          | premium | catches    |
        | 055-VII-021 | 100.100 | no ceiling |
        | 055-VII-022 | -0.100  | no floor   |

  @oc055.VII.4
  Rule: Exercise is automatic when the strike equals the fixing
    The strike is 100 plus the change that the series is on. The fixing is 100 plus the target
    announced, less the target in force when the meeting began. Any other series lapses.

    Background:
      Given the quantity is 10

    @derived
    Scenario Outline: Only the series that matches the decision is exercised
      Given the meeting is to end on <meeting>
      And the option is on a change of <change> points
      And the Selic target before the meeting is <before>%
      And the Selic target announced is <after>%
      When the Copom options expire
      Then the strike is <strike>
      And the fixing value is <fixing>
      And the options <exercised> exercised

      Examples:
        | id          | meeting    | change | before | after  | strike  | fixing  | exercised | catches                                                 |
        | 055-VII-023 | 2024-05-08 | -0.25  | 10.75  | 10.50  | 99.750  | 99.750  | are       | the change taken the wrong way round                    |
        | 055-VII-024 | 2024-05-08 | -0.50  | 10.75  | 10.50  | 99.500  | 99.750  | are not   | exercise of a strike below the fixing, as for a call    |
        | 055-VII-025 | 2024-05-08 | 0      | 10.75  | 10.50  | 100.000 | 99.750  | are not   | exercise of a strike above the fixing, as for a put     |
        | 055-VII-026 | 2024-05-08 | 0.25   | 10.75  | 10.50  | 100.250 | 99.750  | are not   | the sign of the change ignored                          |
        | 055-VII-027 | 2024-06-19 | 0      | 10.50  | 10.50  | 100.000 | 100.000 | are       | no change taken for no decision                         |
        | 055-VII-028 | 2024-11-06 | 0.50   | 10.75  | 11.25  | 100.500 | 100.500 | are       | a change in basis points, or relative to the old target |
        | 055-VII-029 | 2024-09-18 | 0.125  | 10.500 | 10.625 | 100.125 | 100.125 | are       | a strike or fixing kept to two decimals                 |
        | 055-VII-030 | 2024-09-18 | 0.30   | 10.35  | 10.65  | 100.300 | 100.300 | are       | equality tested in binary arithmetic                    |

  @oc055.VII.5
  Rule: An exercised option pays R$ 10,000.00 in the session after the expiry
    The amount is 100 points x R$ 100.00 x the number of options, whatever the size of the change.

    @derived
    Scenario Outline: The holder receives the whole size of each option
      Given the meeting is to end on <meeting>
      And the option is on a change of <change> points
      And the Selic target before the meeting is <before>%
      And the Selic target announced is <after>%
      And the quantity is <quantity>
      When the Copom options expire
      Then the amount is <amount>
      And the payment date is <paid>

      Examples:
        | id          | meeting    | change | before | after | quantity | amount     | paid       | catches                                                           |
        | 055-VII-031 | 2024-05-08 | -0.25  | 10.75  | 10.50 | 1        | 10000.00   | 2024-05-10 | a payout of the fixing instead of the size; payment on the expiry |
        | 055-VII-032 | 2024-11-06 | 0.50   | 10.75  | 11.25 | 137      | 1370000.00 | 2024-11-08 | the quantity left out; a payout that grows with the change        |
        | 055-VII-033 | 2024-07-31 | 0      | 10.50  | 10.50 | 3        | 30000.00   | 2024-08-02 | nothing paid on an unchanged target                               |

    @derived @id.055-VII-034
    Scenario: A series that lapses pays nothing
      Catches a payout of the difference between the fixing and the strike.

      Given the meeting is to end on 2024-11-06
      And the option is on a change of 0.25 points
      And the Selic target before the meeting is 10.75%
      And the Selic target announced is 11.25%
      And the quantity is 137
      When the Copom options expire
      Then the amount is 0.00

    @derived
    Scenario Outline: The final payment follows the expiry by one session
      Given the contract is CPM
      And the contract month is <month>
      And the meeting is to end on <meeting>
      When the contract's dates are worked out
      Then the final payment is <paid>

      Examples:
        | id          | month   | meeting    | paid       | catches                                |
        | 055-VII-035 | 2025-06 | 2025-06-18 | 2025-06-23 | payment two weekdays after the meeting |
        | 055-VII-036 | 2026-04 | 2026-04-29 | 2026-05-04 | payment on 1 May                       |

  @oc055.VII.6.1
  Rule: A decision that is not out by 19:00 on the expiry postpones it
    B3 may wait for the decision or set a value itself; these cases are those in which it waits. The
    clause does not say whether the new expiry is the session after the decision, or the first
    session by whose 19:00 the decision is out.

    @derived
    Scenario Outline: The limit is 19:00 on the expiry
      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the decision date is <decided>
      And the decision time is <time>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <paid>

      Examples:
        | id          | decided    | time  | expiry     | paid       | catches                                         |
        | 055-VII-037 | 2024-06-19 | 21:00 | 2024-06-20 | 2024-06-21 | the limit applied on the meeting's last day     |
        | 055-VII-038 | 2024-06-20 | 18:59 | 2024-06-20 | 2024-06-21 | a postponement for a decision that came in time |
        | 055-VII-039 | 2024-06-20 | 19:00 | 2024-06-20 | 2024-06-21 | 19:00 itself taken as late                      |
        | 055-VII-040 | 2024-06-20 | 19:01 | 2024-06-21 | 2024-06-24 | a later limit, or none                          |
        | 055-VII-042 | 2024-06-22 | 10:00 | 2024-06-24 | 2024-06-25 | an expiry on a Saturday                         |

    Scenario Outline: A decision one session late shows which day is the new expiry
      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the decision date is 2024-06-21
      And the decision time is 15:00
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @derived @reading.copom-postponed-expiry.next-session @probe.copom-postponed-expiry
      Examples:
        | id          | expiry     | catches                              |
        | 055-VII-043 | 2024-06-24 | an expiry on the day of the decision |

      @derived @reading.copom-postponed-expiry.publication-day @probe.copom-postponed-expiry
      Examples:
        | id          | expiry     | catches                                     |
        | 055-VII-044 | 2024-06-21 | an expiry in the session after the decision |

    Scenario Outline: The payout waits for the new expiry
      Given the meeting is to end on 2024-11-06
      And the decision date is 2024-11-13
      And the decision time is 19:00
      And the option is on a change of 0.50 points
      And the Selic target before the meeting is 10.75%
      And the Selic target announced is 11.25%
      And the quantity is 10
      When the Copom options expire
      Then the amount is 100000.00
      And the payment date is <paid>

      @derived @reading.copom-postponed-expiry.next-session
      Examples:
        | id          | paid       | catches                                       |
        | 055-VII-045 | 2024-11-18 | payment as first scheduled, or on 15 November |

      @derived @reading.copom-postponed-expiry.publication-day
      Examples:
        | id          | paid       | catches                                                |
        | 055-VII-046 | 2024-11-14 | payment as first scheduled; 19:00 itself taken as late |

    @derived @id.055-VII-047
    Scenario: A late decision on 24 December waits for a session
      Catches an expiry on a business day with no session.

      Given the contract is CPM
      And the contract month is 2024-12
      And the meeting is to end on 2024-12-11
      And the decision date is 2024-12-24
      And the decision time is 10:00
      When the contract's dates are worked out
      Then the expiry is 2024-12-26
      And the final payment is 2024-12-27

    @derived @id.055-VII-048
    Scenario: Without a decision there is nothing to settle on
      Catches silence taken for an unchanged target.

      Given the meeting is to end on 2024-06-19
      And the option is on a change of 0 points
      And the Selic target before the meeting is 10.50%
      And the quantity is 10
      When the Copom options expire
      Then it is refused as missing-market-data

  @oc055.VII.6.2
  Rule: If the Copom announces a range, its lower end counts
    The lower end sets the fixing, and so the exercise and the payout.

    Background:
      Given the meeting is to end on 2024-05-08
      And the Selic target before the meeting is 10.75%
      And the quantity is 10

    @derived
    Scenario Outline: The fixing comes from the lower end
      Given the option is on a change of <change> points
      And the Selic target announced is <low>%
      And the announced range goes up to <high>%
      When the Copom options expire
      Then the fixing value is <fixing>
      And the options <exercised> exercised
      And the amount is <amount>

      Examples:
        | id          | change | low   | high  | fixing  | exercised | amount    | catches                                       |
        | 055-VII-049 | -0.50  | 10.25 | 10.75 | 99.500  | are       | 100000.00 | a range refused, or its lower end passed over |
        | 055-VII-050 | -0.25  | 10.25 | 10.75 | 99.500  | are not   | 0.00      | the midpoint, or any series inside the range  |
        | 055-VII-051 | 0      | 10.25 | 10.75 | 99.500  | are not   | 0.00      | the upper end                                 |
        | 055-VII-052 | 0.25   | 11.00 | 11.25 | 100.250 | are       | 100000.00 | the end farthest from the old target          |

  @oc055.VII.6.3
  Rule: A change that no series has leaves every option unexercised
    The fixing is not moved to the nearest strike.

    Background:
      Given the meeting is to end on 2024-05-08
      And the Selic target before the meeting is 10.75%
      And the quantity is 10

    @derived
    Scenario Outline: A near miss pays nothing
      Given the option is on a change of <change> points
      And the Selic target announced is <after>%
      When the Copom options expire
      Then the fixing value is <fixing>
      And the options <exercised> exercised
      And the amount is <amount>

      Examples:
        | id          | change | after  | fixing | exercised | amount | catches                                                |
        | 055-VII-053 | -0.25  | 10.45  | 99.700 | are not   | 0.00   | exercise of the nearest series                         |
        | 055-VII-054 | -0.50  | 10.375 | 99.625 | are not   | 0.00   | a change halfway between series rounded away from zero |
        | 055-VII-055 | -0.25  | 10.501 | 99.751 | are not   | 0.00   | a comparison at two decimals, or with a tolerance      |

  @oc055.VII.6.4
  Rule: An early decision brings the dates forward
    The day of the decision becomes the last trading day. The option expires in the next session,
    and is paid in the one after.

    @derived
    Scenario Outline: The dates follow the early decision
      Given the contract is CPM
      And the contract month is <month>
      And the meeting is to end on <meeting>
      And the decision date is <decided>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <paid>

      Examples:
        | id          | month   | meeting    | decided    | expiry     | last day   | paid       | catches                                         |
        | 055-VII-056 | 2024-06 | 2024-06-19 | 2024-06-18 | 2024-06-19 | 2024-06-18 | 2024-06-20 | the scheduled dates kept                        |
        | 055-VII-057 | 2024-06 | 2024-06-19 | 2024-06-14 | 2024-06-17 | 2024-06-14 | 2024-06-18 | an expiry on a Saturday                         |
        | 055-VII-058 | 2024-05 | 2024-05-08 | 2024-05-02 | 2024-05-03 | 2024-05-02 | 2024-05-06 | a payment on a Saturday; a move of one day only |

    @derived @id.055-VII-059
    Scenario: An order on the day of the early decision is accepted
      Catches trading that ends the session before the decision.

      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the decision date is 2024-06-17
      And the date is 2024-06-17
      And the price is 35.700
      When the order is submitted
      Then it is accepted

    @derived @id.055-VII-060
    Scenario: An order after the early decision is refused
      Catches trading until the scheduled end of the meeting.

      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the decision date is 2024-06-17
      And the date is 2024-06-18
      And the price is 35.700
      When the order is submitted
      Then it is refused as after-deadline

    @derived @id.055-VII-061
    Scenario: An early decision is paid early
      Catches a payout on the scheduled date.

      Given the meeting is to end on 2024-05-08
      And the decision date is 2024-05-06
      And the option is on a change of -0.25 points
      And the Selic target before the meeting is 10.75%
      And the Selic target announced is 10.50%
      And the quantity is 10
      When the Copom options expire
      Then the amount is 100000.00
      And the payment date is 2024-05-08

  @oc055.VII.6.5
  Rule: A cancelled meeting counts as an early decision to keep the target
    An expiry that is not yet listed never will be, and one with no open contracts is delisted.
    Otherwise the fixing is 100, trading ends on the day of the cancellation, and the expiry and the
    payment follow in the next two sessions.

    @derived
    Scenario Outline: The treatment depends on the listing and the open interest
      Given the expiry <listed> listed
      And the open interest is <open>
      When the Copom cancels its meeting
      Then the treatment is <treatment>

      Examples:
        | id          | listed | open | treatment     | catches                                |
        | 055-VII-062 | is not | 0    | never-listed  | an unlisted expiry treated as delisted |
        | 055-VII-063 | is     | 0    | delisted      | settlement with nothing open           |
        | 055-VII-064 | is     | 1    | settled-early | delisting with a contract open         |

    @stated @id.055-VII-065
    Scenario: The fixing of a cancelled meeting is 100
      Catches a target demanded although there was no meeting.

      Given the meeting is to end on 2024-06-19
      And the meeting is cancelled on 2024-06-11
      And the quantity is 10
      And the option is on a change of 0.25 points
      When the Copom options expire
      Then the fixing value is 100

    @derived @id.055-VII-066
    Scenario: The series on no change is paid early
      Catches every series voided, or paid on the scheduled date.

      Given the meeting is to end on 2024-06-19
      And the meeting is cancelled on 2024-06-11
      And the quantity is 10
      And the option is on a change of 0 points
      When the Copom options expire
      Then the options are exercised
      And the amount is 100000.00
      And the payment date is 2024-06-13

    @derived @id.055-VII-067
    Scenario: The other series lapse
      Catches every series paid on a cancellation.

      Given the meeting is to end on 2024-06-19
      And the meeting is cancelled on 2024-06-11
      And the quantity is 10
      And the option is on a change of -0.25 points
      When the Copom options expire
      Then the options are not exercised
      And the amount is 0.00

    @derived
    Scenario Outline: The dates follow the cancellation
      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the meeting is cancelled on <cancelled>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <paid>

      Examples:
        | id          | cancelled  | expiry     | last day   | paid       | catches                                                    |
        | 055-VII-068 | 2024-06-11 | 2024-06-12 | 2024-06-11 | 2024-06-13 | the scheduled dates kept                                   |
        | 055-VII-069 | 2024-06-14 | 2024-06-17 | 2024-06-14 | 2024-06-18 | an expiry on the day of the cancellation, or on a Saturday |

    @derived @id.055-VII-070
    Scenario: An order after the cancellation is refused
      Catches trading until the scheduled end of the meeting.

      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the meeting is cancelled on 2024-06-11
      And the date is 2024-06-12
      And the price is 35.700
      When the order is submitted
      Then it is refused as after-deadline

  @oc055.VII.6.6
  Rule: An option on an extraordinary meeting follows the same rules
    Whether to list one is up to B3. If it does, the dates run from the end of that meeting, as in
    clauses 2 and 5.

    @derived
    Scenario Outline: Dates of an extraordinary meeting
      Given the contract is CPM
      And the contract month is <month>
      And the meeting is to end on <meeting>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <paid>

      Examples:
        | id          | month   | meeting    | expiry     | last day   | paid       | catches                                                           |
        | 055-VII-071 | 2024-08 | 2024-08-16 | 2024-08-19 | 2024-08-16 | 2024-08-20 | only meetings in the official calendar; an expiry on a Saturday   |
        | 055-VII-072 | 2024-10 | 2024-10-20 | 2024-10-21 | 2024-10-18 | 2024-10-22 | a last trading day on the Sunday of the meeting                   |
        | 055-VII-073 | 2024-12 | 2024-12-20 | 2024-12-23 | 2024-12-20 | 2024-12-26 | payment on 24 December, a business day with no session            |
        | 055-VII-074 | 2024-12 | 2024-12-23 | 2024-12-26 | 2024-12-23 | 2024-12-27 | an expiry on 24 December                                          |
        | 055-VII-075 | 2024-12 | 2024-12-24 | 2024-12-26 | 2024-12-23 | 2024-12-27 | a last trading day on 24 December                                 |
        | 055-VII-095 | 2027-11 | 2027-11-01 | 2027-11-03 | 2027-11-01 | 2027-11-04 | an expiry on 2 November                                           |
        | 055-VII-096 | 2026-02 | 2026-02-13 | 2026-02-18 | 2026-02-13 | 2026-02-19 | no February series; an expiry in Carnival, or after Ash Wednesday |
        | 055-VII-098 | 2024-11 | 2024-11-19 | 2024-11-21 | 2024-11-19 | 2024-11-22 | an expiry on 20 November, a holiday from 2024                     |

    @derived @id.055-VII-076
    Scenario: An extraordinary meeting pays like an ordinary one
      Catches a payout tied to the next ordinary meeting.

      Given the meeting is to end on 2024-08-16
      And the option is on a change of 1.00 points
      And the Selic target before the meeting is 10.50%
      And the Selic target announced is 11.50%
      And the quantity is 10
      When the Copom options expire
      Then the amount is 100000.00
      And the payment date is 2024-08-20

  @oc055.VII.7.a
  Rule: After an extraordinary holiday the option follows what becomes of the meeting
    A meeting that the holiday cancels is treated under item 5 of clause 6, one that it postpones
    under item 1, and one that is kept settles as usual. An expiry on the holiday moves to the next
    session, and is paid in the session after that.

    @derived
    Scenario Outline: A meeting kept on the holiday leaves the expiry in place
      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <paid>

      Examples:
        | id          | holidays               | expiry     | last day   | paid       | catches                                                      |
        | 055-VII-077 | 2024-06-19             | 2024-06-20 | 2024-06-18 | 2024-06-21 | an expiry moved with the meeting day; trading on the holiday |
        | 055-VII-078 | 2024-06-18, 2024-06-19 | 2024-06-20 | 2024-06-17 | 2024-06-21 | a last trading day moved back one day only                   |
        | 055-VII-079 | 2024-06-21             | 2024-06-20 | 2024-06-19 | 2024-06-24 | a final payment on the holiday                               |

    @derived
    Scenario Outline: An expiry on the holiday moves to the next session
      Given the contract is CPM
      And the contract month is <month>
      And the meeting is to end on <meeting>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <paid>

      Examples:
        | id          | month   | meeting    | holidays               | expiry     | paid       | catches                                                       |
        | 055-VII-080 | 2024-06 | 2024-06-19 | 2024-06-20             | 2024-06-21 | 2024-06-24 | an expiry brought back instead of postponed                   |
        | 055-VII-081 | 2024-06 | 2024-06-19 | 2024-06-20, 2024-06-21 | 2024-06-24 | 2024-06-25 | a move of one day for a holiday of two                        |
        | 055-VII-082 | 2024-06 | 2024-06-19 | 2024-06-19, 2024-06-20 | 2024-06-21 | 2024-06-24 | a move of two sessions when the kept meeting is a holiday too |
        | 055-VII-083 | 2024-12 | 2024-12-20 | 2024-12-23             | 2024-12-26 | 2024-12-27 | an expiry moved to 24 December, which has no session          |

    @derived
    Scenario Outline: A meeting that is kept pays as usual
      Given the meeting is to end on 2024-05-08
      And the extraordinary holidays are <holidays>
      And the option is on a change of -0.25 points
      And the Selic target before the meeting is 10.75%
      And the Selic target announced is 10.50%
      And the quantity is 10
      When the Copom options expire
      Then the amount is 100000.00
      And the payment date is <paid>

      Examples:
        | id          | holidays   | paid       | catches                            |
        | 055-VII-084 | 2024-05-08 | 2024-05-10 | a holiday taken for a cancellation |
        | 055-VII-085 | 2024-05-09 | 2024-05-13 | payment on the postponed expiry    |

    @derived
    Scenario Outline: A meeting that the holiday cancels pays the series on no change
      Given the meeting is to end on 2024-06-19
      And the extraordinary holidays are <holidays>
      And the meeting is cancelled on <cancelled>
      And the option is on a change of 0 points
      And the quantity is 10
      When the Copom options expire
      Then the fixing value is 100.000
      And the amount is 100000.00
      And the payment date is <paid>

      Examples:
        | id          | holidays               | cancelled  | paid       | catches                                            |
        | 055-VII-086 | 2024-06-19             | 2024-06-17 | 2024-06-20 | the scheduled dates kept; a payment on the holiday |
        | 055-VII-087 | 2024-06-19, 2024-06-20 | 2024-06-19 | 2024-06-24 | an expiry on the second day of the holiday         |

    Scenario Outline: A meeting that the holiday postpones takes the expiry with it
      Given the contract is CPM
      And the contract month is 2024-06
      And the meeting is to end on 2024-06-19
      And the extraordinary holidays are <holidays>
      And the decision date is <decided>
      And the decision time is <time>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the final payment is <paid>

      @derived @reading.copom-postponed-expiry.next-session
      Examples:
        | id          | holidays               | decided    | time  | expiry     | paid       | catches                                                               |
        | 055-VII-089 | 2024-06-19             | 2024-06-26 | 18:30 | 2024-06-27 | 2024-06-28 | the scheduled expiry kept                                             |
        | 055-VII-090 | 2024-06-19, 2024-06-20 | 2024-06-25 | 18:30 | 2024-06-26 | 2024-06-27 | an expiry in the first session after the holiday, before the decision |

      @derived @reading.copom-postponed-expiry.publication-day
      Examples:
        | id          | holidays               | decided    | time  | expiry     | paid       | catches                                                               |
        | 055-VII-091 | 2024-06-19             | 2024-06-26 | 18:30 | 2024-06-26 | 2024-06-27 | the scheduled expiry kept                                             |
        | 055-VII-092 | 2024-06-19, 2024-06-20 | 2024-06-25 | 18:30 | 2024-06-25 | 2024-06-26 | an expiry in the first session after the holiday, before the decision |
