Feature: 054/2024, annex I: registered loans
  A loan of shares, units, BDRs or fund quotas that the parties agree between themselves and
  register with B3.
  A business day is a Dia Útil. A trading day is one with a session at B3, which 24 December and the
  last business day of the year do not have.

  Background:
    Given the contract is registered

  @oc054.I.1.object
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
        | id        | asset      | catches                   |
        | 054-I-001 | share      | annex II's list of assets |
        | 054-I-002 | unit       | units left out            |
        | 054-I-003 | bdr        | BDRs left out             |
        | 054-I-004 | fund-quota | fund quotas left out      |

    @derived @id.054-I-005
    Scenario: A government bond is refused
      no check of the asset

      Given the asset is government-bond
      When the loan is submitted
      Then it is refused as asset-not-eligible

  @oc054.I.1.settlement
  Rule: The loan opens gross on the day of registration, and closes net
    The opening leg goes through gross settlement. The closing leg enters the multilateral net
    balance.

    @stated @id.054-I-006
    Scenario: How the two legs settle
      one way of settling for both legs

      When the loan's terms are looked up
      Then the opening settlement is gross
      And the closing settlement is net

    @derived @id.054-I-007
    Scenario: The trade settles on its own day
      annex IV's D+1

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      When the loan's dates are worked out
      Then the trade settlement is 2024-07-19

  @oc054.I.1.price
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
        | id        | trade      | prices                                                  | price | price_date | catches                                   |
        | 054-I-009 | 2024-06-12 | 2024-06-10: 24.87, 2024-06-11: 25.13, 2024-06-12: 25.46 | 25.13 | 2024-06-11 | the trade date's own price, or the oldest |
        | 054-I-010 | 2024-12-26 | 2024-12-20: 31.02, 2024-12-23: 30.77, 2024-12-26: 30.15 | 30.77 | 2024-12-23 | a look back of one calendar day           |
        | 054-I-011 | 2024-06-12 | 2024-05-20: 8.41, 2024-05-22: 8.09, 2024-06-13: 7.93    | 8.09  | 2024-05-22 | no fallback, or the nearest price in time |

    @derived @id.054-I-012
    Scenario: There is no earlier average price
      a price from the trade date or later

      Given the trade date is 2024-06-12
      And the average prices are 2024-06-12: 25.46, 2024-06-13: 25.90
      When the reference price is set
      Then it is refused as missing-market-data

  @oc054.I.1.rate
  Rule: The rate is freely agreed, with five decimals
    It is an effective yearly rate on a base of 252 business days. The decimals are those of the
    percentage.

    Background:
      Given the asset is share

    @derived @id.054-I-013
    Scenario: Five decimals are accepted
      a limit of four decimals, of five in the fraction, or on all the digits

      Given the rate is 135.23457%
      When the loan is submitted
      Then it is accepted

    @derived @id.054-I-014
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
        | id        | rate     | catches                                  |
        | 054-I-193 | 1.234565 | half a unit of the fifth decimal allowed |
        | 054-I-194 | 1.234561 | a small excess taken for rounding noise  |

    @derived @id.054-I-195
    Scenario: The rate moves in steps of one unit of the fifth decimal
      a coarser step, such as 0.00003

      Given the rate is 1.23457%
      When the loan is submitted
      Then it is accepted

  @oc054.I.1.grace
  Rule: The grace date lies from the next business day to the maturity
    The parties choose it within those limits. Early settlement and renewal may be requested from
    that day on.

    @derived
    Scenario Outline: An agreed grace date within the limits stands
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      And the agreed grace date is <agreed_grace>
      When the loan's dates are worked out
      Then the grace date is <grace>

      Examples:
        | id        | trade      | agreed     | agreed_grace | grace      | catches                                          |
        | 054-I-015 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-07-22 | the earliest day refused                         |
        | 054-I-016 | 2024-07-19 | 2024-08-21 | 2024-08-21   | 2024-08-21 | the maturity refused, or the agreed date ignored |
        | 054-I-017 | 2024-12-23 | 2025-01-27 | 2024-12-24   | 2024-12-24 | a minimum counted in trading days                |

    @derived
    Scenario Outline: An agreed grace date outside the limits is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      When the loan's dates are worked out
      Then it is refused as grace-date-out-of-range

      Examples:
        | id        | agreed_grace | catches                         |
        | 054-I-018 | 2024-07-19   | a grace date on the trade date  |
        | 054-I-019 | 2024-08-22   | a grace date after the maturity |

    @derived @id.054-I-020
    Scenario: The earliest grace date
      a grace date on a weekend or during Carnival

      Given the trade date is 2025-02-28
      And the agreed maturity is 2025-04-02
      When the loan's dates are worked out
      Then the grace date is 2025-03-05

  @oc054.I.1.maturity
  Rule: The maturity is agreed, from one business day to two years after registration
    A maturity that is not a business day moves on to the first day that is both a business day and
    a trading day. The annex prints that roll in the row of the grace date. Whether a business day
    with no session also rolls is a reading.

    @derived
    Scenario Outline: A term within the limits stands
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | trade      | agreed     | maturity   | catches                                |
        | 054-I-021 | 2024-06-11 | 2024-06-12 | 2024-06-12 | a minimum above one business day       |
        | 054-I-022 | 2024-06-10 | 2026-06-10 | 2026-06-10 | exactly two years refused              |
        | 054-I-023 | 2026-03-10 | 2028-03-10 | 2028-03-10 | two years taken as 730 days (here 731) |

    @derived
    Scenario Outline: A term outside the limits is refused
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then it is refused as <reason>

      Examples:
        | id        | trade      | agreed     | reason         | catches                               |
        | 054-I-024 | 2024-06-11 | 2024-06-11 | term-too-short | a loan that matures on its trade date |
        | 054-I-025 | 2024-06-10 | 2026-06-11 | term-too-long  | two years and a day                   |

    @derived
    Scenario Outline: A maturity that is not a business day rolls forward
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | trade      | agreed     | maturity   | catches                                                  |
        | 054-I-026 | 2024-07-19 | 2024-08-31 | 2024-09-02 | a roll back to Friday, or one kept within the month      |
        | 054-I-027 | 2025-01-10 | 2025-03-02 | 2025-03-05 | a roll that stops during Carnival                        |
        | 054-I-028 | 2029-11-19 | 2029-12-22 | 2029-12-26 | a roll that stops on Monday 24 December, with no session |
        | 054-I-029 | 2029-11-26 | 2029-12-29 | 2030-01-02 | a roll that stops on Monday 31 December, with no session |
        | 054-I-035 | 2024-10-18 | 2024-11-20 | 2024-11-21 | a calendar without 20 November, a holiday from 2024      |

    @derived @probe.maturity-without-trading
    Scenario Outline: The maturity is 24 December
      Given the trade date is 2024-11-21
      And the agreed maturity is 2024-12-24
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id        | maturity   | catches                                  |
        | 054-I-030 | 2024-12-24 | 24 December taken for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id        | maturity   | catches                             |
        | 054-I-031 | 2024-12-26 | a maturity on a day with no session |

    @derived
    Scenario Outline: The maturity is the year's last business day
      Given the trade date is 2025-11-28
      And the agreed maturity is 2025-12-31
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id        | maturity   | catches                                  |
        | 054-I-032 | 2025-12-31 | 31 December taken for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id        | maturity   | catches                                     |
        | 054-I-033 | 2026-01-02 | 24 December as the only day with no session |

  @oc054.I.2.i
  Rule: At maturity the borrower returns the assets and pays the remuneration
    The amount is that of clause 2.iv, P x Q x ((1 + rate)^(n/252) - 1) truncated to cents, on the
    whole open quantity. By the reading, n counts the business days after the trade date without the
    maturity (literal) or with it (full-term).

    @derived
    Scenario Outline: The remuneration due at maturity
      Given the trade date is <trade>
      And the end date is <end>
      And the loan's ending is maturity
      And the price is <price>
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      @reading.lending-days.literal
      Examples:
        | id        | trade      | end        | price | quantity | rate    | n   | amount   | catches                       |
        | 054-I-036 | 2024-07-19 | 2024-08-21 | 37.43 | 125300   | 7.34567 | 22  | 29112.91 | the last day counted          |
        | 054-I-037 | 2024-06-11 | 2024-06-12 | 37.43 | 125300   | 7.34567 | 0   | 0.00     | a minimum of one day          |
        | 054-I-038 | 2024-06-03 | 2025-06-03 | 25.00 | 1000     | 1.5     | 251 | 373.50   | a full year paid for 251 days |

      @reading.lending-days.full-term
      Examples:
        | id        | trade      | end        | price | quantity | rate    | n   | amount   | catches                           |
        | 054-I-039 | 2024-07-19 | 2024-08-21 | 37.43 | 125300   | 7.34567 | 23  | 30440.51 | the last day left out             |
        | 054-I-040 | 2024-06-11 | 2024-06-12 | 37.43 | 125300   | 7.34567 | 1   | 1319.40  | nothing paid on a one-day loan    |
        | 054-I-041 | 2024-06-03 | 2025-06-03 | 25.00 | 1000     | 1.5     | 252 | 375.00   | 374.99 from binary floating point |

  @oc054.I.2.ii
  Rule: The borrower may settle early, from the grace date to the second business day before maturity
    The request may cover all or part of the open quantity, and settles on the next business day.
    Whether it waits for the next session when that day has none is a reading.
    Unless a case gives other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday
    2024-08-21.

    @derived
    Scenario Outline: The borrower's last day
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the early settlement deadline is <deadline>

      Examples:
        | id        | trade      | agreed     | deadline   | catches                                          |
        | 054-I-042 | 2024-07-19 | 2024-08-21 | 2024-08-19 | the electronic loans' three days                 |
        | 054-I-043 | 2025-01-31 | 2025-03-05 | 2025-02-27 | a count in calendar days, or through Carnival    |
        | 054-I-044 | 2024-11-29 | 2025-01-02 | 2024-12-30 | a count in trading days, which skips 31 December |

    @derived
    Scenario Outline: The borrower's request is accepted
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      And the agreed grace date is <agreed_grace>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then the settlement date is <settlement>
      And the remaining quantity is <remaining>

      Examples:
        | id        | trade      | agreed     | agreed_grace | request    | requested | settlement | remaining | catches                  |
        | 054-I-045 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-07-22 | 1000      | 2024-07-23 | 0         | the grace date refused   |
        | 054-I-046 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-08-19 | 999       | 2024-08-20 | 1         | the last day refused     |
        | 054-I-047 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-08-02 | 1         | 2024-08-05 | 999       | settlement on a Saturday |

    @derived @probe.no-session-settlement
    Scenario Outline: An early settlement is due on 24 December
      Given the trade date is 2024-12-13
      And the agreed maturity is 2025-01-15
      And the agreed grace date is 2024-12-16
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-12-23
      And the requested quantity is 350
      When early settlement is requested
      Then the settlement date is <settlement>

      @reading.no-session-settlement.b3
      Examples:
        | id        | settlement | catches                                          |
        | 054-I-196 | 2024-12-26 | a settlement on Christmas Day, or a session late |

      @reading.no-session-settlement.text
      Examples:
        | id        | settlement | catches                                  |
        | 054-I-048 | 2024-12-24 | 24 December taken for a national holiday |

    @derived
    Scenario Outline: An early settlement is due on the year's last business day
      Given the trade date is 2025-12-12
      And the agreed maturity is 2026-01-14
      And the agreed grace date is 2025-12-15
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2025-12-30
      And the requested quantity is 350
      When early settlement is requested
      Then the settlement date is <settlement>

      @reading.no-session-settlement.b3
      Examples:
        | id        | settlement | catches                                     |
        | 054-I-198 | 2026-01-02 | 24 December as the only day with no session |

      @reading.no-session-settlement.text
      Examples:
        | id        | settlement | catches                                  |
        | 054-I-197 | 2025-12-31 | 31 December taken for a national holiday |

    @derived
    Scenario Outline: The borrower's request is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then it is refused as <reason>

      Examples:
        | id        | agreed_grace | request    | requested | reason                | catches                         |
        | 054-I-049 | 2024-07-22   | 2024-07-19 | 400       | before-window         | a request on the trade date     |
        | 054-I-050 | 2024-08-01   | 2024-07-31 | 400       | before-window         | an agreed grace date ignored    |
        | 054-I-051 | 2024-07-22   | 2024-08-20 | 400       | after-deadline        | a request one business day late |
        | 054-I-052 | 2024-07-22   | 2024-08-01 | 1001      | quantity-exceeds-open | more returned than is open      |
        | 054-I-161 | none         | 2024-07-19 | 400       | before-window         | no grace date taken as no wait  |

  @oc054.I.2.iii
  Rule: The lender may call for early settlement only if the loan says so
    The request may cover all or part of the open quantity, from the grace date on. The lender's
    last day and the time for delivery are in a clearing-house manual, and are not tested.

    Background:
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the request comes from the lender

    @derived
    Scenario Outline: The lender's request is accepted
      Given the agreed grace date is 2024-07-22
      And the lender may recall the loan
      And the request date is <request>
      And the requested quantity is <requested>
      When early settlement is requested
      Then the remaining quantity is <remaining>

      Examples:
        | id        | request    | requested | remaining | catches                               |
        | 054-I-054 | 2024-07-22 | 1000      | 0         | the grace date refused                |
        | 054-I-055 | 2024-08-01 | 350       | 650       | a partial recall that closes the loan |

    @derived
    Scenario Outline: The lender's request is refused
      Given the agreed grace date is <agreed_grace>
      And the lender <recall> recall the loan
      And the request date is <request>
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as <reason>

      Examples:
        | id        | agreed_grace | recall  | request    | reason            | catches                                   |
        | 054-I-056 | 2024-07-22   | may not | 2024-08-01 | recall-not-agreed | an electronic loan's unconditional right  |
        | 054-I-057 | 2024-08-01   | may     | 2024-07-31 | before-window     | a grace date that binds only the borrower |
        | 054-I-162 | none         | may     | 2024-07-19 | before-window     | no grace date taken as no wait            |

    @derived @id.054-I-163
    Scenario: A loan that is silent on recall gives the lender no such right
      a right to recall assumed where none was agreed

      Given the request date is 2024-08-01
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as recall-not-agreed

    @derived @id.054-I-192
    Scenario: The lender cannot call on the day after the maturity
      a request refused on the maturity alone, or never; this loan matures on Wednesday 21 August

      Given the lender may recall the loan
      And the request date is 2024-08-22
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

  @oc054.I.2.iv
  Rule: The remuneration compounds the rate over business days, and is truncated to cents
    The amount before tax is P x Q x ((1 + rate)^(n/252) - 1), with P the reference price and Q the
    quantity that is settled or renewed. Nothing is rounded on the way.
    At a renewal, n counts the business days after the trade date, up to and including the renewal.
    At an early settlement, the last day is left out (literal) or counted (full-term), by the
    reading.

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
        | id        | trade      | end        | price  | quantity | rate     | n  | amount      | catches                                              |
        | 054-I-058 | 2024-07-19 | 2024-08-16 | 37.43  | 125300   | 7.34567  | 20 | 26458.83    | the renewal day left out, or annex IV's D+1          |
        | 054-I-059 | 2024-07-19 | 2024-08-16 | 18.61  | 20595    | 2.71828  | 20 | 816.68      | rounding instead of truncating 816.689970            |
        | 054-I-060 | 2024-07-19 | 2024-08-16 | 18.61  | 20276    | 2.71828  | 20 | 804.04      | a shortened factor, which loses a cent of 804.040099 |
        | 054-I-061 | 2024-06-13 | 2024-07-10 | 112.79 | 8765431  | 84.99997 | 19 | 46936843.91 | simple interest, or a rounded rate or factor         |
        | 054-I-062 | 2024-06-11 | 2024-06-13 | 9.87   | 1        | 5.5      | 2  | 0.00        | a minimum of one cent                                |
        | 054-I-063 | 2024-06-11 | 2024-06-12 | 37.43  | 125300   | 7.34567  | 1  | 1319.40     | nothing paid on a renewal after one day              |
        | 054-I-064 | 2025-02-20 | 2025-03-14 | 37.43  | 125300   | 7.34567  | 14 | 18505.55    | Carnival counted, or Ash Wednesday left out          |
        | 054-I-065 | 2024-12-13 | 2025-01-08 | 37.43  | 125300   | 7.34567  | 16 | 21155.15    | a count in trading days, without 24 and 31 December  |

    @derived
    Scenario Outline: An exact result loses no cent
      Given the trade date is 2024-06-03
      And the end date is <end>
      And the loan's ending is renewal
      And the price is 25.00
      And the quantity is 1000
      And the rate is <rate>%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id        | end        | rate   | n   | amount | catches                           |
        | 054-I-066 | 2025-06-03 | 1.5    | 252 | 375.00 | 374.99 from binary floating point |
        | 054-I-067 | 2024-11-28 | 3.0225 | 126 | 375.00 | a square root just short of 1.015 |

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
        | id        | n | amount  | catches              |
        | 054-I-070 | 7 | 1356.20 | the last day counted |

      @reading.lending-days.full-term
      Examples:
        | id        | n | amount  | catches               |
        | 054-I-071 | 8 | 1550.09 | the last day left out |

    @published @reading.lending-days.literal
    Scenario Outline: Two real loans are settled early
      The figures are from a borrower's note of 2024-02-08, two months older than the circular. The
      price is the loan's value over its quantity. The note names no mode, but its fees are those of
      a registered loan.

      Given the trade date is <trade>
      And the end date is 2024-02-08
      And the loan's ending is early
      And the price is <price>
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lender's remuneration is calculated
      Then the amount is <amount>

      Examples:
        | id        | trade      | price | quantity | rate | amount | catches                                                          |
        | 054-I-199 | 2024-02-02 | 14.05 | 1100     | 1.20 | 2.19   | BRFS3 on 2024-02-08: the weekend or the last day counted (n = 3) |
        | 054-I-200 | 2024-02-05 | 22.29 | 700      | 0.09 | 0.11   | EMBR3 on 2024-02-08: a rate of 0.09% taken as 9% (n = 2)         |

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
        | id        | n  | amount   | catches                              |
        | 054-I-072 | 12 | 15857.43 | a different count for a renewed loan |

      @reading.lending-days.full-term
      Examples:
        | id        | n  | amount   | catches                              |
        | 054-I-073 | 13 | 17181.30 | a different count for a renewed loan |

  @oc054.I.3
  Rule: A loan may be cancelled only on the day of its registration
    One party asks, the other must agree, and B3 must authorise it.

    Background:
      Given the trade date is 2024-06-11

    @derived @id.054-I-074
    Scenario: A cancellation on the day, with both consents
      every cancellation refused

      Given the request date is 2024-06-11
      And the counterparty agrees
      And B3 authorises it
      When cancellation is requested
      Then it is accepted

    @derived
    Scenario Outline: A cancellation is refused
      Given the request date is <request>
      And the counterparty <counterparty>
      And B3 <b3> it
      When cancellation is requested
      Then it is refused as <reason>

      Examples:
        | id        | request    | counterparty   | b3                 | reason          | catches                        |
        | 054-I-075 | 2024-06-12 | agrees         | authorises         | after-deadline  | a cancellation on the next day |
        | 054-I-076 | 2024-06-11 | does not agree | authorises         | consent-missing | a one-sided cancellation       |
        | 054-I-077 | 2024-06-11 | agrees         | does not authorise | consent-missing | a cancellation without B3      |

  @oc054.I.4
  Rule: The grace date, the lender's right to settle early and the custody account may be changed
    A change may be requested from the business day after the trade to two business days before
    maturity, whatever the grace date. Unless a case gives other dates, the loan is made on Friday
    2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: The last day for a change
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the amendment deadline is <deadline>

      Examples:
        | id        | trade      | agreed     | deadline   | catches                                          |
        | 054-I-078 | 2024-07-19 | 2024-08-21 | 2024-08-19 | annex II's one day                               |
        | 054-I-079 | 2024-11-29 | 2025-01-02 | 2024-12-30 | a count in trading days, which skips 31 December |

    @derived
    Scenario Outline: A change is accepted
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      And the request date is <request>
      And the term to change is <term>
      When the amendment is requested
      Then it is accepted

      Examples:
        | id        | agreed_grace | request    | term            | catches                               |
        | 054-I-080 | none         | 2024-07-22 | custody-account | the first day refused                 |
        | 054-I-081 | none         | 2024-08-19 | custody-account | the last day refused                  |
        | 054-I-082 | 2024-08-12   | 2024-08-01 | grace-date      | a window that opens on the grace date |
        | 054-I-083 | none         | 2024-08-01 | lender-recall   | the electronic loans' shorter list    |

    @derived
    Scenario Outline: A change is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the request date is <request>
      And the term to change is <term>
      When the amendment is requested
      Then it is refused as <reason>

      Examples:
        | id        | request    | term            | reason              | catches                          |
        | 054-I-084 | 2024-07-19 | custody-account | before-window       | a change on the trade date       |
        | 054-I-085 | 2024-08-20 | custody-account | after-deadline      | a change one business day late   |
        | 054-I-087 | 2024-08-01 | rate            | term-not-changeable | a new rate without a renewal     |
        | 054-I-088 | 2024-08-01 | quantity        | term-not-changeable | a new size without a renewal     |
        | 054-I-089 | 2024-08-01 | maturity        | term-not-changeable | a new maturity without a renewal |

  @oc054.I.5
  Rule: A renewal needs a later maturity, and may change the size, rate, grace date and recall
    The size may not grow. The terms of early settlement may change too, so a renewal may give the
    lender the right to recall or take it away. Renewal may be requested from the grace date on. A
    new rate has five decimals, like the first. The new grace date lies from the business day after
    the renewal to the new maturity. The deadline for a renewal is in a clearing-house manual, so
    every case renews at least three business days before maturity. Unless a case gives other dates,
    the loan is made on Friday 2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: A renewal keeps the terms that it does not change
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the settled quantity is <settled>
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is <renewed_on>
      And the new maturity is <new_maturity>
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id        | settled | renewed_on | new_maturity | next_quantity | next_rate | grace      | maturity   | catches                              |
        | 054-I-090 | 0       | 2024-07-22 | 2024-10-15   | 1000          | 1.5       | 2024-07-23 | 2024-10-15 | a renewal on the grace date refused  |
        | 054-I-091 | 0       | 2024-08-08 | 2024-08-22   | 1000          | 1.5       | 2024-08-09 | 2024-08-22 | a maturity one day later refused     |
        | 054-I-092 | 999     | 2024-08-08 | 2024-10-15   | 1             | 1.5       | 2024-08-09 | 2024-10-15 | settled assets renewed               |
        | 054-I-093 | 0       | 2024-08-08 | 2024-10-12   | 1000          | 1.5       | 2024-08-09 | 2024-10-14 | a new maturity left on a Saturday    |
        | 054-I-164 | none    | 2024-08-09 | 2024-10-15   | 1000          | 1.5       | 2024-08-12 | 2024-10-15 | an unstated settlement not read as 0 |

    @derived
    Scenario Outline: A renewal changes the size, rate and grace date
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new quantity is <new_quantity>
      And the new rate is <new_rate>%
      And the new maturity is 2024-10-15
      And the new grace date is <new_grace>
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id        | new_quantity | new_rate | new_grace  | next_quantity | next_rate | grace      | maturity   | catches                                                      |
        | 054-I-094 | 1000         | 2.34567  | 2024-08-09 | 1000          | 2.34567   | 2024-08-09 | 2024-10-15 | an equal size or five decimals refused, or the old rate kept |
        | 054-I-095 | 1            | 0.75     | 2024-10-15 | 1             | 0.75      | 2024-10-15 | 2024-10-15 | the old size kept, or the agreed grace date ignored          |
        | 054-I-165 | none         | 2.34567  | 2024-09-02 | 1000          | 2.34567   | 2024-09-02 | 2024-10-15 | a size lost when only other terms change                     |
        | 054-I-166 | 600          | none     | none       | 600           | 1.5       | 2024-08-09 | 2024-10-15 | a rate or grace date lost when the size changes              |

    @derived
    Scenario Outline: A renewal changes the lender's right to recall
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new maturity is 2024-10-15
      And the renewal <change> the lender the right to recall
      When the loan is renewed
      Then the lender <after> recall the new loan

      Examples:
        | id        | change | after   | catches                             |
        | 054-I-158 | gives  | may     | a new right refused or ignored      |
        | 054-I-159 | denies | may not | a right to recall on every new loan |

    @derived
    Scenario Outline: A renewal is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is <renewed_on>
      And the new maturity is <new_maturity>
      When the loan is renewed
      Then it is refused as <reason>

      Examples:
        | id        | agreed_grace | renewed_on | new_maturity | reason             | catches                                |
        | 054-I-096 | 2024-08-09   | 2024-08-08 | 2024-10-15   | before-window      | a renewal before the agreed grace date |
        | 054-I-098 | none         | 2024-08-08 | 2024-08-21   | maturity-not-later | the same maturity again                |
        | 054-I-099 | none         | 2024-08-05 | 2026-08-06   | term-too-long      | a new term above two years             |
        | 054-I-168 | none         | 2024-07-19 | 2024-10-15   | before-window      | no grace date taken as no wait         |
        | 054-I-191 | none         | 2024-08-08 | 2024-08-20   | maturity-not-later | only an equal maturity refused         |

    @derived
    Scenario Outline: A renewal of more than the original size is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the settled quantity is <settled>
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new quantity is <new_quantity>
      And the new maturity is 2024-10-15
      When the loan is renewed
      Then it is refused as <reason>

      Examples:
        | id        | settled | new_quantity | reason                | catches                             |
        | 054-I-100 | 0       | 1001         | quantity-exceeds-open | a larger loan                       |
        | 054-I-169 | none    | 1001         | quantity-exceeds-open | no check without a settled quantity |

    @derived @id.054-I-201
    Scenario: A new rate with six decimals is refused
      decimals checked only when the loan is first made

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new rate is 2.345678%
      And the new maturity is 2024-10-15
      When the loan is renewed
      Then it is refused as too-many-decimals

    @derived
    Scenario Outline: A new grace date outside its limits is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new maturity is 2024-10-15
      And the new grace date is <new_grace>
      When the loan is renewed
      Then it is refused as grace-date-out-of-range

      Examples:
        | id        | new_grace  | catches                                     |
        | 054-I-103 | 2024-08-08 | a minimum counted from the first trade date |
        | 054-I-104 | 2024-10-16 | a grace date after the new maturity         |

    @derived
    Scenario Outline: A chain of renewals, each row starting from the result of the one before
      Given the trade date is <trade>
      And the loan <origin> from a renewal
      And the agreed maturity is <agreed>
      And the quantity is <quantity>
      And the settled quantity is <settled>
      And the rate is <rate>%
      And the renewal is manual
      And the renewal date is <renewed_on>
      And the new quantity is <new_quantity>
      And the new rate is <new_rate>%
      And the new maturity is <new_maturity>
      When the loan is renewed
      Then the quantity is <next_quantity>
      And the rate is <next_rate>%
      And the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id        | trade      | origin       | agreed     | quantity | settled | rate    | renewed_on | new_quantity | new_rate | new_maturity | next_quantity | next_rate | grace      | maturity   | catches                                                 |
        | 054-I-106 | 2024-09-13 | did not come | 2024-10-16 | 50000    | 0       | 3.25    | 2024-10-10 | 50000        | 3.25     | 2024-11-20   | 50000         | 3.25      | 2024-10-11 | 2024-11-21 | a new maturity left on 20 November                      |
        | 054-I-107 | 2024-10-10 | came         | 2024-11-21 | 50000    | 12500   | 3.25    | 2024-11-14 | 37500        | 4.10503  | 2025-01-01   | 37500         | 4.10503   | 2024-11-18 | 2025-01-02 | the first size or rate carried on                       |
        | 054-I-108 | 2024-11-14 | came         | 2025-01-02 | 37500    | 0       | 4.10503 | 2024-12-23 | 20001        | 2.8      | 2025-03-03   | 20001         | 2.8       | 2024-12-24 | 2025-03-05 | a grace date in trading days, or a maturity in Carnival |

    @derived
    Scenario Outline: Each link of that chain pays for its own days, on the quantity renewed
      Given the trade date is <trade>
      And the loan <origin> from a renewal
      And the end date is <end>
      And the loan's ending is renewal
      And the price is <price>
      And the quantity is <quantity>
      And the rate is <rate>%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      Examples:
        | id        | trade      | origin       | end        | price | quantity | rate    | n  | amount  | catches                            |
        | 054-I-109 | 2024-09-13 | did not come | 2024-10-10 | 21.37 | 50000    | 3.25    | 19 | 2579.71 | the renewal day left out           |
        | 054-I-110 | 2024-10-10 | came         | 2024-11-14 | 22.05 | 37500    | 3.25    | 25 | 2627.77 | the renewal day paid in both links |
        | 054-I-111 | 2024-11-14 | came         | 2024-12-23 | 19.84 | 20001    | 4.10503 | 25 | 1586.90 | days counted from the first trade  |

  @oc054.I.6
  Rule: The borrower may cover all or part of the loan, and must if margin is short
    Cover is compulsory when the margin is not enough at registration.

    Background:
      Given the quantity is 1000

    @derived
    Scenario Outline: Cover up to the size of the loan
      Given the covered quantity is <covered>
      And the borrower's margin <margin> sufficient
      When the loan is covered
      Then cover <compulsory> compulsory
      And the uncovered quantity is <uncovered>

      Examples:
        | id        | covered | margin | compulsory | uncovered | catches                                  |
        | 054-I-112 | 0       | is     | is not     | 1000      | cover always required                    |
        | 054-I-113 | 350     | is     | is not     | 650       | partial cover refused                    |
        | 054-I-114 | 1000    | is not | is         | 0         | cover left optional when margin is short |

    @derived @id.054-I-115
    Scenario: Cover above the size of the loan is refused
      a negative uncovered quantity

      Given the covered quantity is 1001
      And the borrower's margin is sufficient
      When the loan is covered
      Then it is refused as quantity-exceeds-open

  @oc054.I.7
  Rule: The borrower posts margin
    The annex is silent on the lender, and the amounts are in clearing-house manuals. Neither is
    tested.

    @derived @id.054-I-116
    Scenario: Who posts margin
      no margin from the borrower

      When the loan's terms are looked up
      Then the borrower posts margin

  @oc054.I.10.a
  Rule: An extraordinary holiday postpones a maturity that falls in it or just after it
    A holiday during the loan takes away k business days. A maturity in it, or up to the third
    business day after it, moves on by k business days, but never past the fourth business day after
    the holiday. Deadlines follow the maturity. The remuneration does not count the holiday.
    Unless a case gives other dates, the loan is made on Friday 2024-07-19 and is due on Wednesday
    2024-08-21.

    @derived
    Scenario Outline: A holiday of one day
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | holidays   | maturity   | catches                                              |
        | 054-I-117 | 2024-08-21 | 2024-08-22 | a maturity left on the holiday                       |
        | 054-I-118 | 2024-08-20 | 2024-08-22 | no move on the 1st day after, or a jump to the limit |
        | 054-I-119 | 2024-08-16 | 2024-08-22 | the 3rd day after left out of the window             |
        | 054-I-120 | 2024-08-15 | 2024-08-21 | the 4th day after taken into the window              |
        | 054-I-121 | 2024-08-22 | 2024-08-21 | a move for a holiday after the maturity              |
        | 054-I-122 | 2024-07-30 | 2024-08-21 | a move for any holiday during the loan               |
        | 054-I-123 | 2024-08-18 | 2024-08-21 | a move for a Sunday, which was no business day       |

    @derived
    Scenario Outline: A holiday of several days
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | trade      | agreed     | holidays                                                   | maturity   | catches                                                  |
        | 054-I-124 | 2024-07-19 | 2024-08-21 | 2024-08-19, 2024-08-20                                     | 2024-08-23 | a move of one day from the 1st day after two             |
        | 054-I-125 | 2024-07-18 | 2024-08-20 | 2024-08-16, 2024-08-19                                     | 2024-08-22 | a weekend counted in k, which is 2                       |
        | 054-I-126 | 2024-07-19 | 2024-08-21 | 2024-08-15, 2024-08-16                                     | 2024-08-22 | a window from the holiday's start, or no limit of 4 days |
        | 054-I-127 | 2024-07-19 | 2024-08-21 | 2024-08-14, 2024-08-15                                     | 2024-08-21 | a longer window for a longer holiday                     |
        | 054-I-128 | 2024-07-19 | 2024-08-21 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20             | 2024-08-26 | no limit on a move of 4 days from the 1st day after      |
        | 054-I-129 | 2024-07-19 | 2024-08-21 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21 | 2024-08-27 | no limit on a move of 5 days from inside the holiday     |

    @derived @id.054-I-204
    Scenario: A second holiday falls on a maturity that is just past the first one's window
      a window one Dia Útil too long

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-15, 2024-08-21
      When the loan's dates are worked out
      Then the maturity is 2024-08-22

    @derived @probe.postponement-calendar
    Scenario Outline: The maturity is the first day of a two-day holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-21, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id        | maturity   | catches                                 |
        | 054-I-130 | 2024-08-23 | two days counted from the holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id        | maturity   | catches                               |
        | 054-I-131 | 2024-08-26 | the second day of the holiday counted |

    @derived
    Scenario Outline: The maturity is inside a longer holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id        | holidays                                                   | maturity   | catches                                   |
        | 054-I-132 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-26 | three days counted from the holiday's end |
        | 054-I-133 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-08-28 | a jump to the limit, across a weekend     |

      @reading.postponement-calendar.revised
      Examples:
        | id        | holidays                                                   | maturity   | catches                                  |
        | 054-I-134 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-27 | the last day of the holiday counted      |
        | 054-I-135 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-09-02 | five days counted past the 4th-day limit |

    @derived
    Scenario Outline: Two holidays during one loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | holidays               | maturity   | catches                                  |
        | 054-I-136 | 2024-07-30, 2024-08-20 | 2024-08-22 | the days of a distant holiday added to k |
        | 054-I-137 | 2024-08-16, 2024-08-20 | 2024-08-23 | only the first of two holidays applied   |

    @derived @probe.successive-holidays
    Scenario Outline: A second holiday falls on the postponed maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-20, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id        | maturity   | catches                                     |
        | 054-I-138 | 2024-08-23 | the second holiday both skipped and applied |

      @reading.successive-holidays.together
      Examples:
        | id        | maturity   | catches                                      |
        | 054-I-139 | 2024-08-26 | the second holiday counted in the first move |

    @derived
    Scenario Outline: A second holiday falls in the first one's window
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-15, 2024-08-20
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id        | maturity   | catches                                        |
        | 054-I-140 | 2024-08-22 | a first window stretched by the second holiday |

      @reading.successive-holidays.together
      Examples:
        | id        | maturity   | catches                                        |
        | 054-I-141 | 2024-08-23 | the second holiday counted in the first window |

    @derived
    Scenario Outline: The second of two holidays lasts several days
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | holidays                           | maturity   | catches                                           |
        | 054-I-170 | 2024-07-30, 2024-08-19, 2024-08-20 | 2024-08-23 | the second holiday cut to its first day           |
        | 054-I-171 | 2024-07-30, 2024-08-15, 2024-08-16 | 2024-08-22 | no limit on the second move                       |
        | 054-I-172 | 2024-08-20, 2024-08-23, 2024-08-26 | 2024-08-22 | a move for a holiday after the postponed maturity |

      @reading.successive-holidays.in-turn
      Examples:
        | id        | holidays                           | maturity   | catches                                      |
        | 054-I-173 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday skipped in the first move |

      @reading.successive-holidays.together
      Examples:
        | id        | holidays                           | maturity   | catches                                      |
        | 054-I-174 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-27 | the second holiday counted in the first move |

      @reading.postponement-calendar.original
      Examples:
        | id        | holidays                           | maturity   | catches                                        |
        | 054-I-175 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-23 | two days counted from the second holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id        | holidays                           | maturity   | catches                               |
        | 054-I-176 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday's last day counted |

    @derived
    Scenario Outline: Three separate holidays near the maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | holidays                           | maturity   | catches                                    |
        | 054-I-177 | 2024-08-07, 2024-08-19, 2024-08-21 | 2024-08-23 | only the first two holidays applied        |
        | 054-I-178 | 2024-08-21, 2024-08-23, 2024-08-27 | 2024-08-22 | holidays a business day apart taken as one |

      @reading.successive-holidays.in-turn
      Examples:
        | id        | holidays                           | maturity   | catches                                              |
        | 054-I-179 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-26 | no move for a holiday after the scheduled maturity   |
        | 054-I-180 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-23 | a move for a holiday that the maturity never reaches |

      @reading.successive-holidays.together
      Examples:
        | id        | holidays                           | maturity   | catches                                      |
        | 054-I-181 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-27 | the third holiday counted in the second move |
        | 054-I-182 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-28 | only the first two holidays skipped          |

    @derived
    Scenario Outline: Listed days that do not touch the loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | holidays                           | maturity   | catches                                                |
        | 054-I-183 | 2024-07-18, 2024-08-20             | 2024-08-22 | a list dropped at a day before the trade               |
        | 054-I-184 | 2024-07-17, 2024-07-18, 2024-08-21 | 2024-08-22 | days before the trade counted in k                     |
        | 054-I-185 | 2024-07-27, 2024-08-20             | 2024-08-22 | a list dropped at a Saturday                           |
        | 054-I-186 | 2024-08-17, 2024-08-19             | 2024-08-22 | a Saturday counted in k, which is 1                    |
        | 054-I-187 | 2024-07-18, 2024-08-22             | 2024-08-21 | a move for the business day on either side of the loan |

    @derived
    Scenario Outline: A holiday and the ordinary calendar
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id        | trade      | agreed     | holidays               | maturity   | catches                                                   |
        | 054-I-143 | 2024-07-15 | 2024-08-17 | 2024-08-16             | 2024-08-20 | a holiday applied before the roll from Saturday to Monday |
        | 054-I-144 | 2025-11-26 | 2025-12-29 | 2025-12-22             | 2025-12-29 | a window in trading days, which skips 24 December         |
        | 054-I-145 | 2024-11-18 | 2024-12-23 | 2024-12-19, 2024-12-20 | 2024-12-26 | a move in trading days, which skips 24 December           |

    @derived
    Scenario Outline: A holiday moves the maturity to a business day with no session
      Given the trade date is 2024-11-18
      And the agreed maturity is 2024-12-23
      And the extraordinary holidays are 2024-12-23
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id        | maturity   | catches                                                      |
        | 054-I-146 | 2024-12-24 | a postponement that takes 24 December for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id        | maturity   | catches                        |
        | 054-I-147 | 2024-12-26 | a maturity left on 24 December |

    @derived
    Scenario Outline: The borrower's last day follows the maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>
      And the early settlement deadline is <deadline>

      Examples:
        | id        | holidays               | maturity   | deadline   | catches                                                |
        | 054-I-148 | 2024-08-16             | 2024-08-22 | 2024-08-20 | a deadline left where it was                           |
        | 054-I-149 | 2024-08-15, 2024-08-16 | 2024-08-22 | 2024-08-20 | a deadline moved by two days when the limit allows one |

    @derived @id.054-I-150
    Scenario: The last day for a change follows the maturity
      a last day counted from the scheduled maturity

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16
      When the loan's dates are worked out
      Then the maturity is 2024-08-22
      And the amendment deadline is 2024-08-20

    @derived
    Scenario Outline: An early settlement around a holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is 2024-07-22
      And the extraordinary holidays are <holidays>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is 400
      When early settlement is requested
      Then the settlement date is <settlement>
      And the remaining quantity is <remaining>

      Examples:
        | id        | holidays   | request    | settlement | remaining | catches                                     |
        | 054-I-151 | 2024-08-16 | 2024-08-20 | 2024-08-21 | 600       | a request on the postponed deadline refused |
        | 054-I-152 | 2024-07-30 | 2024-07-29 | 2024-07-31 | 600       | a settlement left on the holiday            |

    @derived
    Scenario Outline: An early settlement after an agreed grace date that became a holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      And the extraordinary holidays are <holidays>
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is <request>
      And the requested quantity is 400
      When early settlement is requested
      Then the settlement date is <settlement>

      Examples:
        | id        | agreed_grace | holidays   | request    | settlement | catches                                                            |
        | 054-I-202 | 2024-07-22   | 2024-07-22 | 2024-07-23 | 2024-07-24 | an agreed grace date found too early once the holiday is known     |
        | 054-I-203 | 2024-08-01   | 2024-08-01 | 2024-08-05 | 2024-08-06 | a loan rejected because its grace date is no longer a business day |

    @derived @id.054-I-153
    Scenario: A request after the postponed deadline is refused
      a deadline moved further than the maturity

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is 2024-07-22
      And the extraordinary holidays are 2024-08-16
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-08-21
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

    @derived @id.054-I-154
    Scenario: The grace date skips a holiday
      a grace date left on the holiday

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-07-22
      When the loan's dates are worked out
      Then the grace date is 2024-07-23

    @derived
    Scenario Outline: A holiday moves the dates of a renewal's new loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new maturity is 2024-10-15
      When the loan is renewed
      Then the grace date is <grace>
      And the maturity is <maturity>

      Examples:
        | id        | holidays   | grace      | maturity   | catches                              |
        | 054-I-189 | 2024-08-09 | 2024-08-12 | 2024-10-15 | a new grace date left on the holiday |
        | 054-I-190 | 2024-10-15 | 2024-08-09 | 2024-10-16 | a new maturity left on the holiday   |

    @derived @id.054-I-155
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

    @derived @id.054-I-188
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

    @derived
    Scenario Outline: The remuneration at a postponed maturity
      Given the trade date is 2024-07-19
      And the extraordinary holidays are 2024-08-21
      And the end date is 2024-08-22
      And the loan's ending is maturity
      And the price is 37.43
      And the quantity is 125300
      And the rate is 7.34567%
      When the lender's remuneration is calculated
      Then the number of days is <n>
      And the amount is <amount>

      @reading.lending-days.literal
      Examples:
        | id        | n  | amount   | catches                          |
        | 054-I-156 | 22 | 29112.91 | a day added for the postponement |

      @reading.lending-days.full-term
      Examples:
        | id        | n  | amount   | catches                          |
        | 054-I-157 | 23 | 30440.51 | a day added for the postponement |
