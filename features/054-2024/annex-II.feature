Feature: 054/2024, annex II: registered loans of fixed-income ETFs
  A registered loan of quotas of a fixed-income ETF. It differs from annex I in its assets, its last
  day for changes, and its window and limit after an extraordinary holiday.
  A business day is a Dia Útil. A trading day is one with a session at B3, which 24 December and the
  last business day of the year do not have.

  Background:
    Given the contract is registered-etf

  @oc054.II.1.object
  Rule: Only quotas of fixed-income ETFs may be lent
    The assets of the other three annexes, quotas of other funds among them, are outside this
    contract.

    Background:
      Given the rate is 1.5%

    @derived @id.054-II-001
    Scenario: A fixed-income ETF is accepted
      annex I's list of assets

      Given the asset is fixed-income-etf
      When the loan is submitted
      Then it is accepted

    @derived
    Scenario Outline: Any other asset is refused
      Given the asset is <asset>
      When the loan is submitted
      Then it is refused as asset-not-eligible

      Examples:
        | id         | asset           | catches                                  |
        | 054-II-002 | share           | shares let in from annex I               |
        | 054-II-003 | unit            | units let in from annex I                |
        | 054-II-004 | bdr             | BDRs let in from annex I                 |
        | 054-II-005 | fund-quota      | any fund taken for a fixed-income ETF    |
        | 054-II-006 | government-bond | a bond taken for a fund that holds bonds |

  @oc054.II.1.settlement
  Rule: The loan opens gross on the day of registration, and closes net
    The opening leg goes through gross settlement. The closing leg enters the multilateral net
    balance.

    @stated @id.054-II-007
    Scenario: How the two legs settle
      one way of settling for both legs

      When the loan's terms are looked up
      Then the opening settlement is gross
      And the closing settlement is net

    @derived @id.054-II-008
    Scenario: The trade settles on its own day
      annex IV's D+1

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      When the loan's dates are worked out
      Then the trade settlement is 2024-07-19

  @oc054.II.1.price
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
        | 054-II-010 | 2024-06-12 | 2024-06-10: 24.87, 2024-06-11: 25.13, 2024-06-12: 25.46 | 25.13 | 2024-06-11 | the trade date's own price, or the oldest |
        | 054-II-011 | 2024-12-26 | 2024-12-20: 31.02, 2024-12-23: 30.77, 2024-12-26: 30.15 | 30.77 | 2024-12-23 | a look back of one calendar day           |
        | 054-II-012 | 2024-06-12 | 2024-05-20: 8.41, 2024-05-22: 8.09, 2024-06-13: 7.93    | 8.09  | 2024-05-22 | no fallback, or the nearest price in time |

    @derived @id.054-II-013
    Scenario: There is no earlier average price
      a price from the trade date or later

      Given the trade date is 2024-06-12
      And the average prices are 2024-06-12: 25.46, 2024-06-13: 25.90
      When the reference price is set
      Then it is refused as missing-market-data

  @oc054.II.1.rate
  Rule: The rate is freely agreed, with five decimals
    It is an effective yearly rate on a base of 252 business days. The decimals are those of the
    percentage.

    Background:
      Given the asset is fixed-income-etf

    @derived @id.054-II-014
    Scenario: Five decimals are accepted
      a limit of four decimals, of five in the fraction, or on all the digits

      Given the rate is 135.23457%
      When the loan is submitted
      Then it is accepted

    @derived @id.054-II-015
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
        | 054-II-194 | 1.234565 | half a unit of the fifth decimal allowed |
        | 054-II-195 | 1.234561 | a small excess taken for rounding noise  |

    @derived @id.054-II-196
    Scenario: The rate moves in steps of one unit of the fifth decimal
      a coarser step, such as 0.00003

      Given the rate is 1.23457%
      When the loan is submitted
      Then it is accepted

  @oc054.II.1.grace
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
        | id         | trade      | agreed     | agreed_grace | grace      | catches                                          |
        | 054-II-016 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-07-22 | the earliest day refused                         |
        | 054-II-017 | 2024-07-19 | 2024-08-21 | 2024-08-21   | 2024-08-21 | the maturity refused, or the agreed date ignored |
        | 054-II-018 | 2024-12-23 | 2025-01-27 | 2024-12-24   | 2024-12-24 | a minimum counted in trading days                |

    @derived
    Scenario Outline: An agreed grace date outside the limits is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is <agreed_grace>
      When the loan's dates are worked out
      Then it is refused as grace-date-out-of-range

      Examples:
        | id         | agreed_grace | catches                         |
        | 054-II-019 | 2024-07-19   | a grace date on the trade date  |
        | 054-II-020 | 2024-08-22   | a grace date after the maturity |

    @derived @id.054-II-021
    Scenario: The earliest grace date
      a grace date on a weekend or during Carnival

      Given the trade date is 2025-02-28
      And the agreed maturity is 2025-04-02
      When the loan's dates are worked out
      Then the grace date is 2025-03-05

  @oc054.II.1.maturity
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
        | id         | trade      | agreed     | maturity   | catches                                |
        | 054-II-022 | 2024-06-11 | 2024-06-12 | 2024-06-12 | a minimum above one business day       |
        | 054-II-023 | 2024-06-10 | 2026-06-10 | 2026-06-10 | exactly two years refused              |
        | 054-II-024 | 2026-03-10 | 2028-03-10 | 2028-03-10 | two years taken as 730 days (here 731) |

    @derived
    Scenario Outline: A term outside the limits is refused
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then it is refused as <reason>

      Examples:
        | id         | trade      | agreed     | reason         | catches                               |
        | 054-II-025 | 2024-06-11 | 2024-06-11 | term-too-short | a loan that matures on its trade date |
        | 054-II-026 | 2024-06-10 | 2026-06-11 | term-too-long  | two years and a day                   |

    @derived
    Scenario Outline: A maturity that is not a business day rolls forward
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | trade      | agreed     | maturity   | catches                                                  |
        | 054-II-027 | 2024-07-19 | 2024-08-31 | 2024-09-02 | a roll back to Friday, or one kept within the month      |
        | 054-II-028 | 2025-01-10 | 2025-03-02 | 2025-03-05 | a roll that stops during Carnival                        |
        | 054-II-029 | 2029-11-19 | 2029-12-22 | 2029-12-26 | a roll that stops on Monday 24 December, with no session |
        | 054-II-030 | 2029-11-26 | 2029-12-29 | 2030-01-02 | a roll that stops on Monday 31 December, with no session |
        | 054-II-036 | 2024-10-18 | 2024-11-20 | 2024-11-21 | a calendar without 20 November, a holiday from 2024      |

    @derived @probe.maturity-without-trading
    Scenario Outline: The maturity is 24 December
      Given the trade date is 2024-11-21
      And the agreed maturity is 2024-12-24
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                                  |
        | 054-II-031 | 2024-12-24 | 24 December taken for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                             |
        | 054-II-032 | 2024-12-26 | a maturity on a day with no session |

    @derived
    Scenario Outline: The maturity is the year's last business day
      Given the trade date is 2025-11-28
      And the agreed maturity is 2025-12-31
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                                  |
        | 054-II-033 | 2025-12-31 | 31 December taken for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                                     |
        | 054-II-034 | 2026-01-02 | 24 December as the only day with no session |

  @oc054.II.2.i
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
        | id         | trade      | end        | price | quantity | rate    | n   | amount   | catches                       |
        | 054-II-037 | 2024-07-19 | 2024-08-21 | 37.43 | 125300   | 7.34567 | 22  | 29112.91 | the last day counted          |
        | 054-II-038 | 2024-06-11 | 2024-06-12 | 37.43 | 125300   | 7.34567 | 0   | 0.00     | a minimum of one day          |
        | 054-II-039 | 2024-06-03 | 2025-06-03 | 25.00 | 1000     | 1.5     | 251 | 373.50   | a full year paid for 251 days |

      @reading.lending-days.full-term
      Examples:
        | id         | trade      | end        | price | quantity | rate    | n   | amount   | catches                           |
        | 054-II-040 | 2024-07-19 | 2024-08-21 | 37.43 | 125300   | 7.34567 | 23  | 30440.51 | the last day left out             |
        | 054-II-041 | 2024-06-11 | 2024-06-12 | 37.43 | 125300   | 7.34567 | 1   | 1319.40  | nothing paid on a one-day loan    |
        | 054-II-042 | 2024-06-03 | 2025-06-03 | 25.00 | 1000     | 1.5     | 252 | 375.00   | 374.99 from binary floating point |

  @oc054.II.2.ii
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
        | id         | trade      | agreed     | deadline   | catches                                          |
        | 054-II-043 | 2024-07-19 | 2024-08-21 | 2024-08-19 | the electronic loans' three days                 |
        | 054-II-044 | 2025-01-31 | 2025-03-05 | 2025-02-27 | a count in calendar days, or through Carnival    |
        | 054-II-045 | 2024-11-29 | 2025-01-02 | 2024-12-30 | a count in trading days, which skips 31 December |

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
        | id         | trade      | agreed     | agreed_grace | request    | requested | settlement | remaining | catches                  |
        | 054-II-046 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-07-22 | 1000      | 2024-07-23 | 0         | the grace date refused   |
        | 054-II-047 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-08-19 | 999       | 2024-08-20 | 1         | the last day refused     |
        | 054-II-048 | 2024-07-19 | 2024-08-21 | 2024-07-22   | 2024-08-02 | 1         | 2024-08-05 | 999       | settlement on a Saturday |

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
        | id         | settlement | catches                                          |
        | 054-II-197 | 2024-12-26 | a settlement on Christmas Day, or a session late |

      @reading.no-session-settlement.text
      Examples:
        | id         | settlement | catches                                  |
        | 054-II-049 | 2024-12-24 | 24 December taken for a national holiday |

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
        | id         | agreed_grace | request    | requested | reason                | catches                         |
        | 054-II-050 | 2024-07-22   | 2024-07-19 | 400       | before-window         | a request on the trade date     |
        | 054-II-051 | 2024-08-01   | 2024-07-31 | 400       | before-window         | an agreed grace date ignored    |
        | 054-II-052 | 2024-07-22   | 2024-08-20 | 400       | after-deadline        | a request one business day late |
        | 054-II-053 | 2024-07-22   | 2024-08-01 | 1001      | quantity-exceeds-open | more returned than is open      |
        | 054-II-162 | none         | 2024-07-19 | 400       | before-window         | no grace date taken as no wait  |

  @oc054.II.2.iii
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
        | id         | request    | requested | remaining | catches                               |
        | 054-II-055 | 2024-07-22 | 1000      | 0         | the grace date refused                |
        | 054-II-056 | 2024-08-01 | 350       | 650       | a partial recall that closes the loan |

    @derived
    Scenario Outline: The lender's request is refused
      Given the agreed grace date is <agreed_grace>
      And the lender <recall> recall the loan
      And the request date is <request>
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as <reason>

      Examples:
        | id         | agreed_grace | recall  | request    | reason            | catches                                   |
        | 054-II-057 | 2024-07-22   | may not | 2024-08-01 | recall-not-agreed | an electronic loan's unconditional right  |
        | 054-II-058 | 2024-08-01   | may     | 2024-07-31 | before-window     | a grace date that binds only the borrower |
        | 054-II-163 | none         | may     | 2024-07-19 | before-window     | no grace date taken as no wait            |

    @derived @id.054-II-164
    Scenario: A loan that is silent on recall gives the lender no such right
      a right to recall assumed where none was agreed

      Given the request date is 2024-08-01
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as recall-not-agreed

    @derived @id.054-II-193
    Scenario: The lender cannot call on the day after the maturity
      a request refused on the maturity alone, or never; this loan matures on Wednesday 21 August

      Given the lender may recall the loan
      And the request date is 2024-08-22
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

  @oc054.II.2.iv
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
        | id         | trade      | end        | price  | quantity | rate     | n  | amount      | catches                                              |
        | 054-II-059 | 2024-07-19 | 2024-08-16 | 37.43  | 125300   | 7.34567  | 20 | 26458.83    | the renewal day left out, or annex IV's D+1          |
        | 054-II-060 | 2024-07-19 | 2024-08-16 | 18.61  | 20595    | 2.71828  | 20 | 816.68      | rounding instead of truncating 816.689970            |
        | 054-II-061 | 2024-07-19 | 2024-08-16 | 18.61  | 20276    | 2.71828  | 20 | 804.04      | a shortened factor, which loses a cent of 804.040099 |
        | 054-II-062 | 2024-06-13 | 2024-07-10 | 112.79 | 8765431  | 84.99997 | 19 | 46936843.91 | simple interest, or a rounded rate or factor         |
        | 054-II-063 | 2024-06-11 | 2024-06-13 | 9.87   | 1        | 5.5      | 2  | 0.00        | a minimum of one cent                                |
        | 054-II-064 | 2024-06-11 | 2024-06-12 | 37.43  | 125300   | 7.34567  | 1  | 1319.40     | nothing paid on a renewal after one day              |
        | 054-II-065 | 2025-02-20 | 2025-03-14 | 37.43  | 125300   | 7.34567  | 14 | 18505.55    | Carnival counted, or Ash Wednesday left out          |
        | 054-II-066 | 2024-12-13 | 2025-01-08 | 37.43  | 125300   | 7.34567  | 16 | 21155.15    | a count in trading days, without 24 and 31 December  |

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
        | id         | end        | rate   | n   | amount | catches                           |
        | 054-II-067 | 2025-06-03 | 1.5    | 252 | 375.00 | 374.99 from binary floating point |
        | 054-II-068 | 2024-11-28 | 3.0225 | 126 | 375.00 | a square root just short of 1.015 |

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
        | id         | n | amount  | catches              |
        | 054-II-071 | 7 | 1356.20 | the last day counted |

      @reading.lending-days.full-term
      Examples:
        | id         | n | amount  | catches               |
        | 054-II-072 | 8 | 1550.09 | the last day left out |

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
        | id         | n  | amount   | catches                              |
        | 054-II-073 | 12 | 15857.43 | a different count for a renewed loan |

      @reading.lending-days.full-term
      Examples:
        | id         | n  | amount   | catches                              |
        | 054-II-074 | 13 | 17181.30 | a different count for a renewed loan |

  @oc054.II.3
  Rule: A loan may be cancelled only on the day of its registration
    One party asks, the other must agree, and B3 must authorise it.

    Background:
      Given the trade date is 2024-06-11

    @derived @id.054-II-075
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
        | id         | request    | counterparty   | b3                 | reason          | catches                        |
        | 054-II-076 | 2024-06-12 | agrees         | authorises         | after-deadline  | a cancellation on the next day |
        | 054-II-077 | 2024-06-11 | does not agree | authorises         | consent-missing | a one-sided cancellation       |
        | 054-II-078 | 2024-06-11 | agrees         | does not authorise | consent-missing | a cancellation without B3      |

  @oc054.II.4
  Rule: The grace date, the lender's right to settle early and the custody account may be changed
    A change may be requested from the business day after the trade to one business day before
    maturity, whatever the grace date. Unless a case gives other dates, the loan is made on Friday
    2024-07-19 and is due on Wednesday 2024-08-21.

    @derived
    Scenario Outline: The last day for a change
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      When the loan's dates are worked out
      Then the amendment deadline is <deadline>

      Examples:
        | id         | trade      | agreed     | deadline   | catches                                          |
        | 054-II-079 | 2024-07-19 | 2024-08-21 | 2024-08-20 | annex I's two days                               |
        | 054-II-080 | 2024-11-29 | 2025-01-02 | 2024-12-31 | a count in trading days, which skips 31 December |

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
        | id         | agreed_grace | request    | term            | catches                               |
        | 054-II-081 | none         | 2024-07-22 | custody-account | the first day refused                 |
        | 054-II-082 | none         | 2024-08-20 | custody-account | the last day refused                  |
        | 054-II-083 | 2024-08-12   | 2024-08-01 | grace-date      | a window that opens on the grace date |
        | 054-II-084 | none         | 2024-08-01 | lender-recall   | the electronic loans' shorter list    |

    @derived
    Scenario Outline: A change is refused
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the request date is <request>
      And the term to change is <term>
      When the amendment is requested
      Then it is refused as <reason>

      Examples:
        | id         | request    | term            | reason              | catches                          |
        | 054-II-085 | 2024-07-19 | custody-account | before-window       | a change on the trade date       |
        | 054-II-086 | 2024-08-21 | custody-account | after-deadline      | a change one business day late   |
        | 054-II-088 | 2024-08-01 | rate            | term-not-changeable | a new rate without a renewal     |
        | 054-II-089 | 2024-08-01 | quantity        | term-not-changeable | a new size without a renewal     |
        | 054-II-090 | 2024-08-01 | maturity        | term-not-changeable | a new maturity without a renewal |

  @oc054.II.5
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
        | id         | settled | renewed_on | new_maturity | next_quantity | next_rate | grace      | maturity   | catches                              |
        | 054-II-091 | 0       | 2024-07-22 | 2024-10-15   | 1000          | 1.5       | 2024-07-23 | 2024-10-15 | a renewal on the grace date refused  |
        | 054-II-092 | 0       | 2024-08-08 | 2024-08-22   | 1000          | 1.5       | 2024-08-09 | 2024-08-22 | a maturity one day later refused     |
        | 054-II-093 | 999     | 2024-08-08 | 2024-10-15   | 1             | 1.5       | 2024-08-09 | 2024-10-15 | settled assets renewed               |
        | 054-II-094 | 0       | 2024-08-08 | 2024-10-12   | 1000          | 1.5       | 2024-08-09 | 2024-10-14 | a new maturity left on a Saturday    |
        | 054-II-165 | none    | 2024-08-09 | 2024-10-15   | 1000          | 1.5       | 2024-08-12 | 2024-10-15 | an unstated settlement not read as 0 |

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
        | id         | new_quantity | new_rate | new_grace  | next_quantity | next_rate | grace      | maturity   | catches                                                      |
        | 054-II-095 | 1000         | 2.34567  | 2024-08-09 | 1000          | 2.34567   | 2024-08-09 | 2024-10-15 | an equal size or five decimals refused, or the old rate kept |
        | 054-II-096 | 1            | 0.75     | 2024-10-15 | 1             | 0.75      | 2024-10-15 | 2024-10-15 | the old size kept, or the agreed grace date ignored          |
        | 054-II-166 | none         | 2.34567  | 2024-09-02 | 1000          | 2.34567   | 2024-09-02 | 2024-10-15 | a size lost when only other terms change                     |
        | 054-II-167 | 600          | none     | none       | 600           | 1.5       | 2024-08-09 | 2024-10-15 | a rate or grace date lost when the size changes              |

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
        | id         | change | after   | catches                             |
        | 054-II-159 | gives  | may     | a new right refused or ignored      |
        | 054-II-160 | denies | may not | a right to recall on every new loan |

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
        | id         | agreed_grace | renewed_on | new_maturity | reason             | catches                                |
        | 054-II-097 | 2024-08-09   | 2024-08-08 | 2024-10-15   | before-window      | a renewal before the agreed grace date |
        | 054-II-099 | none         | 2024-08-08 | 2024-08-21   | maturity-not-later | the same maturity again                |
        | 054-II-100 | none         | 2024-08-05 | 2026-08-06   | term-too-long      | a new term above two years             |
        | 054-II-169 | none         | 2024-07-19 | 2024-10-15   | before-window      | no grace date taken as no wait         |
        | 054-II-192 | none         | 2024-08-08 | 2024-08-20   | maturity-not-later | only an equal maturity refused         |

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
        | id         | settled | new_quantity | reason                | catches                             |
        | 054-II-101 | 0       | 1001         | quantity-exceeds-open | a larger loan                       |
        | 054-II-170 | none    | 1001         | quantity-exceeds-open | no check without a settled quantity |

    @derived @id.054-II-198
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
        | id         | new_grace  | catches                                     |
        | 054-II-104 | 2024-08-08 | a minimum counted from the first trade date |
        | 054-II-105 | 2024-10-16 | a grace date after the new maturity         |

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
        | id         | trade      | origin       | agreed     | quantity | settled | rate    | renewed_on | new_quantity | new_rate | new_maturity | next_quantity | next_rate | grace      | maturity   | catches                                                 |
        | 054-II-107 | 2024-09-13 | did not come | 2024-10-16 | 50000    | 0       | 3.25    | 2024-10-10 | 50000        | 3.25     | 2024-11-20   | 50000         | 3.25      | 2024-10-11 | 2024-11-21 | a new maturity left on 20 November                      |
        | 054-II-108 | 2024-10-10 | came         | 2024-11-21 | 50000    | 12500   | 3.25    | 2024-11-14 | 37500        | 4.10503  | 2025-01-01   | 37500         | 4.10503   | 2024-11-18 | 2025-01-02 | the first size or rate carried on                       |
        | 054-II-109 | 2024-11-14 | came         | 2025-01-02 | 37500    | 0       | 4.10503 | 2024-12-23 | 20001        | 2.8      | 2025-03-03   | 20001         | 2.8       | 2024-12-24 | 2025-03-05 | a grace date in trading days, or a maturity in Carnival |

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
        | id         | trade      | origin       | end        | price | quantity | rate    | n  | amount  | catches                            |
        | 054-II-110 | 2024-09-13 | did not come | 2024-10-10 | 21.37 | 50000    | 3.25    | 19 | 2579.71 | the renewal day left out           |
        | 054-II-111 | 2024-10-10 | came         | 2024-11-14 | 22.05 | 37500    | 3.25    | 25 | 2627.77 | the renewal day paid in both links |
        | 054-II-112 | 2024-11-14 | came         | 2024-12-23 | 19.84 | 20001    | 4.10503 | 25 | 1586.90 | days counted from the first trade  |

  @oc054.II.6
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
        | id         | covered | margin | compulsory | uncovered | catches                                  |
        | 054-II-113 | 0       | is     | is not     | 1000      | cover always required                    |
        | 054-II-114 | 350     | is     | is not     | 650       | partial cover refused                    |
        | 054-II-115 | 1000    | is not | is         | 0         | cover left optional when margin is short |

    @derived @id.054-II-116
    Scenario: Cover above the size of the loan is refused
      a negative uncovered quantity

      Given the covered quantity is 1001
      And the borrower's margin is sufficient
      When the loan is covered
      Then it is refused as quantity-exceeds-open

  @oc054.II.7
  Rule: The borrower posts margin
    The annex is silent on the lender, and the amounts are in clearing-house manuals. Neither is
    tested.

    @derived @id.054-II-117
    Scenario: Who posts margin
      no margin from the borrower

      When the loan's terms are looked up
      Then the borrower posts margin

  @oc054.II.9.a
  Rule: An extraordinary holiday postpones a maturity that falls in it or just after it
    A holiday during the loan takes away k business days. A maturity in it, or up to the second
    business day after it, moves on by k business days, but never past a limit. The annex gives that
    limit as the 3rd business day after the holiday in figures and as the fourth in words, so it is
    a reading. Deadlines follow the maturity. The remuneration does not count the holiday.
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
        | id         | holidays   | maturity   | catches                                              |
        | 054-II-118 | 2024-08-21 | 2024-08-22 | a maturity left on the holiday                       |
        | 054-II-119 | 2024-08-20 | 2024-08-22 | no move on the 1st day after, or a jump to the limit |
        | 054-II-120 | 2024-08-19 | 2024-08-22 | the 2nd day after left out of the window             |
        | 054-II-121 | 2024-08-16 | 2024-08-21 | the 3rd day after taken into the window              |
        | 054-II-122 | 2024-08-22 | 2024-08-21 | a move for a holiday after the maturity              |
        | 054-II-123 | 2024-07-30 | 2024-08-21 | a move for any holiday during the loan               |
        | 054-II-124 | 2024-08-18 | 2024-08-21 | a move for a Sunday, which was no business day       |

    @derived
    Scenario Outline: A holiday of several days
      Given the trade date is 2024-07-19
      And the agreed maturity is <agreed>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | agreed     | holidays               | maturity   | catches                                      |
        | 054-II-125 | 2024-08-21 | 2024-08-19, 2024-08-20 | 2024-08-23 | a move of one day from the 1st day after two |
        | 054-II-126 | 2024-08-19 | 2024-08-16, 2024-08-19 | 2024-08-21 | a weekend counted in k, which is 2           |
        | 054-II-128 | 2024-08-21 | 2024-08-15, 2024-08-16 | 2024-08-21 | a longer window for a longer holiday         |

    @derived @probe.etf-postponement-limit
    Scenario Outline: A move of two days from the second business day after the holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16, 2024-08-19
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.etf-postponement-limit.third
      Examples:
        | id         | maturity   | catches                                        |
        | 054-II-127 | 2024-08-22 | a window from the holiday's start, or no limit |

      @reading.etf-postponement-limit.fourth
      Examples:
        | id         | maturity   | catches                                                 |
        | 054-II-200 | 2024-08-23 | a window from the holiday's start, or a move of one day |

    @derived
    Scenario Outline: The limit cuts a move short
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.etf-postponement-limit.third
      Examples:
        | id         | holidays                                       | maturity   | catches                                              |
        | 054-II-129 | 2024-08-16, 2024-08-19, 2024-08-20             | 2024-08-23 | no limit on a move of 3 days from the 1st day after  |
        | 054-II-130 | 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21 | 2024-08-26 | no limit on a move of 4 days from inside the holiday |
        | 054-II-172 | 2024-07-30, 2024-08-16, 2024-08-19             | 2024-08-22 | no limit on the move for a second holiday            |

      @reading.etf-postponement-limit.fourth
      Examples:
        | id         | holidays                                                   | maturity   | catches                                              |
        | 054-II-201 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20             | 2024-08-26 | no limit on a move of 4 days from the 1st day after  |
        | 054-II-202 | 2024-08-15, 2024-08-16, 2024-08-19, 2024-08-20, 2024-08-21 | 2024-08-27 | no limit on a move of 5 days from inside the holiday |
        | 054-II-203 | 2024-07-30, 2024-08-15, 2024-08-16, 2024-08-19             | 2024-08-23 | no limit on the move for a second holiday            |

    @derived @id.054-II-212
    Scenario: A second holiday falls on a maturity that is just past the first one's window
      a window one Dia Útil too long

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16, 2024-08-21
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
        | id         | maturity   | catches                                 |
        | 054-II-131 | 2024-08-23 | two days counted from the holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id         | maturity   | catches                               |
        | 054-II-132 | 2024-08-26 | the second day of the holiday counted |

    @derived
    Scenario Outline: The maturity is inside a longer holiday
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.postponement-calendar.original
      Examples:
        | id         | holidays                                                   | maturity   | catches                                   |
        | 054-II-133 | 2024-08-20, 2024-08-21, 2024-08-22                         | 2024-08-26 | three days counted from the holiday's end |
        | 054-II-134 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-08-28 | a jump to the limit, across a weekend     |

      @reading.postponement-calendar.revised
      Examples:
        | id         | holidays                           | maturity   | catches                             |
        | 054-II-135 | 2024-08-20, 2024-08-21, 2024-08-22 | 2024-08-27 | the last day of the holiday counted |

      @reading.postponement-calendar.revised @reading.etf-postponement-limit.third
      Examples:
        | id         | holidays                                                   | maturity   | catches                                  |
        | 054-II-136 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-08-30 | five days counted past the 3rd-day limit |

      @reading.postponement-calendar.revised @reading.etf-postponement-limit.fourth
      Examples:
        | id         | holidays                                                   | maturity   | catches                                  |
        | 054-II-204 | 2024-08-21, 2024-08-22, 2024-08-23, 2024-08-26, 2024-08-27 | 2024-09-02 | five days counted past the 4th-day limit |

    @derived
    Scenario Outline: Two holidays during one loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays               | maturity   | catches                                  |
        | 054-II-137 | 2024-07-30, 2024-08-20 | 2024-08-22 | the days of a distant holiday added to k |
        | 054-II-138 | 2024-08-19, 2024-08-21 | 2024-08-23 | only the first of two holidays applied   |

    @derived @probe.successive-holidays
    Scenario Outline: A second holiday falls on the postponed maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-20, 2024-08-22
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id         | maturity   | catches                                     |
        | 054-II-139 | 2024-08-23 | the second holiday both skipped and applied |

      @reading.successive-holidays.together
      Examples:
        | id         | maturity   | catches                                      |
        | 054-II-140 | 2024-08-26 | the second holiday counted in the first move |

    @derived
    Scenario Outline: A second holiday falls in the first one's window
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16, 2024-08-20
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.successive-holidays.in-turn
      Examples:
        | id         | maturity   | catches                                        |
        | 054-II-141 | 2024-08-22 | a first window stretched by the second holiday |

      @reading.successive-holidays.together
      Examples:
        | id         | maturity   | catches                                        |
        | 054-II-142 | 2024-08-23 | the second holiday counted in the first window |

    @derived
    Scenario Outline: The second of two holidays lasts several days
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                           |
        | 054-II-171 | 2024-07-30, 2024-08-19, 2024-08-20 | 2024-08-23 | the second holiday cut to its first day           |
        | 054-II-173 | 2024-08-20, 2024-08-23, 2024-08-26 | 2024-08-22 | a move for a holiday after the postponed maturity |

      @reading.successive-holidays.in-turn
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-II-174 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday skipped in the first move |

      @reading.successive-holidays.together
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-II-175 | 2024-08-19, 2024-08-21, 2024-08-22 | 2024-08-27 | the second holiday counted in the first move |

      @reading.postponement-calendar.original
      Examples:
        | id         | holidays                           | maturity   | catches                                        |
        | 054-II-176 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-23 | two days counted from the second holiday's end |

      @reading.postponement-calendar.revised
      Examples:
        | id         | holidays                           | maturity   | catches                               |
        | 054-II-177 | 2024-08-07, 2024-08-21, 2024-08-22 | 2024-08-26 | the second holiday's last day counted |

    @derived
    Scenario Outline: Three separate holidays near the maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                    |
        | 054-II-178 | 2024-08-07, 2024-08-19, 2024-08-21 | 2024-08-23 | only the first two holidays applied        |
        | 054-II-179 | 2024-08-21, 2024-08-23, 2024-08-27 | 2024-08-22 | holidays a business day apart taken as one |

      @reading.successive-holidays.in-turn
      Examples:
        | id         | holidays                           | maturity   | catches                                              |
        | 054-II-180 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-26 | no move for a holiday after the scheduled maturity   |
        | 054-II-181 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-23 | a move for a holiday that the maturity never reaches |

      @reading.successive-holidays.together
      Examples:
        | id         | holidays                           | maturity   | catches                                      |
        | 054-II-182 | 2024-08-19, 2024-08-21, 2024-08-23 | 2024-08-27 | the third holiday counted in the second move |
        | 054-II-183 | 2024-08-20, 2024-08-22, 2024-08-26 | 2024-08-28 | only the first two holidays skipped          |

    @derived
    Scenario Outline: Listed days that do not touch the loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | holidays                           | maturity   | catches                                                |
        | 054-II-184 | 2024-07-18, 2024-08-20             | 2024-08-22 | a list dropped at a day before the trade               |
        | 054-II-185 | 2024-07-17, 2024-07-18, 2024-08-21 | 2024-08-22 | days before the trade counted in k                     |
        | 054-II-186 | 2024-07-27, 2024-08-20             | 2024-08-22 | a list dropped at a Saturday                           |
        | 054-II-187 | 2024-08-17, 2024-08-20             | 2024-08-22 | a Saturday counted in k, which is 1                    |
        | 054-II-188 | 2024-07-18, 2024-08-22             | 2024-08-21 | a move for the business day on either side of the loan |

    @derived
    Scenario Outline: A holiday and the ordinary calendar
      Given the trade date is <trade>
      And the agreed maturity is <agreed>
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>

      Examples:
        | id         | trade      | agreed     | holidays               | maturity   | catches                                                   |
        | 054-II-144 | 2024-07-15 | 2024-08-17 | 2024-08-16             | 2024-08-20 | a holiday applied before the roll from Saturday to Monday |
        | 054-II-145 | 2025-11-26 | 2025-12-29 | 2025-12-23             | 2025-12-29 | a window in trading days, which skips 24 December         |
        | 054-II-146 | 2024-11-18 | 2024-12-23 | 2024-12-19, 2024-12-20 | 2024-12-26 | a move in trading days, which skips 24 December           |

    @derived
    Scenario Outline: A holiday moves the maturity to a business day with no session
      Given the trade date is 2024-11-18
      And the agreed maturity is 2024-12-23
      And the extraordinary holidays are 2024-12-23
      When the loan's dates are worked out
      Then the maturity is <maturity>

      @reading.maturity-without-trading.stays
      Examples:
        | id         | maturity   | catches                                                      |
        | 054-II-147 | 2024-12-24 | a postponement that takes 24 December for a national holiday |

      @reading.maturity-without-trading.rolls
      Examples:
        | id         | maturity   | catches                        |
        | 054-II-148 | 2024-12-26 | a maturity left on 24 December |

    @derived
    Scenario Outline: The borrower's last day follows the maturity
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are <holidays>
      When the loan's dates are worked out
      Then the maturity is <maturity>
      And the early settlement deadline is <deadline>

      Examples:
        | id         | holidays   | maturity   | deadline   | catches                      |
        | 054-II-149 | 2024-08-19 | 2024-08-22 | 2024-08-20 | a deadline left where it was |

      @reading.etf-postponement-limit.third
      Examples:
        | id         | holidays               | maturity   | deadline   | catches                                                |
        | 054-II-150 | 2024-08-16, 2024-08-19 | 2024-08-22 | 2024-08-20 | a deadline moved by two days when the limit allows one |

      @reading.etf-postponement-limit.fourth
      Examples:
        | id         | holidays                           | maturity   | deadline   | catches                                                  |
        | 054-II-205 | 2024-08-15, 2024-08-16, 2024-08-19 | 2024-08-23 | 2024-08-21 | a deadline moved by three days when the limit allows two |

    @derived @id.054-II-151
    Scenario: The last day for a change follows the maturity
      a last day counted from the scheduled maturity

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-19
      When the loan's dates are worked out
      Then the maturity is 2024-08-22
      And the amendment deadline is 2024-08-21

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
        | id         | holidays   | request    | settlement | remaining | catches                                     |
        | 054-II-152 | 2024-08-19 | 2024-08-20 | 2024-08-21 | 600       | a request on the postponed deadline refused |
        | 054-II-153 | 2024-07-30 | 2024-07-29 | 2024-07-31 | 600       | a settlement left on the holiday            |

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
        | id         | agreed_grace | holidays   | request    | settlement | catches                                                        |
        | 054-II-199 | 2024-07-22   | 2024-07-22 | 2024-07-23 | 2024-07-24 | an agreed grace date found too early once the holiday is known |

    @derived @id.054-II-154
    Scenario: A request after the postponed deadline is refused
      a deadline moved further than the maturity

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is 2024-07-22
      And the extraordinary holidays are 2024-08-19
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-08-21
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

    @derived @reading.etf-postponement-limit.third @id.054-II-206
    Scenario: An early settlement comes too late for a maturity held to the third day
      a request checked against a maturity with no limit

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is 2024-07-22
      And the extraordinary holidays are 2024-08-16, 2024-08-19
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-08-21
      And the requested quantity is 400
      When early settlement is requested
      Then it is refused as after-deadline

    @derived @reading.etf-postponement-limit.fourth @id.054-II-207
    Scenario: An early settlement is in time for a maturity on the fourth day
      a request checked against a maturity moved by one day, or not at all

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the agreed grace date is 2024-07-22
      And the extraordinary holidays are 2024-08-16, 2024-08-19
      And the quantity is 1000
      And the request comes from the borrower
      And the request date is 2024-08-21
      And the requested quantity is 400
      When early settlement is requested
      Then the settlement date is 2024-08-22

    @derived @reading.etf-postponement-limit.third @id.054-II-208
    Scenario: A change comes too late for a maturity held to the third day
      a change checked against a maturity with no limit

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16, 2024-08-19
      And the request date is 2024-08-22
      And the term to change is custody-account
      When the amendment is requested
      Then it is refused as after-deadline

    @derived @reading.etf-postponement-limit.fourth @id.054-II-209
    Scenario: A change is in time for a maturity on the fourth day
      a change checked against a maturity moved by one day, or not at all

      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-08-16, 2024-08-19
      And the request date is 2024-08-22
      And the term to change is custody-account
      When the amendment is requested
      Then it is accepted

    @derived @id.054-II-155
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
        | id         | holidays   | grace      | maturity   | catches                              |
        | 054-II-190 | 2024-08-09 | 2024-08-12 | 2024-10-15 | a new grace date left on the holiday |
        | 054-II-191 | 2024-10-15 | 2024-08-09 | 2024-10-16 | a new maturity left on the holiday   |

    @derived
    Scenario Outline: The limit applies to a renewal's new loan
      Given the trade date is 2024-07-19
      And the agreed maturity is 2024-08-21
      And the extraordinary holidays are 2024-10-10, 2024-10-11
      And the quantity is 1000
      And the rate is 1.5%
      And the renewal is manual
      And the renewal date is 2024-08-08
      And the new maturity is 2024-10-15
      When the loan is renewed
      Then the maturity is <maturity>

      @reading.etf-postponement-limit.third
      Examples:
        | id         | maturity   | catches                                              |
        | 054-II-210 | 2024-10-16 | a new maturity left in place, or moved with no limit |

      @reading.etf-postponement-limit.fourth
      Examples:
        | id         | maturity   | catches                                           |
        | 054-II-211 | 2024-10-17 | a new maturity left in place, or moved by one day |

    @derived @id.054-II-156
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

    @derived @id.054-II-189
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
        | id         | n  | amount   | catches                          |
        | 054-II-157 | 22 | 29112.91 | a day added for the postponement |

      @reading.lending-days.full-term
      Examples:
        | id         | n  | amount   | catches                          |
        | 054-II-158 | 23 | 30440.51 | a day added for the postponement |
