Feature: 054/2024, annex IV: electronic loans settled on D+1
  A loan traded on B3's screen for a standard term, which settles on the next business day and
  renews by itself. It differs from annex III in that settlement, and in the days that it pays for.
  A business day is a Dia Útil. A trading day is one with a session at B3, which 24 December and the
  last business day of the year do not have.

  Background:
    Given the contract is electronic-d1

  @oc054.IV.1.object
  Rule: Shares, units, BDRs and fund quotas may be lent
    Government bonds are outside this contract.

    Background:
      Given the rate is 1.5%

    @derived
    Scenario Outline: A listed kind of asset is accepted
      Given the asset is <asset>
      When the loan is submitted
      Then it is accepted

      Examples:
        | id         | asset      | catches                   |
        | 054-IV-001 | share      | annex II's list of assets |
        | 054-IV-002 | unit       | units left out            |
        | 054-IV-003 | bdr        | BDRs left out             |
        | 054-IV-004 | fund-quota | fund quotas left out      |

    @derived @id.054-IV-005
    Scenario: A government bond is refused
      no check of the asset

      Given the asset is government-bond
      When the loan is submitted
      Then it is refused as asset-not-eligible

  @oc054.IV.1.settlement
  Rule: The trade settles net on the next business day, and closes net
    Both legs enter the multilateral net balance. Whether D+1 may be a business day with no session
    is a reading.

    @stated @id.054-IV-006
    Scenario: How the two legs settle
      a registered loan's gross opening

      When the loan's terms are looked up
      Then the opening settlement is net
      And the closing settlement is net

    @derived
    Scenario Outline: The trade settles on D+1
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the trade settlement is <settlement>

      Examples:
        | id         | trade      | settlement | catches                                  |
        | 054-IV-007 | 2024-06-11 | 2024-06-12 | annex III's D0, or the cash market's D+2 |
        | 054-IV-008 | 2024-07-19 | 2024-07-22 | settlement on a Saturday                 |
        | 054-IV-009 | 2025-02-28 | 2025-03-05 | settlement during Carnival               |

    @derived @probe.d1-settlement
    Scenario Outline: D+1 is 24 December
      Given the trade date is 2024-12-23
      When the loan's dates are worked out
      Then the trade settlement is <settlement>

      @reading.d1-settlement.b3
      Examples:
        | id         | settlement | catches                                         |
        | 054-IV-012 | 2024-12-26 | settlement with no session, or on Christmas Day |

      @reading.d1-settlement.text
      Examples:
        | id         | settlement | catches                     |
        | 054-IV-010 | 2024-12-24 | a wait for the next session |

    @derived
    Scenario Outline: D+1 is the year's last business day
      Given the trade date is 2025-12-30
      When the loan's dates are worked out
      Then the trade settlement is <settlement>

      @reading.d1-settlement.b3
      Examples:
        | id         | settlement | catches                                     |
        | 054-IV-013 | 2026-01-02 | 24 December as the only day with no session |

      @reading.d1-settlement.text
      Examples:
        | id         | settlement | catches                         |
        | 054-IV-011 | 2025-12-31 | 31 December taken for a holiday |

  @oc054.IV.1.price
  Rule: The reference price is the previous session's average price
    The session is the one before the loan is made or renewed. If the asset has no average price for
    it, the latest earlier one is used.

    @derived
    Scenario Outline: The last average price before the trade date
      Given the trade date is <trade>
      And the average prices are <prices>
      When the reference price is set
      Then the price is <price>
      And the price date is <price_date>

      Examples:
        | id         | trade      | prices                                                  | price | price_date | catches                                   |
        | 054-IV-015 | 2024-06-12 | 2024-06-10: 24.87, 2024-06-11: 25.13, 2024-06-12: 25.46 | 25.13 | 2024-06-11 | the trade date's own price, or the oldest |
        | 054-IV-016 | 2024-12-26 | 2024-12-20: 31.02, 2024-12-23: 30.77, 2024-12-26: 30.15 | 30.77 | 2024-12-23 | a look back of one calendar day           |
        | 054-IV-017 | 2024-06-12 | 2024-05-20: 8.41, 2024-05-22: 8.09, 2024-06-13: 7.93    | 8.09  | 2024-05-22 | no fallback, or the nearest price in time |

    @derived @id.054-IV-018
    Scenario: There is no earlier average price
      a price from the trade date or later

      Given the trade date is 2024-06-12
      And the average prices are 2024-06-12: 25.46, 2024-06-13: 25.90
      When the reference price is set
      Then it is refused as missing-market-data

  @oc054.IV.1.rate
  Rule: The rate is freely agreed, with five decimals
    It is an effective yearly rate on a base of 252 business days. The decimals are those of the
    percentage.

    Background:
      Given the asset is share

    @derived @id.054-IV-019
    Scenario: Five decimals are accepted
      a limit of four decimals, of five in the fraction, or on all the digits

      Given the rate is 135.23457%
      When the loan is submitted
      Then it is accepted

    @derived @id.054-IV-020
    Scenario: Six decimals are refused
      a sixth decimal kept or dropped in silence

      Given the rate is 1.234567%
      When the loan is submitted
      Then it is refused as too-many-decimals

    @derived
    Scenario Outline: A sixth decimal is refused whatever its digit
      Given the rate is <rate>%
      When the loan is submitted
      Then it is refused as too-many-decimals

      Examples:
        | id         | rate     | catches                                  |
        | 054-IV-184 | 1.234565 | half a unit of the fifth decimal allowed |
        | 054-IV-185 | 1.234561 | a small excess taken for rounding noise  |

    @derived @id.054-IV-186
    Scenario: The rate moves in steps of one unit of the fifth decimal
      a coarser step, such as 0.00003

      Given the rate is 1.23457%
      When the loan is submitted
      Then it is accepted

  @oc054.IV.1.grace
  Rule: The grace date is the business day after the trade or renewal
    Early settlement and renewal may be requested from that day on.

    @derived
    Scenario Outline: The grace date of a new loan
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the grace date is <grace>

      Examples:
        | id         | trade      | grace      | catches                                      |
        | 054-IV-021 | 2024-06-11 | 2024-06-12 | a count from the D+1 settlement              |
        | 054-IV-022 | 2025-02-28 | 2025-03-05 | a grace date on a weekend or during Carnival |
        | 054-IV-023 | 2024-12-23 | 2024-12-24 | the next trading day                         |

    @derived @id.054-IV-159
    Scenario: The grace date of a loan that came from a renewal
      no wait after a renewal

      Given the trade date is 2024-08-16
      And the loan came from a renewal
      When the loan's dates are worked out
      Then the grace date is 2024-08-19

  @oc054.IV.1.maturity
  Rule: The maturity is 33 calendar days after the trade or renewal
    If that is not a business day, it moves on to the first day that is both a business day and a
    trading day. Whether a business day with no session also rolls is a reading.

    @derived @id.054-IV-024
    Scenario: The 33rd day is a business day
      32 or 34 days, or a count from D+1

      Given the trade date is 2024-06-13
      When the loan's dates are worked out
      Then the maturity is 2024-07-16

    @derived
    Scenario Outline: The 33rd day is not a business day
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | trade      | maturity   | catches                                                         |
        | 054-IV-025 | 2024-07-29 | 2024-09-02 | a roll back from Saturday 31 August                             |
        | 054-IV-026 | 2025-01-28 | 2025-03-05 | a roll from Sunday 2 March that stops during Carnival           |
        | 054-IV-027 | 2024-11-22 | 2024-12-26 | a maturity on Christmas Day                                     |
        | 054-IV-028 | 2029-11-19 | 2029-12-26 | a roll from 22 December that stops on the 24th, with no session |
        | 054-IV-029 | 2029-11-26 | 2030-01-02 | a roll from 29 December that stops on the 31st, with no session |

    @derived @probe.maturity-without-trading
    Scenario Outline: The maturity is 24 December
      Given the trade date is 2024-11-21
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                   |
        | 054-IV-030 | 2024-12-24 | a roll off a business day |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                             |
        | 054-IV-031 | 2024-12-26 | a maturity on a day with no session |

    @derived
    Scenario Outline: The maturity is the year's last business day
      Given the trade date is 2025-11-28
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                |
        | 054-IV-032 | 2025-12-31 | a roll off 31 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                                     |
        | 054-IV-033 | 2026-01-02 | 24 December as the only day with no session |

  @oc054.IV.2.i
  Rule: The borrower may settle early, from the grace date to the third business day before maturity
    The request may cover all or part of the open quantity, and settles on the next business day.
    Whether it waits when that day has no session is a reading. Unless a case gives other dates, the
    loan is made on Friday 2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: The borrower's last day
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the early settlement deadline is <deadline>

      Examples:
        | id         | trade      | deadline   | catches                                          |
        | 054-IV-036 | 2024-07-19 | 2024-08-16 | the registered loans' two days                   |
        | 054-IV-037 | 2025-01-31 | 2025-02-26 | a count in calendar days, or through Carnival    |
        | 054-IV-038 | 2024-11-29 | 2024-12-27 | a count in trading days, which skips 31 December |

    @derived
    Scenario Outline: The borrower's request is accepted
      Given the trade date is <trade>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then the settlement date is <settlement>
      And the remaining quantity is <remaining>

      Examples:
        | id         | trade      | request    | requested | settlement | remaining | catches                  |
        | 054-IV-039 | 2024-07-19 | 2024-07-22 | 1000      | 2024-07-23 | 0         | the grace date refused   |
        | 054-IV-040 | 2024-07-19 | 2024-08-16 | 999       | 2024-08-19 | 1         | the last day refused     |
        | 054-IV-041 | 2024-07-19 | 2024-08-02 | 1         | 2024-08-05 | 999       | settlement on a Saturday |

    @derived @probe.no-session-settlement
    Scenario Outline: An early settlement is due on 24 December
      Given the trade date is 2024-12-13
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-12-23
      And the requested quantity is 350
      When early settlement is requested
      Then the settlement date is <settlement>

      @reading.no-session-settlement.b3
      Examples:
        | id         | settlement | catches                                         |
        | 054-IV-187 | 2024-12-26 | settlement with no session, or on Christmas Day |

      @reading.no-session-settlement.text
      Examples:
        | id         | settlement | catches                     |
        | 054-IV-042 | 2024-12-24 | a wait for the next session |

    @derived
    Scenario Outline: An early settlement is due on the year's last business day
      Given the trade date is 2025-12-12
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2025-12-30
      And the requested quantity is 350
      When early settlement is requested
      Then the settlement date is <settlement>

      @reading.no-session-settlement.b3
      Examples:
        | id         | settlement | catches                                     |
        | 054-IV-188 | 2026-01-02 | 24 December as the only day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id         | settlement | catches                         |
        | 054-IV-189 | 2025-12-31 | 31 December taken for a holiday |

    @derived
    Scenario Outline: The borrower's request is refused
      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then it is refused as <reason>

      Examples:
        | id         | request    | requested | reason                | catches                         |
        | 054-IV-043 | 2024-07-19 | 400       | before-window         | a request on the trade date     |
        | 054-IV-044 | 2024-08-19 | 400       | after-deadline        | a request one business day late |
        | 054-IV-045 | 2024-08-01 | 1001      | quantity-exceeds-open | more returned than is open      |

  @oc054.IV.2.ii
  Rule: The lender may always call for early settlement
    The right needs no agreement. The request may cover all or part of the open quantity, from the
    grace date on. The lender's last day and the time for delivery are in a clearing-house manual,
    and are not tested.

    Background:
      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the request comes from the lender

    @derived
    Scenario Outline: The lender's request is accepted
      Given the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then the remaining quantity is <remaining>

      Examples:
        | id         | request    | requested | remaining | catches                                      |
        | 054-IV-047 | 2024-07-22 | 1000      | 0         | a registered loan's need for an agreed right |
        | 054-IV-048 | 2024-08-01 | 350       | 650       | a partial recall that closes the loan        |

    @derived @id.054-IV-049
    Scenario: The lender's request is refused
      a grace date that binds only the borrower

      Given the request date is 2024-07-19
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as before-window

  @oc054.IV.2.iii
  Rule: The remuneration compounds the rate over business days, and is truncated to cents
    The amount before tax is P x Q x ((1 + rate)^(n/252) - 1), with P the reference price and Q the
    quantity that is settled or renewed. Nothing is rounded on the way.
    Here n counts the business days after the D+1 settlement, up to and including the early
    settlement or renewal. A loan that came from a renewal has no D+1, and counts from the day after
    its creation. The annex gives no count at maturity.

    @derived
    Scenario Outline: The remuneration at a renewal
      Given the trade date is <trade>
      And the end date is <end>
      And the loan's ending is renewal
      And the price is <price>
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id         | trade      | end        | price  | quantity | rate     | n  | amount      | catches                                              |
        | 054-IV-050 | 2024-07-19 | 2024-08-16 | 37.43  | 125300   | 7.34567  | 19 | 25132.35    | a count from the trade date, as in annex III         |
        | 054-IV-051 | 2024-07-19 | 2024-08-16 | 18.61  | 20026    | 2.71828  | 19 | 754.37      | rounding instead of truncating 754.379928            |
        | 054-IV-052 | 2024-07-19 | 2024-08-16 | 18.61  | 20056    | 2.71828  | 19 | 755.51      | a shortened factor, which loses a cent of 755.510029 |
        | 054-IV-053 | 2024-06-13 | 2024-07-10 | 112.79 | 8765431  | 84.99997 | 18 | 44411832.73 | simple interest, or a rounded rate or factor         |
        | 054-IV-054 | 2024-06-11 | 2024-06-13 | 9.87   | 1        | 5.5      | 1  | 0.00        | a minimum of one cent                                |
        | 054-IV-055 | 2024-06-11 | 2024-06-12 | 37.43  | 125300   | 7.34567  | 0  | 0.00        | a day paid before the D+1 settlement                 |
        | 054-IV-056 | 2025-02-20 | 2025-03-14 | 37.43  | 125300   | 7.34567  | 13 | 17181.30    | Carnival counted, or Ash Wednesday left out          |
        | 054-IV-057 | 2024-12-13 | 2025-01-08 | 37.43  | 125300   | 7.34567  | 15 | 19830.16    | a count in trading days, without 24 and 31 December  |

    @derived
    Scenario Outline: An accrual over 20 November 2024
      Given today is <today>
      And the trade date is 2024-11-04
      And the end date is 2024-11-29
      And the loan's ending is renewal
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id         | today      | n  | amount   | catches             |
        | 054-IV-059 | 2024-11-29 | 16 | 21155.15 | 20 November counted |

    @derived
    Scenario Outline: The remuneration at an early settlement
      Given the trade date is <trade>
      And the loan <origin> from a renewal
      And the end date is <end>
      And the loan's ending is early
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id         | trade      | origin       | end        | n  | amount   | catches                                       |
        | 054-IV-060 | 2024-07-19 | did not come | 2024-08-07 | 12 | 15857.43 | the last day left out, as annex III is worded |
        | 054-IV-061 | 2024-06-11 | did not come | 2024-06-13 | 1  | 1319.40  | nothing paid at the earliest settlement       |
        | 054-IV-062 | 2024-07-19 | came         | 2024-08-07 | 13 | 17181.30 | a D+1 lag on a renewed loan                   |

    @derived @id.054-IV-160
    Scenario: A loan is a new one unless it is said to come from a renewal
      an early settlement counted from the trade date when the origin is not given

      Given the trade date is 2024-07-19
      And the end date is 2024-08-01
      And the loan's ending is early
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is 8
      And the amount is 10565.67

    @derived @id.054-IV-063
    Scenario: A renewed loan is renewed again
      a day lost at each renewal

      Given the trade date is 2024-07-19
      And the loan came from a renewal
      And the end date is 2024-08-16
      And the loan's ending is renewal
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is 20
      And the amount is 26458.83

    @derived
    Scenario Outline: The count starts after a D+1 with no session
      Given the trade date is 2024-12-23
      And the end date is 2025-01-15
      And the loan's ending is early
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      @reading.d1-settlement.text
      Examples:
        | id         | n  | amount   | catches                  |
        | 054-IV-064 | 14 | 18505.55 | a count from 26 December |

      @reading.d1-settlement.b3
      Examples:
        | id         | n  | amount   | catches                  |
        | 054-IV-065 | 13 | 17181.30 | a count from 24 December |

  @oc054.IV.3
  Rule: Only the custody account may be changed
    A change may be requested from the business day after the trade to two business days before
    maturity. The annex says nothing of cancelling a loan, so that is not tested. Unless a case
    gives other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: The last day for a change
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the amendment deadline is <deadline>

      Examples:
        | id         | trade      | deadline   | catches                                          |
        | 054-IV-066 | 2024-07-19 | 2024-08-19 | the three days of an early settlement            |
        | 054-IV-067 | 2024-11-29 | 2024-12-30 | a count in trading days, which skips 31 December |

    @derived
    Scenario Outline: A change is accepted
      Given the trade date is 2024-07-19
      And the request date is <request>
      And the term to change is custody-account
      When the amendment is requested
      Then it is accepted

      Examples:
        | id         | request    | catches                                      |
        | 054-IV-068 | 2024-07-22 | a window that opens after the D+1 settlement |
        | 054-IV-069 | 2024-08-19 | the last day refused                         |

    @derived
    Scenario Outline: A change is refused
      Given the trade date is 2024-07-19
      And the request date is <request>
      And the term to change is <term>
      When the amendment is requested
      Then it is refused as <reason>

      Examples:
        | id         | request    | term            | reason              | catches                                        |
        | 054-IV-070 | 2024-07-19 | custody-account | before-window       | a change on the trade date                     |
        | 054-IV-071 | 2024-08-20 | custody-account | after-deadline      | a change one business day late                 |
        | 054-IV-073 | 2024-08-01 | grace-date      | term-not-changeable | a registered loan's changeable grace date      |
        | 054-IV-074 | 2024-08-01 | lender-recall   | term-not-changeable | a registered loan's changeable right of recall |
        | 054-IV-075 | 2024-08-01 | rate            | term-not-changeable | a new rate without a renewal                   |
        | 054-IV-076 | 2024-08-01 | quantity        | term-not-changeable | a new size without a renewal                   |
        | 054-IV-077 | 2024-08-01 | maturity        | term-not-changeable | a new maturity without a renewal               |

  @oc054.IV.4
  Rule: What is still open renews by itself for 33 days, or by hand on new terms
    An automatic renewal keeps the rate and takes the quantity not yet settled. A manual one, from
    the grace date on, may lower the size and change the rate, but not the lender's right to recall.
    Either way the new loan matures 33 calendar days after the renewal, rolled as in clause 1, and
    its grace date is the next business day. The deadline for a renewal is in a clearing-house
    manual, so every case renews at least three business days before maturity. Unless a case gives
    other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: An automatic renewal
      Given the trade date is <trade>
      And the quantity is 1000
      And the settled quantity is <settled>
      And the rate is 1.5%
      And the renewal is automatic
      And the renewal date is <renewed_on>
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id         | trade      | settled | renewed_on | next_quantity | next_rate | grace      | maturity   | catches                                    |
        | 054-IV-079 | 2024-07-19 | 0       | 2024-08-16 | 1000          | 1.5       | 2024-08-19 | 2024-09-18 | 33 days from the old maturity, or from D+1 |
        | 054-IV-080 | 2024-07-19 | 999     | 2024-08-16 | 1             | 1.5       | 2024-08-19 | 2024-09-18 | settled assets renewed                     |
        | 054-IV-081 | 2024-09-20 | 400     | 2024-10-18 | 600           | 1.5       | 2024-10-21 | 2024-11-21 | a new maturity left on 20 November         |
        | 054-IV-153 | 2024-07-19 | none    | 2024-08-16 | 1000          | 1.5       | 2024-08-19 | 2024-09-18 | an unstated settlement not read as 0       |

    @derived
    Scenario Outline: A manual renewal
      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is <renewed_on>
      And the new quantity is <new_quantity>
      And the new rate is <new_rate>%
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id         | renewed_on | new_quantity | new_rate | next_quantity | next_rate | grace      | maturity   | catches                                 |
        | 054-IV-082 | 2024-07-22 | 1000         | 2.34567  | 1000          | 2.34567   | 2024-07-23 | 2024-08-26 | the grace date or an equal size refused |
        | 054-IV-083 | 2024-08-08 | 1            | 0.75     | 1             | 0.75      | 2024-08-09 | 2024-09-10 | the old size or rate kept               |
        | 054-IV-154 | 2024-08-09 | none         | none     | 1000          | 1.5       | 2024-08-12 | 2024-09-11 | a renewal on the same terms refused     |
        | 054-IV-155 | 2024-08-08 | none         | 0.75     | 1000          | 0.75      | 2024-08-09 | 2024-09-10 | a size lost when only the rate changes  |
        | 054-IV-156 | 2024-08-08 | 600          | none     | 600           | 1.5       | 2024-08-09 | 2024-09-10 | a rate lost when only the size changes  |

    @derived @id.054-IV-157
    Scenario: A manual renewal that names no size takes what is open
      settled assets renewed by hand

      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the settled quantity is 400
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      When the loan is renewed
      Then the quantity is 600

    @derived
    Scenario Outline: A renewal matures on a business day with no session
      Given the trade date is 2024-11-01
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-11-21
      When the loan is renewed
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                |
        | 054-IV-084 | 2024-12-24 | a roll off 24 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                   |
        | 054-IV-085 | 2024-12-26 | a maturity on 24 December |

    @derived @id.054-IV-086
    Scenario: A manual renewal on the trade date is refused
      a renewal before the grace date

      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-07-19
      When the loan is renewed
      Then it is refused as before-window

    @derived @id.054-IV-190
    Scenario: A new rate with six decimals is refused
      the five decimals of clause 1 checked on a trade but not on a renewal

      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new rate is 2.345678%
      When the loan is renewed
      Then it is refused as too-many-decimals

    @derived
    Scenario Outline: A renewal of a larger loan, or of a closed one, is refused
      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the settled quantity is <settled>
      And the rate is 1.5%
      And the renewal is <renewal>
      And the renewal date is <renewed_on>
      And the new quantity is <new_quantity>
      When the loan is renewed
      Then it is refused as <reason>

      Examples:
        | id         | settled | renewal   | renewed_on | new_quantity | reason                | catches                             |
        | 054-IV-088 | 0       | manual    | 2024-08-08 | 1001         | quantity-exceeds-open | a larger loan                       |
        | 054-IV-090 | 1000    | automatic | 2024-08-16 | none         | nothing-to-renew      | a closed loan that renews by itself |
        | 054-IV-158 | none    | manual    | 2024-08-08 | 1001         | quantity-exceeds-open | no check without a settled quantity |

    @derived
    Scenario Outline: A manual renewal cannot choose its dates
      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new maturity is <new_maturity>
      And the new grace date is <new_grace>
      When the loan is renewed
      Then it is refused as term-not-changeable

      Examples:
        | id         | new_maturity | new_grace  | catches                               |
        | 054-IV-091 | 2024-10-15   | none       | a registered loan's agreed maturity   |
        | 054-IV-092 | none         | 2024-08-20 | a registered loan's agreed grace date |

    @derived @id.054-IV-152
    Scenario: A manual renewal cannot change the lender's right to recall
      a registered loan's agreed terms of early settlement

      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the renewal denies the lender the right to recall
      When the loan is renewed
      Then it is refused as term-not-changeable

    @derived
    Scenario Outline: A chain of renewals, each row starting from the result of the one before
      Given the trade date is <trade>
      And the loan <origin> from a renewal
      And the quantity is <quantity>
      And the settled quantity is <settled>
      And the rate is 3.25003%
      And the renewal is automatic
      And the renewal date is <renewed_on>
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id         | trade      | origin       | quantity | settled | renewed_on | next_quantity | next_rate | grace      | maturity   | catches                                    |
        | 054-IV-095 | 2024-09-13 | did not come | 50000    | 0       | 2024-10-11 | 50000         | 3.25003   | 2024-10-14 | 2024-11-13 | a new term counted from the old maturity   |
        | 054-IV-096 | 2024-10-11 | came         | 50000    | 12500   | 2024-11-08 | 37500         | 3.25003   | 2024-11-11 | 2024-12-11 | the first size carried on                  |
        | 054-IV-097 | 2024-11-08 | came         | 37500    | 0       | 2024-12-06 | 37500         | 3.25003   | 2024-12-09 | 2025-01-08 | a new term counted from the first trade    |
        | 054-IV-098 | 2024-12-06 | came         | 37500    | 17499   | 2025-01-03 | 20001         | 3.25003   | 2025-01-06 | 2025-02-05 | only the first partial settlement deducted |

    @derived
    Scenario Outline: Each link of that chain pays for its own days, on the quantity renewed
      Given the trade date is <trade>
      And the loan <origin> from a renewal
      And the end date is <end>
      And the loan's ending is renewal
      And the price is <price>
      And the quantity is <quantity>
      And the rate is 3.25003%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id         | trade      | origin       | end        | price | quantity | n  | amount  | catches                           |
        | 054-IV-099 | 2024-09-13 | did not come | 2024-10-11 | 21.37 | 50000    | 19 | 2579.73 | no D+1 lag on the first link      |
        | 054-IV-100 | 2024-10-11 | came         | 2024-11-08 | 22.05 | 37500    | 20 | 2101.57 | a D+1 lag on the second link      |
        | 054-IV-101 | 2024-11-08 | came         | 2024-12-06 | 19.84 | 37500    | 18 | 1701.62 | days counted from the first trade |
        | 054-IV-102 | 2024-12-06 | came         | 2025-01-03 | 20.66 | 20001    | 18 | 945.09  | 24 or 31 December left out        |

  @oc054.IV.5
  Rule: The borrower may cover all or part of the loan
    The annex does not say whether cover is ever compulsory, so that is not tested.

    Background:
      Given the quantity is 1000

    @derived
    Scenario Outline: Cover up to the size of the loan
      Given the covered quantity is <covered>
      And the borrower's margin <margin> sufficient
      When the loan is covered
      Then the uncovered quantity is <uncovered>

      Examples:
        | id         | covered | margin | uncovered | catches                      |
        | 054-IV-103 | 0       | is     | 1000      | a loan with no cover refused |
        | 054-IV-104 | 350     | is     | 650       | partial cover refused        |
        | 054-IV-105 | 1000    | is not | 0         | full cover refused           |

    @derived @id.054-IV-106
    Scenario: Cover above the size of the loan is refused
      a negative uncovered quantity

      Given the covered quantity is 1001
      And the borrower's margin is sufficient
      When the loan is covered
      Then it is refused as quantity-exceeds-open

  @oc054.IV.6
  Rule: Both the lender and the borrower post margin
    The amounts are in clearing-house manuals, and are not tested.

    @stated @id.054-IV-107
    Scenario: Who posts margin
      no margin from the lender, as for registered loans

      When the loan's terms are looked up
      Then the borrower posts margin
      And the lender posts margin

  @oc054.IV.9.a
  Rule: An extraordinary holiday postpones a maturity that falls in it or just after it
    A holiday during the loan takes away k business days. A maturity in it, or up to the third
    business day after it, moves on by k business days, but never past the fourth business day after
    the holiday. A D+1 settlement in the holiday moves to the first business day after it. Deadlines
    follow the maturity. The remuneration does not count the holiday.
    Unless a case gives other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday
    2024-08-21.

    @derived
    Scenario Outline: A holiday of one day
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays   | maturity   | catches                                              |
        | 054-IV-108 | 2024-08-21 | 2024-08-22 | a maturity left on the holiday                       |
        | 054-IV-109 | 2024-08-20 | 2024-08-22 | no move on the 1st day after, or a jump to the limit |
        | 054-IV-110 | 2024-08-16 | 2024-08-22 | the 3rd day after left out of the window             |
        | 054-IV-111 | 2024-08-15 | 2024-08-21 | the 4th day after taken into the window              |
        | 054-IV-112 | 2024-08-22 | 2024-08-21 | a move for a holiday after the maturity              |
        | 054-IV-113 | 2024-07-30 | 2024-08-21 | a move for any holiday during the loan               |
        | 054-IV-114 | 2024-08-18 | 2024-08-21 | a move for a Sunday, which was no business day       |

    @derived
    Scenario Outline: A holiday of several days
      Given the trade date is <trade>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | trade      | holidays                                                   | maturity   | catches                                                  |
        | 054-IV-115 | 2024-07-19 | 2024-08-19, 2024-08-20                                     | 2024-08-23 | a move of one day from the 1st day after two             |
        | 054-IV-116 | 2024-07-18 | 2024-08-16, 2024-08-19                                     | 2024-08-22 | a weekend counted in k, which is 2                       |
        | 054-IV-117 | 2024-07-19 | 2024-08-15, 2024-08-16                                     | 2024-08-22 | a window from the holiday's start, or no limit of 4 days |
        | 054-IV-118 | 2024-07-19 | 2024-08-14, 2024-08-15                                     | 2024-08-21 | a longer window for a longer holiday                     |
        | 054-IV-119 | 2024-07-19 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20             | 2024-08-26 | no limit on a move of 4 days from the 1st day after      |
        | 054-IV-120 | 2024-07-19 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21 | 2024-08-27 | no limit on a move of 5 days from inside the holiday     |

    @derived @id.054-IV-191
    Scenario: A second holiday falls on a maturity that is just past the first one's window
      a window one Dia Útil too long

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-15, 2024-08-21
      When the loan's dates are worked out
      Then the maturity is 2024-08-22

    @derived @probe.postponement-calendar
    Scenario Outline: The maturity is the first day of a two-day holiday
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-21, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id         | maturity   | catches                                 |
        | 054-IV-121 | 2024-08-23 | two days counted from the holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id         | maturity   | catches                               |
        | 054-IV-122 | 2024-08-26 | the second day of the holiday counted |

    @derived
    Scenario Outline: The maturity is inside a longer holiday
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id         | holidays                                                   | maturity   | catches                                   |
        | 054-IV-123 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-26 | three days counted from the holiday's end |
        | 054-IV-124 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-08-28 | a jump to the limit, across a weekend     |

      @reading.postponement-calendar.revised
      Examples:
        | id         | holidays                                                   | maturity   | catches                                  |
        | 054-IV-125 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-27 | the last day of the holiday counted      |
        | 054-IV-126 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-09-02 | five days counted past the 4th-day limit |

    @derived
    Scenario Outline: Two holidays during one loan
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays               | maturity   | catches                                  |
        | 054-IV-127 | 2024-07-30, 2024-08-20 | 2024-08-22 | the days of a distant holiday added to k |
        | 054-IV-128 | 2024-08-16, 2024-08-20 | 2024-08-23 | only the first of two holidays applied   |

    @derived @probe.successive-holidays
    Scenario Outline: A second holiday falls on the postponed maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-20, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id         | maturity   | catches                                     |
        | 054-IV-129 | 2024-08-23 | the second holiday both skipped and applied |

      @reading.successive-holidays.together
      Examples:
        | id         | maturity   | catches                                      |
        | 054-IV-130 | 2024-08-26 | the second holiday counted in the first move |

    @derived
    Scenario Outline: A second holiday falls in the first one's window
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-15, 2024-08-20
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id         | maturity   | catches                                        |
        | 054-IV-131 | 2024-08-22 | a first window stretched by the second holiday |

      @reading.successive-holidays.together
      Examples:
        | id         | maturity   | catches                                        |
        | 054-IV-132 | 2024-08-23 | the second holiday counted in the first window |

    @derived
    Scenario Outline: The second of two holidays lasts several days
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                           |
        | 054-IV-161 | 2024-07-30, 2024-08-19, 2024-08-20 | 2024-08-23 | the second holiday cut to its first day           |
        | 054-IV-162 | 2024-07-30, 2024-08-15, 2024-08-16 | 2024-08-22 | no limit on the second move                       |
        | 054-IV-163 | 2024-08-20, 2024-08-23, 2024-08-26 | 2024-08-22 | a move for a holiday after the postponed maturity |

      @reading.successive-holidays.in-turn
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-IV-164 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday skipped in the first move |

      @reading.successive-holidays.together
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-IV-165 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-27 | the second holiday counted in the first move |

      @reading.postponement-calendar.original
      Examples:
        | id         | holidays                           | maturity   | catches                                        |
        | 054-IV-166 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-23 | two days counted from the second holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id         | holidays                           | maturity   | catches                               |
        | 054-IV-167 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday's last day counted |

    @derived
    Scenario Outline: Three separate holidays near the maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                    |
        | 054-IV-168 | 2024-08-07, 2024-08-19, 2024-08-21 | 2024-08-23 | only the first two holidays applied        |
        | 054-IV-169 | 2024-08-21, 2024-08-23, 2024-08-27 | 2024-08-22 | holidays a business day apart taken as one |

      @reading.successive-holidays.in-turn
      Examples:
        | id         | holidays                           | maturity   | catches                                              |
        | 054-IV-170 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-26 | no move for a holiday after the scheduled maturity   |
        | 054-IV-171 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-23 | a move for a holiday that the maturity never reaches |

      @reading.successive-holidays.together
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-IV-172 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-27 | the third holiday counted in the second move |
        | 054-IV-173 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-28 | only the first two holidays skipped          |

    @derived
    Scenario Outline: Listed days that do not touch the loan
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                                |
        | 054-IV-174 | 2024-07-18, 2024-08-20             | 2024-08-22 | a list dropped at a day before the trade               |
        | 054-IV-175 | 2024-07-17, 2024-07-18, 2024-08-21 | 2024-08-22 | days before the trade counted in k                     |
        | 054-IV-176 | 2024-07-27, 2024-08-20             | 2024-08-22 | a list dropped at a Saturday                           |
        | 054-IV-177 | 2024-08-17, 2024-08-19             | 2024-08-22 | a Saturday counted in k, which is 1                    |
        | 054-IV-178 | 2024-07-18, 2024-08-22             | 2024-08-21 | a move for the business day on either side of the loan |

    @derived
    Scenario Outline: A holiday and the ordinary calendar
      Given the trade date is <trade>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | trade      | holidays               | maturity   | catches                                                   |
        | 054-IV-133 | 2024-07-19 | 2024-07-18             | 2024-08-21 | 33 days stretched by a holiday before the trade           |
        | 054-IV-134 | 2024-07-15 | 2024-08-16             | 2024-08-20 | a holiday applied before the roll from Saturday to Monday |
        | 054-IV-135 | 2025-11-26 | 2025-12-22             | 2025-12-29 | a window in trading days, which skips 24 December         |
        | 054-IV-136 | 2024-11-18 | 2024-12-19, 2024-12-20 | 2024-12-26 | a move in trading days, which skips 24 December           |

    @derived
    Scenario Outline: A holiday moves the maturity to a business day with no session
      Given the trade date is 2024-11-18
      And the extraordinary holidays are 2024-12-23
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                |
        | 054-IV-137 | 2024-12-24 | a roll off 24 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                        |
        | 054-IV-138 | 2024-12-26 | a maturity left on 24 December |

    @derived
    Scenario Outline: A holiday and the D+1 settlement
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the trade settlement is <settlement>

      Examples:
        | id         | holidays                           | settlement | catches                                            |
        | 054-IV-139 | 2024-07-22                         | 2024-07-23 | a settlement left on the holiday                   |
        | 054-IV-140 | 2024-07-22, 2024-07-23, 2024-07-24 | 2024-07-25 | a move past the 1st business day after the holiday |
        | 054-IV-141 | 2024-07-23                         | 2024-07-22 | a move for a holiday after the settlement          |
        | 054-IV-142 | 2024-07-18                         | 2024-07-22 | the maturity's window applied to a settlement      |
        | 054-IV-182 | 2024-07-18, 2024-07-20, 2024-07-22 | 2024-07-23 | a holiday missed behind days that do not count     |

    @derived
    Scenario Outline: The borrower's last day follows the maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>
      And the early settlement deadline is <deadline>

      Examples:
        | id         | holidays               | maturity   | deadline   | catches                                                |
        | 054-IV-143 | 2024-08-16             | 2024-08-22 | 2024-08-19 | a deadline left where it was                           |
        | 054-IV-144 | 2024-08-15, 2024-08-16 | 2024-08-22 | 2024-08-19 | a deadline moved by two days when the limit allows one |

    @derived @id.054-IV-145
    Scenario: The last day for a change follows the maturity
      a last day counted from the scheduled maturity

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-16
      When the loan's dates are worked out
      Then the maturity is 2024-08-22
      And the amendment deadline is 2024-08-20

    @derived
    Scenario Outline: An early settlement around a holiday
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is 400
      When early settlement is requested
      Then the settlement date is <settlement>
      And the remaining quantity is <remaining>

      Examples:
        | id         | holidays   | request    | settlement | remaining | catches                                     |
        | 054-IV-146 | 2024-08-16 | 2024-08-19 | 2024-08-20 | 600       | a request on the postponed deadline refused |
        | 054-IV-147 | 2024-07-30 | 2024-07-29 | 2024-07-31 | 600       | a settlement left on the holiday            |

    @derived @id.054-IV-148
    Scenario: A request after the postponed deadline is refused
      a deadline moved further than the maturity

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-16
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-08-20
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

    @derived @id.054-IV-149
    Scenario: The grace date skips a holiday
      a grace date left on the holiday

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-07-22
      When the loan's dates are worked out
      Then the grace date is 2024-07-23

    @derived
    Scenario Outline: A holiday moves the dates of a renewal's new loan
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      When the loan is renewed
      Then the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id         | holidays   | grace      | maturity   | catches                              |
        | 054-IV-180 | 2024-08-09 | 2024-08-12 | 2024-09-10 | a new grace date left on the holiday |
        | 054-IV-181 | 2024-09-10 | 2024-08-09 | 2024-09-11 | a new maturity left on the holiday   |

    @derived
    Scenario Outline: The remuneration leaves the holiday out
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      And the end date is 2024-08-15
      And the loan's ending is renewal
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id         | holidays                           | n  | amount   | catches                                             |
        | 054-IV-150 | 2024-07-26, 2024-07-29, 2024-08-07 | 15 | 19830.16 | a holiday paid for, or only one of several left out |
        | 054-IV-151 | 2024-07-22                         | 17 | 22480.51 | a count from the scheduled D+1                      |

    @derived @id.054-IV-179
    Scenario: The remuneration loses only the business days of the loan
      a day deducted for a Saturday, or for a holiday before the trade

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-07-18, 2024-07-27, 2024-08-07
      And the end date is 2024-08-15
      And the loan's ending is renewal
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is 17
      And the amount is 22480.51
