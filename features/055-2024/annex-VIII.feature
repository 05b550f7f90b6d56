Feature: 055/2024, annex VIII: ten-year US Treasury note future (T10)
  T10 is priced in dollars for each US$ 100 of face value, and adjusted in reais at the PTAX selling
  rate. It expires in the month before the one in its ticker. A session is a day on which B3 trades,
  and a positive amount is received.

  @oc055.VIII.1.terms
  Rule: A point is worth US$ 1000, and the tick is 0.001
    A contract is US$ 100000 of face value. Orders have up to three decimals, and every month is
    listed.

    Background:
      Given the contract is T10

    @stated @id.055-VIII-001
    Scenario: Size, quotation and months
      Catches the face value as the point value, the settlement price's four decimals, or quarterly
      months only.

      Given the contract month is 2024-09
      And the date is 2024-06-12
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 1000
      And the number of decimals in a quote is 3
      And the tick is 0.001
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Scenario Outline: An order on the tick is accepted
      Given the contract month is <month>
      And the date is 2024-06-12
      And the price is <price>
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id           | month   | price   | catches                                     |
        | 055-VIII-002 | 2024-09 | 110.123 | a tick of 0.002, 0.005 or 0.01              |
        | 055-VIII-003 | 2024-08 | 109.5   | a month outside the quarterly cycle refused |

    Scenario Outline: An order off the tick is refused
      Given the contract month is 2024-09
      And the date is 2024-06-12
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      @derived
      Examples:
        | id           | price      | catches                    |
        | 055-VIII-004 | 110.1235   | a tick of 0.0005 or 0.0001 |
        | 055-VIII-005 | 110.015625 | Chicago's tick of 1/64     |

  @oc055.VIII.1.dates
  Rule: The contract expires on the previous month's last session, and is fixed the session before
    The fixing is also the last trading day. If New York has a holiday on it, both go back one more
    session; the expiry ignores New York. On the last trading day, orders are taken until 10:45 in
    New York.

    Background:
      Given the contract is T10

    Scenario Outline: Expiry, fixing and last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the fixing is <fixing>
      And the last trading day is <last day>

      @derived
      Examples:
        | id           | month   | expiry     | fixing     | last day   | catches                                                              |
        | 055-VIII-006 | 2024-08 | 2024-07-31 | 2024-07-30 | 2024-07-30 | an expiry in the ticker's own month                                  |
        | 055-VIII-007 | 2024-09 | 2024-08-30 | 2024-08-29 | 2024-08-29 | an expiry on Saturday 31 August                                      |
        | 055-VIII-008 | 2024-10 | 2024-09-30 | 2024-09-27 | 2024-09-27 | a fixing on a Sunday                                                 |
        | 055-VIII-009 | 2036-03 | 2036-02-29 | 2036-02-28 | 2036-02-28 | 29 February missed                                                   |
        | 055-VIII-010 | 2029-04 | 2029-03-29 | 2029-03-28 | 2029-03-28 | an expiry on Good Friday                                             |
        | 055-VIII-011 | 2024-06 | 2024-05-31 | 2024-05-29 | 2024-05-29 | a fixing on Corpus Christi                                           |
        | 055-VIII-012 | 2028-03 | 2028-02-25 | 2028-02-24 | 2028-02-24 | an expiry in Carnival                                                |
        | 055-VIII-013 | 2025-01 | 2024-12-30 | 2024-12-27 | 2024-12-27 | an expiry on 31 December, or in the wrong year                       |
        | 055-VIII-014 | 2029-01 | 2028-12-28 | 2028-12-27 | 2028-12-27 | Friday 29 December, the year's last business day, taken as a session |
        | 055-VIII-015 | 2024-12 | 2024-11-29 | 2024-11-27 | 2024-11-27 | a fixing on Thanksgiving                                             |
        | 055-VIII-016 | 2025-12 | 2025-11-28 | 2025-11-26 | 2025-11-26 | Thanksgiving on a fixed date                                         |
        | 055-VIII-017 | 2026-12 | 2026-11-30 | 2026-11-27 | 2026-11-27 | the Friday after Thanksgiving taken as a holiday                     |
        | 055-VIII-018 | 2029-12 | 2029-11-30 | 2029-11-29 | 2029-11-29 | Thanksgiving on the last Thursday instead of the fourth              |
        | 055-VIII-020 | 2027-06 | 2027-05-31 | 2027-05-28 | 2027-05-28 | an expiry moved off Memorial Day                                     |

    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @published
      Examples:
        | id           | month   | expiry     | catches                                    |
        | 055-VIII-021 | 2026-06 | 2026-05-29 | T10M26: an expiry rolled forward into June |
        | 055-VIII-022 | 2026-09 | 2026-08-31 | T10U26: an expiry moved off an open 31st   |

    Scenario Outline: Orders are taken until the cut-off on the last trading day
      Given the contract month is <month>
      And the date is <date>
      And the time in New York is <time>
      And the price is 110.125
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id           | month   | date       | time  | catches                                                      |
        | 055-VIII-023 | 2024-09 | 2024-08-29 | 10:45 | a cut-off that leaves out 10:45, or is read in Brasília time |
        | 055-VIII-024 | 2024-09 | 2024-08-28 | 15:00 | the cut-off applied on every day                             |
        | 055-VIII-025 | 2024-12 | 2024-11-27 | 10:45 | trading that ends too early before Thanksgiving              |
        | 055-VIII-026 | 2024-09 | 2024-07-04 | 11:00 | trading stopped on every New York holiday                    |

    Scenario Outline: Orders are refused after the cut-off, and on days with no session
      Given the contract month is <month>
      And the date is <date>
      And the time in New York is <time>
      And the price is 110.125
      When the order is submitted
      Then it is refused as <reason>

      @derived
      Examples:
        | id           | month   | date       | time  | reason            | catches                                                |
        | 055-VIII-027 | 2024-09 | 2024-08-29 | 10:46 | after-deadline    | no cut-off, or a later one                             |
        | 055-VIII-028 | 2024-09 | 2024-08-30 | 09:00 | after-deadline    | trading on the morning of the expiry                   |
        | 055-VIII-029 | 2024-12 | 2024-11-27 | 10:46 | after-deadline    | a cut-off that does not move with the last trading day |
        | 055-VIII-030 | 2024-12 | 2024-11-28 | 09:00 | after-deadline    | Thanksgiving kept as the last trading day              |
        | 055-VIII-031 | 2025-03 | 2024-12-24 | 09:00 | not-a-trading-day | a business day taken as a session                      |

  @oc055.VIII.2.a
  Rule: A trade is adjusted to that day's settlement price, at that day's PTAX
    The buyer receives a positive adjustment and the seller pays it, in reais, in the next session.
    adjustment = (settlement price - trade price) x 1000 x PTAX of the date x quantity

    Background:
      Given the contract is T10

    Scenario Outline: The day's trades
      Given the contract month is <month>
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <trade price>
      And the settlement price is <settlement>
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the payment date is <payment>

      @derived
      Examples:
        | id           | month   | date       | side | quantity | trade price | settlement | PTAX                                                       | amount     | within | payment    | catches                                                        |
        | 055-VIII-032 | 2024-09 | 2024-06-12 | buy  | 1        | 110.125     | 110.2500   | 2024-06-11: 5.3524, 2024-06-12: 5.3892, 2024-06-13: 5.3974 | 673.65     | 0      | 2024-06-13 | another day's PTAX, or an amount in dollars                    |
        | 055-VIII-033 | 2024-09 | 2024-06-12 | sell | 30       | 110.125     | 110.2500   | 2024-06-11: 5.3524, 2024-06-12: 5.3892, 2024-06-13: 5.3974 | -20209.50  | 0      | 2024-06-13 | DI1's inverted sides, or the quantity left out                 |
        | 055-VIII-034 | 2024-09 | 2024-06-14 | buy  | 200      | 110.501     | 110.3437   | 2024-06-14: 5.3630                                         | -168719.98 | 2.00   | 2024-06-17 | a settlement price cut to 3 decimals, or payment on a Saturday |
        | 055-VIII-035 | 2024-09 | 2024-07-03 | sell | 1        | 110.000     | 109.5000   | 2024-07-03: 5.5863                                         | 2793.15    | 0      | 2024-07-04 | a PTAX cut to 2 decimals, or payment put off for 4 July        |
        | 055-VIII-036 | 2025-03 | 2024-12-23 | buy  | 4        | 108.500     | 108.6000   | 2024-12-23: 6.1612                                         | 2464.48    | 0      | 2024-12-26 | payment on 24 December                                         |

    @derived @id.055-VIII-037
    Scenario: A trade is not adjusted without its day's PTAX
      Catches a missing PTAX replaced by a neighbour's.

      Given the contract month is 2024-09
      And the date is 2024-06-12
      And the side is buy
      And the quantity is 1
      And the trade price is 110.125
      And the settlement price is 110.2500
      And the PTAX rates are 2024-06-11: 5.3524, 2024-06-13: 5.3974
      When the position is adjusted for the day
      Then it is refused as missing-market-data

  @oc055.VIII.2.b
  Rule: A carried position is adjusted from the last session's price, at the day's PTAX
    The previous price is not corrected. The printed formula breaks off before the quantity, which
    clause 2.a supplies.
    adjustment = (settlement price - previous price) x 1000 x PTAX of the date x quantity
    Adjustments run up to and including the expiry. On that day this clause asks for the day's own
    PTAX and payment in the next session, while clause 3 asks for the last trading day's PTAX and
    payment at once. Since clause 3 closes the position at the last trading day's price, it may also
    be read as leaving nothing to adjust on the expiry.

    Background:
      Given the contract is T10

    Scenario Outline: Carried positions
      Given the contract month is <month>
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <payment>

      @derived
      Examples:
        | id           | month   | date       | side | quantity | previous | settlement | PTAX                                                       | amount   | payment    | catches                                                    |
        | 055-VIII-038 | 2024-09 | 2024-06-12 | buy  | 12       | 109.7500 | 110.2500   | 2024-06-11: 5.3524, 2024-06-12: 5.3892, 2024-06-13: 5.3974 | 32335.20 | 2024-06-13 | the quantity left out, or each price at its own day's PTAX |
        | 055-VIII-039 | 2024-09 | 2024-06-12 | sell | 1        | 110.3437 | 110.2187   | 2024-06-11: 5.3524, 2024-06-12: 5.3892, 2024-06-13: 5.3974 | 673.65   | 2024-06-13 | a fall charged to the seller                               |
        | 055-VIII-040 | 2025-03 | 2024-12-30 | sell | 3        | 108.4000 | 108.9000   | 2024-12-27: 6.1991, 2024-12-30: 6.1923                     | -9288.45 | 2025-01-02 | payment on 31 December                                     |
        | 055-VIII-041 | 2024-09 | 2024-08-29 | buy  | 2        | 113.9000 | 113.7000   | 2024-08-28: 5.5315, 2024-08-29: 5.6358, 2024-08-30: 5.6562 | -2254.32 | 2024-08-30 | the expiry's PTAX used on the last trading day             |
        | 055-VIII-042 | 2024-12 | 2024-11-28 | buy  | 2        | 110.6000 | 110.7000   | 2024-11-27: 5.8291, 2024-11-28: 5.9871                     | 1197.42  | 2024-11-29 | adjustments that end with trading, before the expiry       |

    Scenario Outline: B3's values per contract
      Given the contract month is <month>
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>

      @published
      Examples:
        | id           | month   | date       | previous | settlement | PTAX                                   | amount  | within | catches                                                         |
        | 055-VIII-043 | 2025-03 | 2025-02-13 | 108.2656 | 108.9687   | 2025-02-12: 5.7711, 2025-02-13: 5.7788 | 4063.07 | 0.01   | T10H25 on 2025-02-13: the previous day's PTAX                   |
        | 055-VIII-044 | 2021-06 | 2021-04-23 | 132.5468 | 132.4375   | 2021-04-22: 5.497, 2021-04-23: 5.4787  | -598.82 | 0.01   | T10M21 on 2021-04-23: the wrong sign on a fall                  |
        | 055-VIII-045 | 2021-12 | 2021-09-06 | 133.3906 | 133.3906   | 2021-09-03: 5.1685, 2021-09-06: 5.1773 | 0.00    | 0      | T10Z21 on 2021-09-06: an adjustment for the exchange rate alone |

    Scenario Outline: No adjustment without the day's PTAX
      Given the contract month is 2025-03
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is 108.5000
      And the settlement price is 108.6000
      And the PTAX rates are 2024-12-23: 6.1612, 2024-12-24: 6.1541
      When the position is adjusted for the day
      Then it is refused as <reason>

      @derived
      Examples:
        | id           | date       | reason              | catches                          |
        | 055-VIII-046 | 2024-12-26 | missing-market-data | the last known PTAX used instead |

  @oc055.VIII.3
  Rule: Positions close on the expiry, at the last trading day's price and PTAX, and are paid that day
    Clause 2.b reads otherwise for the adjustment made on the expiry, so either answer is accepted
    for that adjustment. So is none at all, given as an amount of 0 or as a refusal.

    Background:
      Given the contract is T10

    Scenario Outline: The final payment
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @derived
      Examples:
        | id           | month   | payment    | catches                                 |
        | 055-VIII-048 | 2024-08 | 2024-07-31 | payment in the next session, as for DI1 |
        | 055-VIII-049 | 2025-01 | 2024-12-30 | payment in the new year                 |

    Scenario Outline: The day whose PTAX converts the final settlement
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the day of the exchange rate is <PTAX day>

      @derived
      Examples:
        | id           | month   | PTAX day   | catches                                                 |
        | 055-VIII-050 | 2024-08 | 2024-07-30 | the expiry's PTAX                                       |
        | 055-VIII-051 | 2024-12 | 2024-11-27 | the PTAX of Thanksgiving, the session before the expiry |

    Scenario Outline: Which clause governs the adjustment on the expiry
      Given the contract month is 2024-09
      And the date is 2024-08-30
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are 2024-08-29: 5.6358, 2024-08-30: 5.6562
      When the position is adjusted for the day
      Then the amount is <amount>

      @derived @reading.t10-last-day.clause-2 @probe.t10-last-day
      Examples:
        | id           | amount   | catches                                   |
        | 055-VIII-052 | 14140.50 | the other clause's PTAX, or no adjustment |

      @derived @reading.t10-last-day.clause-3 @probe.t10-last-day
      Examples:
        | id           | amount   | catches                                   |
        | 055-VIII-053 | 14089.50 | the other clause's PTAX, or no adjustment |

      @derived @reading.t10-last-day.no-adjustment @probe.t10-last-day
      Examples:
        | id           | amount | catches                                   |
        | 055-VIII-081 | 0.00   | an adjustment on the expiry, or a refusal |

    @derived @reading.t10-last-day.expired @probe.t10-last-day @id.055-VIII-082
    Scenario: The contract is taken as expired on the expiry
      Catches an amount given for the expiry.

      Given the contract month is 2024-09
      And the date is 2024-08-30
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are 2024-08-29: 5.6358, 2024-08-30: 5.6562
      When the position is adjusted for the day
      Then it is refused as contract-expired

    Scenario Outline: The adjustment on an expiry that follows Thanksgiving
      Given the contract month is 2024-12
      And the date is 2024-11-29
      And the side is sell
      And the quantity is 1
      And the previous price is 110.7000
      And the settlement price is 111.2000
      And the PTAX rates are 2024-11-27: 5.8291, 2024-11-28: 5.9871, 2024-11-29: 6.0535
      When the position is adjusted for the day
      Then the amount is <amount>
      And the payment date is <payment>

      @derived @reading.t10-last-day.clause-2
      Examples:
        | id           | amount   | payment    | catches                                                                 |
        | 055-VIII-054 | -3026.75 | 2024-12-02 | Thanksgiving's PTAX, or one clause's PTAX with the other's payment date |

      @derived @reading.t10-last-day.clause-3
      Examples:
        | id           | amount   | payment    | catches                                                                 |
        | 055-VIII-055 | -2914.55 | 2024-11-29 | Thanksgiving's PTAX, or one clause's PTAX with the other's payment date |

    @derived @id.055-VIII-056
    Scenario: Nothing is adjusted after the expiry
      Catches a position kept into the ticker's month.

      Given the contract month is 2024-09
      And the date is 2024-09-02
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are 2024-08-29: 5.6358, 2024-08-30: 5.6562, 2024-09-02: 5.6230
      When the position is adjusted for the day
      Then it is refused as contract-expired

  @oc055.VIII.4.a
  Rule: An extraordinary holiday suspends adjustments and postpones the expiry, but never the fixing
    Adjustments resume in the first session after the holiday.
    If the holiday is on the fixing, the PTAX is that of the first session after it, and the
    contract expires in the session after that one. If it is on the expiry alone, the expiry moves
    to the next session and the PTAX day stays. Under option `clause-3` a postponed expiry is
    adjusted at the rate of that PTAX day. Under `clause-2` the cases give the expiry the same PTAX
    as that day, so that either may be used. Under the other two it has no adjustment.

    Background:
      Given the contract is T10

    Scenario Outline: A holiday on the fixing
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the fixing is <fixing>
      And the expiry is <expiry>
      And the final payment is <payment>

      @derived
      Examples:
        | id           | month   | holidays               | fixing     | expiry     | payment    | catches                                                   |
        | 055-VIII-057 | 2024-08 | 2024-07-30             | 2024-07-30 | 2024-08-01 | 2024-08-01 | a fixing that moves, or an expiry that does not           |
        | 055-VIII-058 | 2024-09 | 2024-08-29             | 2024-08-29 | 2024-09-02 | 2024-09-02 | an expiry postponed to a Saturday                         |
        | 055-VIII-059 | 2024-08 | 2024-07-29, 2024-07-30 | 2024-07-30 | 2024-08-01 | 2024-08-01 | a postponement by the length of the holiday               |
        | 055-VIII-060 | 2024-08 | 2024-07-30, 2024-07-31 | 2024-07-30 | 2024-08-02 | 2024-08-02 | a holiday on both days treated as one on the expiry alone |
        | 055-VIII-061 | 2025-01 | 2024-12-27             | 2024-12-27 | 2025-01-02 | 2025-01-02 | an expiry postponed to 31 December                        |

    Scenario Outline: A holiday on the expiry
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the fixing is <fixing>
      And the last trading day is <last day>
      And the expiry is <expiry>
      And the final payment is <payment>

      @derived
      Examples:
        | id           | month   | holidays                           | fixing     | last day   | expiry     | payment    | catches                                                       |
        | 055-VIII-062 | 2024-08 | 2024-07-31                         | 2024-07-30 | 2024-07-30 | 2024-08-01 | 2024-08-01 | an expiry brought forward to the month's new last session     |
        | 055-VIII-063 | 2024-08 | 2024-07-31, 2024-08-01, 2024-08-02 | 2024-07-30 | 2024-07-30 | 2024-08-05 | 2024-08-05 | a postponement of one day for a holiday of three              |
        | 055-VIII-064 | 2024-12 | 2024-11-29                         | 2024-11-27 | 2024-11-27 | 2024-12-02 | 2024-12-02 | a fixing counted again from the new expiry, onto Thanksgiving |
        | 055-VIII-065 | 2025-01 | 2024-12-30                         | 2024-12-27 | 2024-12-27 | 2025-01-02 | 2025-01-02 | an expiry postponed to the next business day                  |

    Scenario Outline: A holiday on neither day moves nothing
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the fixing is <fixing>
      And the last trading day is <last day>
      And the expiry is <expiry>

      @derived
      Examples:
        | id           | month   | holidays   | fixing     | last day   | expiry     | catches                                           |
        | 055-VIII-066 | 2024-08 | 2024-07-29 | 2024-07-30 | 2024-07-30 | 2024-07-31 | dates moved by a holiday on the eve of the fixing |
        | 055-VIII-067 | 2024-12 | 2024-11-28 | 2024-11-27 | 2024-11-27 | 2024-11-29 | the session before the expiry taken as the fixing |

    Scenario Outline: The PTAX day after a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the day of the exchange rate is <PTAX day>

      @derived
      Examples:
        | id           | month   | holidays               | PTAX day   | catches                                         |
        | 055-VIII-068 | 2024-08 | 2024-07-30             | 2024-07-31 | the PTAX of the holiday or of the day before it |
        | 055-VIII-069 | 2024-08 | 2024-07-31             | 2024-07-30 | a PTAX day that moves with the expiry           |
        | 055-VIII-070 | 2024-08 | 2024-07-30, 2024-07-31 | 2024-08-01 | a PTAX day inside a holiday on both days        |
        | 055-VIII-071 | 2024-12 | 2024-11-27             | 2024-11-28 | a PTAX day that avoids New York's holidays      |

    Scenario Outline: Adjustments stop for the holiday and resume after it
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the payment date is <payment>

      @derived
      Examples:
        | id           | month   | holidays               | date       | PTAX                                   | amount   | payment    | catches                                 |
        | 055-VIII-072 | 2024-09 | 2024-06-13, 2024-06-14 | 2024-06-12 | 2024-06-12: 5.3892                     | 13473.00 | 2024-06-17 | payment on the holiday                  |
        | 055-VIII-073 | 2024-09 | 2024-06-13, 2024-06-14 | 2024-06-17 | 2024-06-12: 5.3892, 2024-06-17: 5.4130 | 13532.50 | 2024-06-18 | the PTAX from before the holiday        |
        | 055-VIII-074 | 2024-08 | 2024-07-30             | 2024-07-31 | 2024-07-29: 5.6479, 2024-07-31: 5.6622 | 14155.50 | 2024-08-01 | final settlement on the original expiry |

    Scenario Outline: The adjustment on a postponed expiry
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the date is 2024-08-01
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the payment date is <payment>

      @derived @reading.t10-last-day.clause-2
      Examples:
        | id           | holidays   | PTAX                                                       | amount   | payment    | catches                                                     |
        | 055-VIII-075 | 2024-07-30 | 2024-07-29: 5.6479, 2024-07-31: 5.6622, 2024-08-01: 5.6622 | 14155.50 | 2024-08-02 | the PTAX from before a holiday on the fixing                |
        | 055-VIII-076 | 2024-07-31 | 2024-07-29: 5.6479, 2024-07-30: 5.6460, 2024-08-01: 5.6460 | 14115.00 | 2024-08-02 | the contract taken as expired after a holiday on the expiry |

      @derived @reading.t10-last-day.clause-3
      Examples:
        | id           | holidays   | PTAX                                                       | amount   | payment    | catches                                                                               |
        | 055-VIII-077 | 2024-07-30 | 2024-07-29: 5.6479, 2024-07-31: 5.6622, 2024-08-01: 5.6681 | 14155.50 | 2024-08-01 | the PTAX from before a holiday on the fixing, or the expiry's own PTAX                |
        | 055-VIII-078 | 2024-07-31 | 2024-07-29: 5.6479, 2024-07-30: 5.6460, 2024-08-01: 5.6681 | 14115.00 | 2024-08-01 | the contract taken as expired after a holiday on the expiry, or the expiry's own PTAX |

    Scenario Outline: A postponed expiry has nothing to adjust
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the date is 2024-08-01
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then the amount is 0.00

      @derived @reading.t10-last-day.no-adjustment
      Examples:
        | id           | holidays   | PTAX                                                       | catches                                                                |
        | 055-VIII-083 | 2024-07-30 | 2024-07-29: 5.6479, 2024-07-31: 5.6622, 2024-08-01: 5.6681 | an expiry postponed too far, or not at all, by a holiday on the fixing |
        | 055-VIII-084 | 2024-07-31 | 2024-07-29: 5.6479, 2024-07-30: 5.6460, 2024-08-01: 5.6681 | an expiry postponed too far, or not at all, by a holiday on the expiry |

    Scenario Outline: The contract is taken as expired on a postponed expiry
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the date is 2024-08-01
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then it is refused as contract-expired

      @derived @reading.t10-last-day.expired
      Examples:
        | id           | holidays   | PTAX                                                       | catches                                                |
        | 055-VIII-085 | 2024-07-30 | 2024-07-29: 5.6479, 2024-07-31: 5.6622, 2024-08-01: 5.6681 | an expiry postponed too far by a holiday on the fixing |
        | 055-VIII-086 | 2024-07-31 | 2024-07-29: 5.6479, 2024-07-30: 5.6460, 2024-08-01: 5.6681 | an expiry postponed too far by a holiday on the expiry |

    Scenario Outline: No adjustment on the holiday or after the postponed expiry
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is buy
      And the quantity is 10
      And the previous price is 113.5000
      And the settlement price is 113.7500
      And the PTAX rates are <PTAX>
      When the position is adjusted for the day
      Then it is refused as <reason>

      @derived
      Examples:
        | id           | holidays   | date       | PTAX                                                       | reason            | catches                                                  |
        | 055-VIII-079 | 2024-07-17 | 2024-07-17 | 2024-07-16: 5.4274, 2024-07-17: 5.4670                     | not-a-trading-day | an adjustment on a holiday that has a PTAX               |
        | 055-VIII-080 | 2024-07-31 | 2024-08-02 | 2024-07-30: 5.6460, 2024-08-01: 5.6681, 2024-08-02: 5.7366 | contract-expired  | two sessions of postponement for a holiday on the expiry |
