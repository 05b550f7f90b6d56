Feature: 054/2024, annex III: electronic loans settled on D0
  A loan traded on B3's screen for a standard term, which settles on the trade date and renews by
  itself.
  A business day is a Dia Útil. A trading day is one with a session at B3, which 24 December and the
  last business day of the year do not have.

  Background:
    Given the contract is electronic-d0

  @oc054.III.1.object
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
        | id          | asset      | catches                   |
        | 054-III-001 | share      | annex II's list of assets |
        | 054-III-002 | unit       | units left out            |
        | 054-III-003 | bdr        | BDRs left out             |
        | 054-III-004 | fund-quota | fund quotas left out      |

    @derived @id.054-III-005
    Scenario: A government bond is refused
      no check of the asset

      Given the asset is government-bond
      When the loan is submitted
      Then it is refused as asset-not-eligible

  @oc054.III.1.settlement
  Rule: The trade settles net on the trade date, and closes net
    Both legs enter the multilateral net balance.

    @stated @id.054-III-006
    Scenario: How the two legs settle
      a registered loan's gross opening

      When the loan's terms are looked up
      Then the opening settlement is net
      And the closing settlement is net

    @derived @id.054-III-007
    Scenario: The trade settles on its own day
      annex IV's D+1

      Given the trade date is 2024-07-19
      When the loan's dates are worked out
      Then the trade settlement is 2024-07-19

  @oc054.III.1.price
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
        | id          | trade      | prices                                                  | price | price_date | catches                                   |
        | 054-III-009 | 2024-06-12 | 2024-06-10: 24.87, 2024-06-11: 25.13, 2024-06-12: 25.46 | 25.13 | 2024-06-11 | the trade date's own price, or the oldest |
        | 054-III-010 | 2024-12-26 | 2024-12-20: 31.02, 2024-12-23: 30.77, 2024-12-26: 30.15 | 30.77 | 2024-12-23 | a look back of one calendar day           |
        | 054-III-011 | 2024-06-12 | 2024-05-20: 8.41, 2024-05-22: 8.09, 2024-06-13: 7.93    | 8.09  | 2024-05-22 | no fallback, or the nearest price in time |

    @derived @id.054-III-012
    Scenario: There is no earlier average price
      a price from the trade date or later

      Given the trade date is 2024-06-12
      And the average prices are 2024-06-12: 25.46, 2024-06-13: 25.90
      When the reference price is set
      Then it is refused as missing-market-data

  @oc054.III.1.rate
  Rule: The rate is freely agreed, with five decimals
    It is an effective yearly rate on a base of 252 business days. The decimals are those of the
    percentage.

    Background:
      Given the asset is share

    @derived @id.054-III-013
    Scenario: Five decimals are accepted
      a limit of four decimals, of five in the fraction, or on all the digits

      Given the rate is 135.23457%
      When the loan is submitted
      Then it is accepted

    @derived @id.054-III-014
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
        | id          | rate     | catches                                  |
        | 054-III-169 | 1.234565 | half a unit of the fifth decimal allowed |
        | 054-III-170 | 1.234561 | a small excess taken for rounding noise  |

    @derived @id.054-III-171
    Scenario: The rate moves in steps of one unit of the fifth decimal
      a coarser step, such as 0.00003

      Given the rate is 1.23457%
      When the loan is submitted
      Then it is accepted

  @oc054.III.1.grace
  Rule: The grace date is the business day after the trade or renewal
    Early settlement and renewal may be requested from that day on.

    @derived
    Scenario Outline: The grace date of a new loan
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the grace date is <grace>

      Examples:
        | id          | trade      | grace      | catches                                      |
        | 054-III-015 | 2024-06-11 | 2024-06-12 | the trade date itself                        |
        | 054-III-016 | 2025-02-28 | 2025-03-05 | a grace date on a weekend or during Carnival |
        | 054-III-017 | 2024-12-23 | 2024-12-24 | the next trading day                         |

    @derived @id.054-III-146
    Scenario: The grace date of a loan that came from a renewal
      no wait after a renewal

      Given the trade date is 2024-08-16
      And the loan came from a renewal
      When the loan's dates are worked out
      Then the grace date is 2024-08-19

  @oc054.III.1.maturity
  Rule: The maturity is 33 calendar days after the trade or renewal
    If that is not a business day, it moves on to the first day that is both a business day and a
    trading day. Whether a business day with no session also rolls is a reading.

    @derived @id.054-III-018
    Scenario: The 33rd day is a business day
      32 or 34 days, or 33 business days

      Given the trade date is 2024-06-13
      When the loan's dates are worked out
      Then the maturity is 2024-07-16

    @derived
    Scenario Outline: The 33rd day is not a business day
      Given the trade date is <trade>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | trade      | maturity   | catches                                                         |
        | 054-III-019 | 2024-07-29 | 2024-09-02 | a roll back from Saturday 31 August                             |
        | 054-III-020 | 2025-01-28 | 2025-03-05 | a roll from Sunday 2 March that stops during Carnival           |
        | 054-III-021 | 2024-11-22 | 2024-12-26 | a maturity on Christmas Day                                     |
        | 054-III-022 | 2029-11-19 | 2029-12-26 | a roll from 22 December that stops on the 24th, with no session |
        | 054-III-023 | 2029-11-26 | 2030-01-02 | a roll from 29 December that stops on the 31st, with no session |

    @derived @probe.maturity-without-trading
    Scenario Outline: The maturity is 24 December
      Given the trade date is 2024-11-21
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id          | maturity   | catches                   |
        | 054-III-024 | 2024-12-24 | a roll off a business day |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | maturity   | catches                             |
        | 054-III-025 | 2024-12-26 | a maturity on a day with no session |

    @derived
    Scenario Outline: The maturity is the year's last business day
      Given the trade date is 2025-11-28
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id          | maturity   | catches                |
        | 054-III-026 | 2025-12-31 | a roll off 31 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | maturity   | catches                                     |
        | 054-III-027 | 2026-01-02 | 24 December as the only day with no session |

  @oc054.III.2.i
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
        | id          | trade      | deadline   | catches                                          |
        | 054-III-030 | 2024-07-19 | 2024-08-16 | the registered loans' two days                   |
        | 054-III-031 | 2025-01-31 | 2025-02-26 | a count in calendar days, or through Carnival    |
        | 054-III-032 | 2024-11-29 | 2024-12-27 | a count in trading days, which skips 31 December |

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
        | id          | trade      | request    | requested | settlement | remaining | catches                  |
        | 054-III-033 | 2024-07-19 | 2024-07-22 | 1000      | 2024-07-23 | 0         | the grace date refused   |
        | 054-III-034 | 2024-07-19 | 2024-08-16 | 999       | 2024-08-19 | 1         | the last day refused     |
        | 054-III-035 | 2024-07-19 | 2024-08-02 | 1         | 2024-08-05 | 999       | settlement on a Saturday |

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
        | id          | settlement | catches                                         |
        | 054-III-172 | 2024-12-26 | settlement with no session, or on Christmas Day |

      @reading.no-session-settlement.text
      Examples:
        | id          | settlement | catches                     |
        | 054-III-036 | 2024-12-24 | a wait for the next session |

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
        | id          | settlement | catches                                     |
        | 054-III-173 | 2026-01-02 | 24 December as the only day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id          | settlement | catches                         |
        | 054-III-174 | 2025-12-31 | 31 December taken for a holiday |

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
        | id          | request    | requested | reason                | catches                         |
        | 054-III-037 | 2024-07-19 | 400       | before-window         | a request on the trade date     |
        | 054-III-038 | 2024-08-19 | 400       | after-deadline        | a request one business day late |
        | 054-III-039 | 2024-08-01 | 1001      | quantity-exceeds-open | more returned than is open      |

  @oc054.III.2.ii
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
        | id          | request    | requested | remaining | catches                                      |
        | 054-III-041 | 2024-07-22 | 1000      | 0         | a registered loan's need for an agreed right |
        | 054-III-042 | 2024-08-01 | 350       | 650       | a partial recall that closes the loan        |

    @derived @id.054-III-043
    Scenario: The lender's request is refused
      a grace date that binds only the borrower

      Given the request date is 2024-07-19
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as before-window

  @oc054.III.2.iii
  Rule: The remuneration compounds the rate over business days, and is truncated to cents
    The amount before tax is P x Q x ((1 + rate)^(n/252) - 1), with P the reference price and Q the
    quantity that is settled or renewed. Nothing is rounded on the way.
    At a renewal, n counts the business days after the trade date, up to and including the renewal.
    At an early settlement, the last day is left out (literal) or counted (full-term), by the
    reading. The annex gives no count at maturity.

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
        | id          | trade      | end        | price  | quantity | rate     | n  | amount      | catches                                              |
        | 054-III-044 | 2024-07-19 | 2024-08-16 | 37.43  | 125300   | 7.34567  | 20 | 26458.83    | the renewal day left out, or annex IV's D+1          |
        | 054-III-045 | 2024-07-19 | 2024-08-16 | 18.61  | 20595    | 2.71828  | 20 | 816.68      | rounding instead of truncating 816.689970            |
        | 054-III-046 | 2024-07-19 | 2024-08-16 | 18.61  | 20276    | 2.71828  | 20 | 804.04      | a shortened factor, which loses a cent of 804.040099 |
        | 054-III-047 | 2024-06-13 | 2024-07-10 | 112.79 | 8765431  | 84.99997 | 19 | 46936843.91 | simple interest, or a rounded rate or factor         |
        | 054-III-048 | 2024-06-11 | 2024-06-13 | 9.87   | 1        | 5.5      | 2  | 0.00        | a minimum of one cent                                |
        | 054-III-049 | 2024-06-11 | 2024-06-12 | 37.43  | 125300   | 7.34567  | 1  | 1319.40     | nothing paid on a renewal after one day              |
        | 054-III-050 | 2025-02-20 | 2025-03-14 | 37.43  | 125300   | 7.34567  | 14 | 18505.55    | Carnival counted, or Ash Wednesday left out          |
        | 054-III-051 | 2024-12-13 | 2025-01-08 | 37.43  | 125300   | 7.34567  | 16 | 21155.15    | a count in trading days, without 24 and 31 December  |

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
        | id          | today      | n  | amount   | catches             |
        | 054-III-053 | 2024-11-29 | 17 | 22480.51 | 20 November counted |

    @derived @probe.lending-days
    Scenario Outline: The days paid at an early settlement
      Given the trade date is 2024-06-10
      And the end date is 2024-06-20
      And the loan's ending is early
      And the price is 25.00
      And the quantity is 40000
      And the rate is 5%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      @reading.lending-days.literal
      Examples:
        | id          | n | amount  | catches              |
        | 054-III-054 | 7 | 1356.20 | the last day counted |

      @reading.lending-days.full-term
      Examples:
        | id          | n | amount  | catches               |
        | 054-III-055 | 8 | 1550.09 | the last day left out |

    @derived
    Scenario Outline: A renewed loan is settled early
      Given the trade date is 2024-07-19
      And the loan came from a renewal
      And the end date is 2024-08-07
      And the loan's ending is early
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      @reading.lending-days.literal
      Examples:
        | id          | n  | amount   | catches                              |
        | 054-III-056 | 12 | 15857.43 | a different count for a renewed loan |

      @reading.lending-days.full-term
      Examples:
        | id          | n  | amount   | catches                              |
        | 054-III-057 | 13 | 17181.30 | a different count for a renewed loan |

  @oc054.III.3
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
        | id          | trade      | deadline   | catches                                          |
        | 054-III-058 | 2024-07-19 | 2024-08-19 | the three days of an early settlement            |
        | 054-III-059 | 2024-11-29 | 2024-12-30 | a count in trading days, which skips 31 December |

    @derived
    Scenario Outline: A change is accepted
      Given the trade date is 2024-07-19
      And the request date is <request>
      And the term to change is custody-account
      When the amendment is requested
      Then it is accepted

      Examples:
        | id          | request    | catches               |
        | 054-III-060 | 2024-07-22 | the first day refused |
        | 054-III-061 | 2024-08-19 | the last day refused  |

    @derived
    Scenario Outline: A change is refused
      Given the trade date is 2024-07-19
      And the request date is <request>
      And the term to change is <term>
      When the amendment is requested
      Then it is refused as <reason>

      Examples:
        | id          | request    | term            | reason              | catches                                        |
        | 054-III-062 | 2024-07-19 | custody-account | before-window       | a change on the trade date                     |
        | 054-III-063 | 2024-08-20 | custody-account | after-deadline      | a change one business day late                 |
        | 054-III-065 | 2024-08-01 | grace-date      | term-not-changeable | a registered loan's changeable grace date      |
        | 054-III-066 | 2024-08-01 | lender-recall   | term-not-changeable | a registered loan's changeable right of recall |
        | 054-III-067 | 2024-08-01 | rate            | term-not-changeable | a new rate without a renewal                   |
        | 054-III-068 | 2024-08-01 | quantity        | term-not-changeable | a new size without a renewal                   |
        | 054-III-069 | 2024-08-01 | maturity        | term-not-changeable | a new maturity without a renewal               |

  @oc054.III.4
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
        | id          | trade      | settled | renewed_on | next_quantity | next_rate | grace      | maturity   | catches                              |
        | 054-III-071 | 2024-07-19 | 0       | 2024-08-16 | 1000          | 1.5       | 2024-08-19 | 2024-09-18 | 33 days from the old maturity        |
        | 054-III-072 | 2024-07-19 | 999     | 2024-08-16 | 1             | 1.5       | 2024-08-19 | 2024-09-18 | settled assets renewed               |
        | 054-III-073 | 2024-09-20 | 400     | 2024-10-18 | 600           | 1.5       | 2024-10-21 | 2024-11-21 | a new maturity left on 20 November   |
        | 054-III-140 | 2024-07-19 | none    | 2024-08-16 | 1000          | 1.5       | 2024-08-19 | 2024-09-18 | an unstated settlement not read as 0 |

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
        | id          | renewed_on | new_quantity | new_rate | next_quantity | next_rate | grace      | maturity   | catches                                 |
        | 054-III-074 | 2024-07-22 | 1000         | 2.34567  | 1000          | 2.34567   | 2024-07-23 | 2024-08-26 | the grace date or an equal size refused |
        | 054-III-075 | 2024-08-08 | 1            | 0.75     | 1             | 0.75      | 2024-08-09 | 2024-09-10 | the old size or rate kept               |
        | 054-III-141 | 2024-08-09 | none         | none     | 1000          | 1.5       | 2024-08-12 | 2024-09-11 | a renewal on the same terms refused     |
        | 054-III-142 | 2024-08-08 | none         | 0.75     | 1000          | 0.75      | 2024-08-09 | 2024-09-10 | a size lost when only the rate changes  |
        | 054-III-143 | 2024-08-08 | 600          | none     | 600           | 1.5       | 2024-08-09 | 2024-09-10 | a rate lost when only the size changes  |

    @derived @id.054-III-144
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
        | id          | maturity   | catches                |
        | 054-III-076 | 2024-12-24 | a roll off 24 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | maturity   | catches                   |
        | 054-III-077 | 2024-12-26 | a maturity on 24 December |

    @derived @id.054-III-078
    Scenario: A manual renewal on the trade date is refused
      a renewal before the grace date

      Given the trade date is 2024-07-19
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-07-19
      When the loan is renewed
      Then it is refused as before-window

    @derived @id.054-III-175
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
        | id          | settled | renewal   | renewed_on | new_quantity | reason                | catches                             |
        | 054-III-080 | 0       | manual    | 2024-08-08 | 1001         | quantity-exceeds-open | a larger loan                       |
        | 054-III-082 | 1000    | automatic | 2024-08-16 | none         | nothing-to-renew      | a closed loan that renews by itself |
        | 054-III-145 | none    | manual    | 2024-08-08 | 1001         | quantity-exceeds-open | no check without a settled quantity |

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
        | id          | new_maturity | new_grace  | catches                               |
        | 054-III-083 | 2024-10-15   | none       | a registered loan's agreed maturity   |
        | 054-III-084 | none         | 2024-08-20 | a registered loan's agreed grace date |

    @derived @id.054-III-139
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
        | id          | trade      | origin       | quantity | settled | renewed_on | next_quantity | next_rate | grace      | maturity   | catches                                    |
        | 054-III-087 | 2024-09-13 | did not come | 50000    | 0       | 2024-10-11 | 50000         | 3.25003   | 2024-10-14 | 2024-11-13 | a new term counted from the old maturity   |
        | 054-III-088 | 2024-10-11 | came         | 50000    | 12500   | 2024-11-08 | 37500         | 3.25003   | 2024-11-11 | 2024-12-11 | the first size carried on                  |
        | 054-III-089 | 2024-11-08 | came         | 37500    | 0       | 2024-12-06 | 37500         | 3.25003   | 2024-12-09 | 2025-01-08 | a new term counted from the first trade    |
        | 054-III-090 | 2024-12-06 | came         | 37500    | 17499   | 2025-01-03 | 20001         | 3.25003   | 2025-01-06 | 2025-02-05 | only the first partial settlement deducted |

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
        | id          | trade      | origin       | end        | price | quantity | n  | amount  | catches                            |
        | 054-III-091 | 2024-09-13 | did not come | 2024-10-11 | 21.37 | 50000    | 20 | 2715.68 | the renewal day left out           |
        | 054-III-092 | 2024-10-11 | came         | 2024-11-08 | 22.05 | 37500    | 20 | 2101.57 | the renewal day paid in both links |
        | 054-III-093 | 2024-11-08 | came         | 2024-12-06 | 19.84 | 37500    | 18 | 1701.62 | days counted from the first trade  |
        | 054-III-094 | 2024-12-06 | came         | 2025-01-03 | 20.66 | 20001    | 18 | 945.09  | 24 or 31 December left out         |

  @oc054.III.5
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
        | id          | covered | margin | uncovered | catches                      |
        | 054-III-095 | 0       | is     | 1000      | a loan with no cover refused |
        | 054-III-096 | 350     | is     | 650       | partial cover refused        |
        | 054-III-097 | 1000    | is not | 0         | full cover refused           |

    @derived @id.054-III-098
    Scenario: Cover above the size of the loan is refused
      a negative uncovered quantity

      Given the covered quantity is 1001
      And the borrower's margin is sufficient
      When the loan is covered
      Then it is refused as quantity-exceeds-open

  @oc054.III.6
  Rule: Both the lender and the borrower post margin
    The amounts are in clearing-house manuals, and are not tested.

    @stated @id.054-III-099
    Scenario: Who posts margin
      no margin from the lender, as for registered loans

      When the loan's terms are looked up
      Then the borrower posts margin
      And the lender posts margin

  @oc054.III.8.a
  Rule: An extraordinary holiday postpones a maturity that falls in it or just after it
    A holiday during the loan takes away k business days. A maturity in it, or up to the third
    business day after it, moves on by k business days, but never past the fourth business day after
    the holiday. Deadlines follow the maturity. The remuneration does not count the holiday.
    Unless a case gives other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday
    2024-08-21.

    @derived
    Scenario Outline: A holiday of one day
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | holidays   | maturity   | catches                                              |
        | 054-III-100 | 2024-08-21 | 2024-08-22 | a maturity left on the holiday                       |
        | 054-III-101 | 2024-08-20 | 2024-08-22 | no move on the 1st day after, or a jump to the limit |
        | 054-III-102 | 2024-08-16 | 2024-08-22 | the 3rd day after left out of the window             |
        | 054-III-103 | 2024-08-15 | 2024-08-21 | the 4th day after taken into the window              |
        | 054-III-104 | 2024-08-22 | 2024-08-21 | a move for a holiday after the maturity              |
        | 054-III-105 | 2024-07-30 | 2024-08-21 | a move for any holiday during the loan               |
        | 054-III-106 | 2024-08-18 | 2024-08-21 | a move for a Sunday, which was no business day       |

    @derived
    Scenario Outline: A holiday of several days
      Given the trade date is <trade>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | trade      | holidays                                                   | maturity   | catches                                                  |
        | 054-III-107 | 2024-07-19 | 2024-08-19, 2024-08-20                                     | 2024-08-23 | a move of one day from the 1st day after two             |
        | 054-III-108 | 2024-07-18 | 2024-08-16, 2024-08-19                                     | 2024-08-22 | a weekend counted in k, which is 2                       |
        | 054-III-109 | 2024-07-19 | 2024-08-15, 2024-08-16                                     | 2024-08-22 | a window from the holiday's start, or no limit of 4 days |
        | 054-III-110 | 2024-07-19 | 2024-08-14, 2024-08-15                                     | 2024-08-21 | a longer window for a longer holiday                     |
        | 054-III-111 | 2024-07-19 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20             | 2024-08-26 | no limit on a move of 4 days from the 1st day after      |
        | 054-III-112 | 2024-07-19 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21 | 2024-08-27 | no limit on a move of 5 days from inside the holiday     |

    @derived @id.054-III-176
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
        | id          | maturity   | catches                                 |
        | 054-III-113 | 2024-08-23 | two days counted from the holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id          | maturity   | catches                               |
        | 054-III-114 | 2024-08-26 | the second day of the holiday counted |

    @derived
    Scenario Outline: The maturity is inside a longer holiday
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id          | holidays                                                   | maturity   | catches                                   |
        | 054-III-115 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-26 | three days counted from the holiday's end |
        | 054-III-116 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-08-28 | a jump to the limit, across a weekend     |

      @reading.postponement-calendar.revised
      Examples:
        | id          | holidays                                                   | maturity   | catches                                  |
        | 054-III-117 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-27 | the last day of the holiday counted      |
        | 054-III-118 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-09-02 | five days counted past the 4th-day limit |

    @derived
    Scenario Outline: Two holidays during one loan
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | holidays               | maturity   | catches                                  |
        | 054-III-119 | 2024-07-30, 2024-08-20 | 2024-08-22 | the days of a distant holiday added to k |
        | 054-III-120 | 2024-08-16, 2024-08-20 | 2024-08-23 | only the first of two holidays applied   |

    @derived @probe.successive-holidays
    Scenario Outline: A second holiday falls on the postponed maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-20, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id          | maturity   | catches                                     |
        | 054-III-121 | 2024-08-23 | the second holiday both skipped and applied |

      @reading.successive-holidays.together
      Examples:
        | id          | maturity   | catches                                      |
        | 054-III-122 | 2024-08-26 | the second holiday counted in the first move |

    @derived
    Scenario Outline: A second holiday falls in the first one's window
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-15, 2024-08-20
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id          | maturity   | catches                                        |
        | 054-III-123 | 2024-08-22 | a first window stretched by the second holiday |

      @reading.successive-holidays.together
      Examples:
        | id          | maturity   | catches                                        |
        | 054-III-124 | 2024-08-23 | the second holiday counted in the first window |

    @derived
    Scenario Outline: The second of two holidays lasts several days
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | holidays                           | maturity   | catches                                           |
        | 054-III-147 | 2024-07-30, 2024-08-19, 2024-08-20 | 2024-08-23 | the second holiday cut to its first day           |
        | 054-III-148 | 2024-07-30, 2024-08-15, 2024-08-16 | 2024-08-22 | no limit on the second move                       |
        | 054-III-149 | 2024-08-20, 2024-08-23, 2024-08-26 | 2024-08-22 | a move for a holiday after the postponed maturity |

      @reading.successive-holidays.in-turn
      Examples:
        | id          | holidays                           | maturity   | catches                                      |
        | 054-III-150 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday skipped in the first move |

      @reading.successive-holidays.together
      Examples:
        | id          | holidays                           | maturity   | catches                                      |
        | 054-III-151 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-27 | the second holiday counted in the first move |

      @reading.postponement-calendar.original
      Examples:
        | id          | holidays                           | maturity   | catches                                        |
        | 054-III-152 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-23 | two days counted from the second holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id          | holidays                           | maturity   | catches                               |
        | 054-III-153 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday's last day counted |

    @derived
    Scenario Outline: Three separate holidays near the maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | holidays                           | maturity   | catches                                    |
        | 054-III-154 | 2024-08-07, 2024-08-19, 2024-08-21 | 2024-08-23 | only the first two holidays applied        |
        | 054-III-155 | 2024-08-21, 2024-08-23, 2024-08-27 | 2024-08-22 | holidays a business day apart taken as one |

      @reading.successive-holidays.in-turn
      Examples:
        | id          | holidays                           | maturity   | catches                                              |
        | 054-III-156 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-26 | no move for a holiday after the scheduled maturity   |
        | 054-III-157 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-23 | a move for a holiday that the maturity never reaches |

      @reading.successive-holidays.together
      Examples:
        | id          | holidays                           | maturity   | catches                                      |
        | 054-III-158 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-27 | the third holiday counted in the second move |
        | 054-III-159 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-28 | only the first two holidays skipped          |

    @derived
    Scenario Outline: Listed days that do not touch the loan
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | holidays                           | maturity   | catches                                                |
        | 054-III-160 | 2024-07-18, 2024-08-20             | 2024-08-22 | a list dropped at a day before the trade               |
        | 054-III-161 | 2024-07-17, 2024-07-18, 2024-08-21 | 2024-08-22 | days before the trade counted in k                     |
        | 054-III-162 | 2024-07-27, 2024-08-20             | 2024-08-22 | a list dropped at a Saturday                           |
        | 054-III-163 | 2024-08-17, 2024-08-19             | 2024-08-22 | a Saturday counted in k, which is 1                    |
        | 054-III-164 | 2024-07-18, 2024-08-22             | 2024-08-21 | a move for the business day on either side of the loan |

    @derived
    Scenario Outline: A holiday and the ordinary calendar
      Given the trade date is <trade>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id          | trade      | holidays               | maturity   | catches                                                   |
        | 054-III-125 | 2024-07-19 | 2024-07-18             | 2024-08-21 | 33 days stretched by a holiday before the trade           |
        | 054-III-126 | 2024-07-15 | 2024-08-16             | 2024-08-20 | a holiday applied before the roll from Saturday to Monday |
        | 054-III-127 | 2025-11-26 | 2025-12-22             | 2025-12-29 | a window in trading days, which skips 24 December         |
        | 054-III-128 | 2024-11-18 | 2024-12-19, 2024-12-20 | 2024-12-26 | a move in trading days, which skips 24 December           |

    @derived
    Scenario Outline: A holiday moves the maturity to a business day with no session
      Given the trade date is 2024-11-18
      And the extraordinary holidays are 2024-12-23
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id          | maturity   | catches                |
        | 054-III-129 | 2024-12-24 | a roll off 24 December |

      @reading.maturity-without-trading.rolls
      Examples:
        | id          | maturity   | catches                        |
        | 054-III-130 | 2024-12-26 | a maturity left on 24 December |

    @derived
    Scenario Outline: The borrower's last day follows the maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>
      And the early settlement deadline is <deadline>

      Examples:
        | id          | holidays               | maturity   | deadline   | catches                                                |
        | 054-III-131 | 2024-08-16             | 2024-08-22 | 2024-08-19 | a deadline left where it was                           |
        | 054-III-132 | 2024-08-15, 2024-08-16 | 2024-08-22 | 2024-08-19 | a deadline moved by two days when the limit allows one |

    @derived @id.054-III-133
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
        | id          | holidays   | request    | settlement | remaining | catches                                     |
        | 054-III-134 | 2024-08-16 | 2024-08-19 | 2024-08-20 | 600       | a request on the postponed deadline refused |
        | 054-III-135 | 2024-07-30 | 2024-07-29 | 2024-07-31 | 600       | a settlement left on the holiday            |

    @derived @id.054-III-136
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

    @derived @id.054-III-137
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
        | id          | holidays   | grace      | maturity   | catches                              |
        | 054-III-166 | 2024-08-09 | 2024-08-12 | 2024-09-10 | a new grace date left on the holiday |
        | 054-III-167 | 2024-09-10 | 2024-08-09 | 2024-09-11 | a new maturity left on the holiday   |

    @derived @id.054-III-138
    Scenario: The remuneration leaves the holiday out
      a holiday paid for, or only one of several left out

      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-07-26, 2024-07-29, 2024-08-07
      And the end date is 2024-08-15
      And the loan's ending is renewal
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is 16
      And the amount is 21155.15

    @derived @id.054-III-165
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
      Then the number of days is 18
      And the amount is 23806.25
