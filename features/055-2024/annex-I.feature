Feature: 055/2024, annex I: one-day interbank deposit future (DI1)
  DI1 trades as a yearly rate and settles as a unit price (PU) that reaches 100000 on the expiry. A
  business day is a Dia Útil; a session is a day on which B3 trades. The side is the one traded, in
  rate, and a positive amount is received.

  @oc055.I.1.terms
  Rule: A point is worth R$ 1, every month is listed, and the tick widens with the term
    The rate is quoted with three decimals. Its tick is 0.002 for a term of up to 3 months, 0.005
    from 4 to 60 months and 0.01 beyond. The annex does not say how a part of a month counts. The
    three ways of counting agree when the date and the expiry fall on the same day of the month.
    The annex leaves the point value to B3, which sets it at R$ 1.00.

    Background:
      Given the contract is DI1

    @stated @id.055-I-001
    Scenario: Quotation and months
      Catches a rate quoted with two decimals, or quarterly months only.

      Given the contract month is 2025-01
      And the date is 2024-06-12
      When the contract's terms are looked up
      Then the currency is BRL
      And the number of decimals in a quote is 3
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @published @id.055-I-002
    Scenario: Point value
      Catches DAP's point value used for DI1. R$ 1.00 a point is from B3's product page for DI1 and
      its price report.

      Given the contract month is 2025-01
      And the date is 2024-06-12
      When the contract's terms are looked up
      Then the point value is 1.00

    Scenario Outline: The tick of each term
      Given the contract month is <month>
      And the date is <date>
      When the contract's terms are looked up
      Then the tick is <tick>

      @stated
      Examples:
        | id        | month   | date       | tick  | catches                                             |
        | 055-I-003 | 2024-07 | 2024-06-12 | 0.002 | one tick for all terms (term up to 1)               |
        | 055-I-004 | 2024-10 | 2024-07-01 | 0.002 | a first band that ends at 2 months (term 3)         |
        | 055-I-129 | 2024-11 | 2024-07-01 | 0.005 | a first band that ends at 4 months (term 4)         |
        | 055-I-130 | 2025-01 | 2024-10-02 | 0.002 | a term that breaks at the turn of the year (term 3) |
        | 055-I-007 | 2025-07 | 2024-06-12 | 0.005 | a term that leaves out the years (term 12 or 13)    |
        | 055-I-008 | 2029-07 | 2024-07-02 | 0.005 | a second band that ends at 59 months (term 60)      |
        | 055-I-009 | 2029-08 | 2024-07-01 | 0.01  | a second band that ends at 61 months (term 61)      |

    Scenario Outline: How a part of a month counts
      Given the contract month is <month>
      And the date is <date>
      When the contract's terms are looked up
      Then the tick is <tick>

      @derived @reading.di1-tick-term.calendar-months @probe.di1-tick-term
      Examples:
        | id        | month   | date       | tick  | catches                                                    |
        | 055-I-005 | 2024-10 | 2024-06-28 | 0.005 | whole months, 3 months and 3 days from the expiry (term 4) |
        | 055-I-006 | 2025-01 | 2024-10-01 | 0.002 | months begun, 3 months and a day from the expiry (term 3)  |

      @derived @reading.di1-tick-term.whole-months @probe.di1-tick-term
      Examples:
        | id        | month   | date       | tick  | catches                                                          |
        | 055-I-131 | 2024-10 | 2024-06-28 | 0.002 | either other count, 3 months and 3 days from the expiry (term 3) |
        | 055-I-132 | 2025-01 | 2024-10-01 | 0.002 | months begun, 3 months and a day from the expiry (term 3)        |

      @derived @reading.di1-tick-term.months-begun @probe.di1-tick-term
      Examples:
        | id        | month   | date       | tick  | catches                                                         |
        | 055-I-133 | 2024-10 | 2024-06-28 | 0.005 | whole months, 3 months and 3 days from the expiry (term 4)      |
        | 055-I-134 | 2025-01 | 2024-10-01 | 0.005 | either other count, 3 months and a day from the expiry (term 4) |

    Scenario Outline: An order on the tick is accepted
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id        | month   | date       | price  | catches                                            |
        | 055-I-010 | 2024-09 | 2024-06-12 | 10.402 | a tick of 0.004 or 0.005 in the first band         |
        | 055-I-011 | 2024-11 | 2024-07-01 | 10.405 | a tick of 0.002 or 0.01 at 4 months                |
        | 055-I-012 | 2024-10 | 2024-07-01 | 10.406 | a tick that stays as it was when the term shortens |
        | 055-I-013 | 2029-07 | 2024-07-02 | 12.345 | a tick of 0.01 at 60 months                        |
        | 055-I-014 | 2029-08 | 2024-07-01 | 12.35  | a tick of 0.02 at 61 months                        |

      @derived @reading.di1-tick-term.calendar-months
      Examples:
        | id        | month   | date       | price  | catches                                  |
        | 055-I-135 | 2029-07 | 2024-07-01 | 12.345 | orders counted in months begun (term 60) |

      @derived @reading.di1-tick-term.whole-months
      Examples:
        | id        | month   | date       | price  | catches                                      |
        | 055-I-136 | 2029-07 | 2024-06-28 | 12.345 | orders counted in either other way (term 60) |

    Scenario Outline: An order off the tick is refused
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      @derived
      Examples:
        | id        | month   | date       | price  | catches                                    |
        | 055-I-015 | 2024-09 | 2024-06-12 | 10.405 | a tick of 0.001 or 0.005 in the first band |
        | 055-I-016 | 2024-11 | 2024-07-01 | 10.402 | a tick of 0.001 or 0.002 at 4 months       |
        | 055-I-017 | 2029-07 | 2024-07-02 | 12.344 | a tick of 0.002 at 60 months               |
        | 055-I-018 | 2029-08 | 2024-07-01 | 12.345 | a tick of 0.005 at 61 months               |

      @derived @reading.di1-tick-term.calendar-months
      Examples:
        | id        | month   | date       | price  | catches                                  |
        | 055-I-137 | 2029-07 | 2024-06-28 | 12.345 | orders counted in whole months (term 61) |

      @derived @reading.di1-tick-term.months-begun
      Examples:
        | id        | month   | date       | price  | catches                                      |
        | 055-I-138 | 2029-07 | 2024-07-01 | 12.345 | orders counted in either other way (term 61) |

  @oc055.I.1.dates
  Rule: The contract expires on its month's first session, and last trades in the session before
    B3 holds no session on 24 December or on the last business day of the year.

    Background:
      Given the contract is DI1

    Scenario Outline: Expiry and last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @derived
      Examples:
        | id        | month   | expiry     | last day   | catches                                                              |
        | 055-I-019 | 2024-08 | 2024-08-01 | 2024-07-31 | trading that ends on the expiry itself                               |
        | 055-I-020 | 2024-07 | 2024-07-01 | 2024-06-28 | a last trading day on a Sunday                                       |
        | 055-I-021 | 2024-06 | 2024-06-03 | 2024-05-31 | an expiry left on a Saturday                                         |
        | 055-I-022 | 2024-05 | 2024-05-02 | 2024-04-30 | an expiry left on Labour Day                                         |
        | 055-I-023 | 2029-04 | 2029-04-02 | 2029-03-29 | a last trading day on Good Friday                                    |
        | 055-I-024 | 2025-03 | 2025-03-05 | 2025-02-28 | an expiry in Carnival, or Ash Wednesday taken as closed              |
        | 055-I-025 | 2025-01 | 2025-01-02 | 2024-12-30 | 31 December taken as a session                                       |
        | 055-I-026 | 2029-01 | 2029-01-02 | 2028-12-28 | Friday 29 December, the year's last business day, taken as a session |

    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @published
      Examples:
        | id        | month   | expiry     | catches                                                  |
        | 055-I-027 | 2026-04 | 2026-04-01 | DI1J26: an expiry moved off an open 1st                  |
        | 055-I-028 | 2026-05 | 2026-05-04 | DI1K26: a roll that stops in the weekend after a holiday |
        | 055-I-029 | 2026-11 | 2026-11-03 | DI1X26: a roll that stops on a holiday after the weekend |
        | 055-I-030 | 2027-01 | 2027-01-04 | DI1F27: an expiry on 2 January every year                |

    Scenario Outline: Orders are taken up to the last trading day
      Given the contract month is 2024-08
      And the date is <date>
      And the price is 10.40
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id        | date       | catches                                  |
        | 055-I-031 | 2024-07-31 | trading that ends a session early        |
        | 055-I-032 | 2024-07-09 | São Paulo's 9 July still taken as closed |

    Scenario Outline: Orders are refused after it, and on days with no session
      Given the contract month is <month>
      And the date is <date>
      And the price is 10.40
      When the order is submitted
      Then it is refused as <reason>

      @derived
      Examples:
        | id        | month   | date       | reason            | catches                           |
        | 055-I-033 | 2024-08 | 2024-08-01 | after-deadline    | trading on the expiry             |
        | 055-I-034 | 2025-01 | 2024-11-20 | not-a-trading-day | 20 November taken as a session    |
        | 055-I-035 | 2025-04 | 2024-12-24 | not-a-trading-day | a business day taken as a session |

  @oc055.I.2.a
  Rule: A trade is turned into a PU and adjusted to that day's settlement price
    With i the rate, and n the business days from the trade date (counted) to the expiry (not
    counted),
    PO = 100000 / (1 + i/100)^(n/252), rounded to 2 decimals
    adjustment = (settlement price - PO) x R$ 1.00 x quantity
    The seller of the rate is the buyer of the PU and receives a positive adjustment; the buyer of
    the rate pays it. Cash moves in the next session, whether or not New York is open.

    Background:
      Given the contract is DI1

    Scenario Outline: B3's settlement rates and their PUs
      Given the contract month is <month>
      And the trade date is <trade date>
      And the rate is <rate>%
      When the rate is turned into a PU
      Then the PU is <PU>

      @published
      Examples:
        | id        | month   | trade date | rate   | PU        | catches                                                                          |
        | 055-I-036 | 2024-05 | 2024-04-26 | 10.655 | 99879.54  | DI1K24 on 2024-04-26: 1 May counted, or both ends counted (n = 3)                |
        | 055-I-037 | 2024-07 | 2024-04-26 | 10.388 | 98289.18  | DI1N24 on 2024-04-26: Corpus Christi counted (n = 44)                            |
        | 055-I-038 | 2025-01 | 2024-04-26 | 10.193 | 93553.69  | DI1F25 on 2024-04-26: 20 November 2024 counted (n = 173)                         |
        | 055-I-039 | 2039-01 | 2024-04-26 | 11.713 | 19848.33  | DI1F39 on 2024-04-26: an off-tick rate refused, or a rounded exponent (n = 3679) |
        | 055-I-040 | 2025-03 | 2025-02-03 | 13.16  | 99023.59  | DI1H25 on 2025-02-03: days counted to the 1st or through Carnival (n = 20)       |
        | 055-I-041 | 2040-01 | 2025-02-03 | 14.303 | 13788.05  | DI1F40 on 2025-02-03: a holiday list that ends too soon (n = 3735)               |
        | 055-I-042 | 2026-01 | 2025-12-23 | 14.906 | 99669.73  | DI1F26 on 2025-12-23: sessions counted instead of business days (n = 6)          |
        | 055-I-043 | 2026-01 | 2025-12-30 | 14.9   | 99889.83  | DI1F26 on 2025-12-30: 31 December left out on the last trading day (n = 2)       |
        | 055-I-046 | 2018-01 | 2018-01-02 | 6.89   | 100000.00 | DI1F18 on 2018-01-02: a refusal or a day counted on the expiry (n = 0)           |

    Scenario Outline: The PU of a rate
      Given the contract month is <month>
      And the trade date is <trade date>
      And the rate is <rate>%
      When the rate is turned into a PU
      Then the PU is <PU>

      @derived
      Examples:
        | id        | month   | trade date | rate   | PU        | catches                                                      |
        | 055-I-050 | 2026-01 | 2024-06-12 | 10.610 | 85413.76  | truncating a PU just above half a cent (n = 394)             |
        | 055-I-051 | 2026-01 | 2024-06-12 | 10.755 | 85238.98  | rounding up, or twice, a PU just below half a cent (n = 394) |
        | 055-I-052 | 2025-07 | 2024-06-28 | 2.4    | 97656.25  | a year of other than 252 days: 100000 / 1.024 (n = 252)      |
        | 055-I-053 | 2025-01 | 2024-06-12 | 0      | 100000.00 | a zero rate refused (n = 142)                                |
        | 055-I-054 | 2025-01 | 2024-06-12 | -0.505 | 100285.69 | a negative rate refused, or a PU capped at 100000 (n = 142)  |

    Scenario Outline: A PU exactly halfway between two cents
      Given the contract month is 2025-07
      And the trade date is 2024-06-28
      And the rate is 104.8%
      When the rate is turned into a PU
      Then the PU is <PU>

      @derived @reading.rounding-ties.half-up @probe.rounding-ties
      Examples:
        | id        | PU       | catches                                                        |
        | 055-I-055 | 48828.13 | the other rule for ties: 100000 / 2.048 is 48828.125 (n = 252) |

      @derived @reading.rounding-ties.half-even @probe.rounding-ties
      Examples:
        | id        | PU       | catches                                                        |
        | 055-I-056 | 48828.12 | the other rule for ties: 100000 / 2.048 is 48828.125 (n = 252) |

    Scenario Outline: A trade given by its rate
      Given the contract month is 2025-01
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the trade rate is <rate>%
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is BRL
      And the payment date is <payment>

      @derived
      Examples:
        | id        | date       | side | quantity | rate   | settlement | amount    | payment    | catches                                                                            |
        | 055-I-058 | 2024-06-12 | sell | 1        | 10.625 | 94580.00   | 111.06    | 2024-06-13 | the seller of the rate taken as the seller of the PU (n = 142, PO 94468.94)        |
        | 055-I-059 | 2024-06-12 | buy  | 1        | 10.625 | 94580.00   | -111.06   | 2024-06-13 | the buyer of the rate taken as the buyer of the PU (n = 142, PO 94468.94)          |
        | 055-I-060 | 2024-06-14 | buy  | 5000     | 10.655 | 94410.37   | 600300.00 | 2024-06-17 | a PO left unrounded, or payment on a Saturday (n = 140, PO 94530.43)               |
        | 055-I-061 | 2024-05-29 | sell | 37       | 10.385 | 94101.19   | -5559.62  | 2024-05-31 | a loss paid to the wrong side, or payment on Corpus Christi (n = 151, PO 94251.45) |

    Scenario Outline: A trade given by its PU
      Given the contract month is 2026-01
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <trade price>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the payment date is <payment>

      @derived
      Examples:
        | id        | date       | side | quantity | trade price | settlement | amount  | payment    | catches                                           |
        | 055-I-062 | 2024-12-23 | sell | 10       | 86500.10    | 86512.43   | 123.30  | 2024-12-26 | payment on 24 December                            |
        | 055-I-063 | 2024-12-30 | buy  | 3        | 86700.25    | 86790.00   | -269.25 | 2025-01-02 | payment on 31 December                            |
        | 055-I-064 | 2024-06-12 | buy  | 3        | 84650.55    | 84650.55   | 0.00    | 2024-06-13 | an adjustment where the price has not moved       |
        | 055-I-139 | 2024-07-03 | sell | 2        | 84900.00    | 84925.50   | 51.00   | 2024-07-04 | payment put off for 4 July, a holiday in New York |

    @derived @id.055-I-065
    Scenario: The day's trades are not corrected
      Catches the previous day's DI rate applied to a new trade.

      Given the contract month is 2026-01
      And the date is 2024-06-12
      And the side is sell
      And the quantity is 20
      And the trade price is 84650.55
      And the settlement price is 84700.00
      And the DI rates are 2024-06-11: 10.40, 2024-06-12: 10.40
      When the position is adjusted for the day
      Then the amount is 989.00

  @oc055.I.2.b
  Rule: A carried position is adjusted from the last session's price, corrected by the DI rate
    With one factor for each business day from the last session (counted) to the date (not counted),
    FC = the product of (1 + DI/100)^(1/252)
    adjustment = (settlement price - previous price x FC) x R$ 1.00 x quantity
    The seller of the rate receives a positive adjustment, in the next session. B3 truncates each
    day's factor to 7 decimals and rounds the corrected price to 2; the text does neither.

    Background:
      Given the contract is DI1

    Scenario Outline: Whether the factor is truncated
      Given the contract month is 2025-04
      And the date is 2024-12-26
      And the side is sell
      And the quantity is 100
      And the previous price is 96806.79
      And the settlement price is 96950.00
      And the DI rates are 2024-12-23: 12.16, 2024-12-24: 12.16
      When the position is adjusted for the day
      Then the amount is <amount> within <within>

      @derived @reading.di1-factor.b3 @probe.di1-factor
      Examples:
        | id        | amount  | within | catches                                                      |
        | 055-I-066 | 5502.00 | 0      | the other treatment of the factor (FC 1.0004554 x 1.0004554) |

      @derived @reading.di1-factor.text @probe.di1-factor
      Examples:
        | id        | amount  | within | catches                                             |
        | 055-I-067 | 5500.17 | 1.00   | the other treatment of the factor (FC 1.0009111787) |

    Scenario Outline: One business day since the last session
      Given the contract month is 2025-01
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @derived @reading.di1-factor.b3
      Examples:
        | id        | date       | side | quantity | previous | settlement | DI rates                                                    | corrected | PU within | amount   | within | catches                                                                     |
        | 055-I-068 | 2024-06-12 | sell | 1        | 94501.94 | 94610.25   | 2024-06-10: 10.15, 2024-06-11: 10.40, 2024-06-12: 10.65     | 94539.04  | 0         | 71.21    | 0      | another day's rate, or a factor cut at the wrong place (FC 1.0003926)       |
        | 055-I-069 | 2024-06-17 | buy  | 250      | 94603.88 | 94580.10   | 2024-06-13: 10.15, 2024-06-14: 10.40, 2024-06-17: 10.65     | 94641.02  | 0         | 15230.00 | 0      | a weekend accrued (FC 1.0003926)                                            |
        | 055-I-070 | 2024-05-31 | buy  | 7        | 94309.70 | 94477.77   | 2024-05-28: 10.15, 2024-05-29: 10.404567, 2024-05-31: 10.65 | 94346.74  | 0         | -917.21  | 0      | a rate cut to 2 decimals, or one required for Corpus Christi (FC 1.0003928) |

      @derived @reading.di1-factor.text
      Examples:
        | id        | date       | side | quantity | previous | settlement | DI rates                                                    | corrected    | PU within | amount   | within | catches                                                                        |
        | 055-I-071 | 2024-06-12 | sell | 1        | 94501.94 | 94610.25   | 2024-06-10: 10.15, 2024-06-11: 10.40, 2024-06-12: 10.65     | 94539.050527 | 0.01      | 71.19    | 0.01   | another day's rate, or a factor cut at the wrong place (FC 1.0003926959)       |
        | 055-I-072 | 2024-06-17 | buy  | 250      | 94603.88 | 94580.10   | 2024-06-13: 10.15, 2024-06-14: 10.40, 2024-06-17: 10.65     | 94641.030558 | 0.01      | 15232.63 | 2.50   | a weekend accrued (FC 1.0003926959)                                            |
        | 055-I-073 | 2024-05-31 | buy  | 7        | 94309.70 | 94477.77   | 2024-05-28: 10.15, 2024-05-29: 10.404567, 2024-05-31: 10.65 | 94346.750522 | 0.01      | -917.13  | 0.07   | a rate cut to 2 decimals, or one required for Corpus Christi (FC 1.0003928601) |

    @derived @reading.di1-factor.text @id.055-I-084
    Scenario: Carnival lies between two sessions
      Catches Carnival accrued (FC 1.0004903749).

      Given the contract month is 2026-01
      And the date is 2025-03-05
      And the side is buy
      And the quantity is 1
      And the previous price is 89014.56
      And the settlement price is 88950.00
      And the DI rates are 2025-02-28: 13.15, 2025-03-05: 13.15
      When the position is adjusted for the day
      Then the corrected previous price is 89058.210506 within 0.01
      And the amount is 108.21 within 0.01

    Scenario Outline: Several DI rates between two sessions
      Given the contract month is 2025-04
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @derived @reading.di1-factor.b3
      Examples:
        | id        | date       | side | quantity | previous | settlement | DI rates                                                                   | corrected | PU within | amount   | within | catches                                                                                  |
        | 055-I-074 | 2024-12-26 | sell | 40       | 96706.79 | 96702.15   | 2024-12-20: 11.98, 2024-12-23: 12.23, 2024-12-24: 12.48, 2024-12-26: 12.73 | 96796.23  | 0         | -3763.20 | 0      | 24 December left out, or the product truncated again (FC 1.0004579 x 1.0004667)          |
        | 055-I-075 | 2025-01-02 | buy  | 1        | 96935.89 | 97105.60   | 2024-12-27: 12.09, 2024-12-30: 12.34, 2024-12-31: 12.84, 2025-01-02: 13.09 | 97027.15  | 0         | -78.45   | 0      | one rate used twice, or a price truncated or rounded each day (FC 1.0004618 x 1.0004794) |

      @derived @reading.di1-factor.text
      Examples:
        | id        | date       | side | quantity | previous | settlement | DI rates                                                                   | corrected    | PU within | amount   | within | catches                                                                         |
        | 055-I-076 | 2024-12-26 | sell | 40       | 96706.79 | 96702.15   | 2024-12-20: 11.98, 2024-12-23: 12.23, 2024-12-24: 12.48, 2024-12-26: 12.73 | 96796.241144 | 0.01      | -3763.64 | 0.40   | 24 December left out, or the product truncated again (FC 1.0009249727)          |
        | 055-I-077 | 2025-01-02 | buy  | 1        | 96935.89 | 97105.60   | 2024-12-27: 12.09, 2024-12-30: 12.34, 2024-12-31: 12.84, 2025-01-02: 13.09 | 97027.160577 | 0.01      | -78.43   | 0.01   | one rate used twice, or a price truncated or rounded each day (FC 1.0009415561) |

    Scenario Outline: B3's corrected previous prices
      Given the contract month is <month>
      And the date is <date>
      And the side is buy
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <within>

      @published @reading.di1-factor.b3
      Examples:
        | id        | month   | date       | previous | settlement | DI rates                                          | corrected | within | catches                                                                  |
        | 055-I-078 | 2022-04 | 2021-03-18 | 95224.77 | 94978.64   | 2021-03-17: 1.9, 2021-03-18: 2.65                 | 95231.87  | 0      | DI1J22 on 2021-03-18: the new DI rate applied a day early (FC 1.0000746) |
        | 055-I-079 | 2022-01 | 2020-12-28 | 97160.33 | 97129.56   | 2020-12-23: 1.9, 2020-12-24: 1.9, 2020-12-28: 1.9 | 97174.83  | 0      | DI1F22 on 2020-12-28: 24 December left out (FC 1.0000746 x 1.0000746)    |

    Scenario Outline: B3's values per contract
      Given the contract month is 2023-01
      And the date is <date>
      And the side is <side>
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @published @reading.di1-factor.b3
      Examples:
        | id        | date       | side | previous | settlement | DI rates                                          | corrected | PU within | amount | within | catches                                                                                               |
        | 055-I-082 | 2021-02-17 | buy  | 91314.26 | 91169.05   | 2021-02-12: 1.9, 2021-02-17: 1.9                  | 91321.07  | 0         | 152.02 | 0      | DI1F23 on 2021-02-17: Carnival accrued (FC 1.0000746)                                                 |
        | 055-I-083 | 2021-01-26 | sell | 90674.73 | 90877.67   | 2021-01-22: 1.9, 2021-01-25: 1.9, 2021-01-26: 1.9 | 90688.26  | 0         | 189.41 | 0      | DI1F23 on 2021-01-26: 25 January, a business day with no session, left out (FC 1.0000746 x 1.0000746) |

    Scenario Outline: A carried position's cash moves in the next session
      Given the contract month is 2026-01
      And the date is <date>
      And the side is sell
      And the quantity is 2
      And the previous price is 86500.00
      And the settlement price is 86600.00
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the currency is BRL
      And the payment date is <payment>

      @derived
      Examples:
        | id        | date       | DI rates          | payment    | catches                          |
        | 055-I-086 | 2024-11-19 | 2024-11-18: 11.15 | 2024-11-21 | payment on 20 November           |
        | 055-I-087 | 2024-12-23 | 2024-12-20: 12.15 | 2024-12-26 | payment on the next business day |

    Scenario Outline: No adjustment without a DI rate
      Given the contract month is 2026-01
      And the date is <date>
      And the side is sell
      And the quantity is 2
      And the previous price is 86500.00
      And the settlement price is 86600.00
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then it is refused as <reason>

      @derived
      Examples:
        | id        | date       | DI rates                             | reason              | catches                                    |
        | 055-I-088 | 2024-06-12 | 2024-06-10: 10.40, 2024-06-12: 10.40 | missing-market-data | a missing rate replaced by a neighbour's   |
        | 055-I-089 | 2024-12-26 | 2024-12-23: 12.15, 2024-12-26: 12.15 | missing-market-data | a missing rate for 24 December passed over |

  @oc055.I.3
  Rule: On the expiry positions close at 100000, and cash moves in the next session
    The last adjustment is the one of clause 2.b, with 100000 as the settlement price.

    Background:
      Given the contract is DI1

    @stated @id.055-I-091
    Scenario: The final price
      Catches a final price taken from the market.

      Given the contract month is 2024-08
      When the final price is set
      Then the price is 100000

    Scenario Outline: The final payment
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @derived
      Examples:
        | id        | month   | payment    | catches                                            |
        | 055-I-092 | 2024-08 | 2024-08-02 | payment on the expiry itself                       |
        | 055-I-093 | 2024-11 | 2024-11-04 | payment on a Saturday                              |
        | 055-I-094 | 2024-05 | 2024-05-03 | payment counted from the 1st instead of the expiry |

    Scenario Outline: The last adjustment
      Given the contract month is 2024-11
      And the date is 2024-11-01
      And the side is buy
      And the quantity is 500
      And the previous price is 99959.50
      And the settlement price is 100000
      And the DI rates are 2024-10-31: 10.65, 2024-11-01: 10.90
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>
      And the payment date is 2024-11-04

      @derived @reading.di1-factor.b3
      Examples:
        | id        | corrected | PU within | amount  | within | catches                                                     |
        | 055-I-095 | 99999.64  | 0         | -180.00 | 0      | no correction or no adjustment on the expiry (FC 1.0004016) |

      @derived @reading.di1-factor.text
      Examples:
        | id        | corrected    | PU within | amount  | within | catches                                                        |
        | 055-I-096 | 99999.651274 | 0.01      | -174.36 | 5.00   | no correction or no adjustment on the expiry (FC 1.0004016754) |

    Scenario Outline: B3's last adjustment of a January contract
      Given the contract month is 2021-01
      And the date is 2021-01-04
      And the side is sell
      And the quantity is 1
      And the previous price is 99985.06
      And the settlement price is 100000.00
      And the DI rates are 2020-12-30: 1.9, 2020-12-31: 1.9, 2021-01-04: 1.9
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @published @reading.di1-factor.b3
      Examples:
        | id        | corrected | PU within | amount | within | catches                                                               |
        | 055-I-097 | 99999.98  | 0         | 0.02   | 0      | DI1F21 on 2021-01-04: 31 December left out (FC 1.0000746 x 1.0000746) |

    @derived @reading.di1-factor.text @id.055-I-098
    Scenario: The last adjustment of a January contract, with nothing truncated
      Catches 31 December left out (FC 1.0009104704).

      Given the contract month is 2025-01
      And the date is 2025-01-02
      And the side is sell
      And the quantity is 1
      And the previous price is 99916.14
      And the settlement price is 100000.00
      And the DI rates are 2024-12-30: 12.15, 2024-12-31: 12.15, 2025-01-02: 12.15
      When the position is adjusted for the day
      Then the corrected previous price is 100007.110686 within 0.01
      And the amount is -7.11 within 0.01

    @derived @id.055-I-099
    Scenario: Nothing is adjusted after the expiry
      Catches a position that outlives the expiry.

      Given the contract month is 2024-08
      And the date is 2024-08-02
      And the side is sell
      And the quantity is 1
      And the previous price is 100000
      And the settlement price is 100000
      And the DI rates are 2024-08-01: 10.40
      When the position is adjusted for the day
      Then it is refused as contract-expired

  @oc055.I.4.a
  Rule: An extraordinary holiday accrues only if its DI rate is published, and postpones an expiry
    The holiday is neither a business day nor a session. If a DI rate is published for it, that rate
    enters FC as in clause 2.b; if none is, the day adds nothing.
    An expiry on the holiday moves to the next session, and the payment to the session after that.
    The price is still 100000, and no rate from the original expiry on enters FC.

    Background:
      Given the contract is DI1

    Scenario Outline: Dates around a holiday
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <payment>

      @derived
      Examples:
        | id        | month   | holidays                           | expiry     | last day   | payment    | catches                                                  |
        | 055-I-100 | 2024-08 | 2024-08-01                         | 2024-08-02 | 2024-07-31 | 2024-08-05 | an expiry brought forward, or left on the holiday        |
        | 055-I-101 | 2024-11 | 2024-11-01                         | 2024-11-04 | 2024-10-31 | 2024-11-05 | an expiry postponed to a Saturday                        |
        | 055-I-102 | 2024-08 | 2024-08-01, 2024-08-02, 2024-08-05 | 2024-08-06 | 2024-07-31 | 2024-08-07 | a postponement of one day for a holiday of three         |
        | 055-I-103 | 2024-05 | 2024-05-02                         | 2024-05-03 | 2024-04-30 | 2024-05-06 | a holiday looked for only on the 1st                     |
        | 055-I-104 | 2025-01 | 2025-01-02                         | 2025-01-03 | 2024-12-30 | 2025-01-06 | a last trading day on 31 December after the postponement |
        | 055-I-105 | 2024-08 | 2024-07-31                         | 2024-08-01 | 2024-07-30 | 2024-08-02 | a last trading day left on the holiday                   |
        | 055-I-106 | 2024-08 | 2024-08-02                         | 2024-08-01 | 2024-07-31 | 2024-08-05 | a payment left on the holiday                            |
        | 055-I-107 | 2024-08 | 2024-07-30                         | 2024-08-01 | 2024-07-31 | 2024-08-02 | dates moved by a holiday that touches none of them       |

      @derived
      Examples:
        | id        | month   | holidays                                                                                                                                                                                       | expiry     | last day   | payment    | catches                                                  |
        | 055-I-127 | 2024-12 | 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2024-12-09, 2024-12-10, 2024-12-11, 2024-12-12, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23 | 2024-12-26 | 2024-11-29 | 2024-12-27 | an expiry on 24 December, a business day with no session |
        | 055-I-128 | 2024-12 | 2024-12-02, 2024-12-03, 2024-12-04, 2024-12-05, 2024-12-06, 2024-12-09, 2024-12-10, 2024-12-11, 2024-12-12, 2024-12-13, 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20             | 2024-12-23 | 2024-11-29 | 2024-12-26 | payment on 24 December, a business day with no session   |

    @derived @id.055-I-108
    Scenario: No order is taken on the holiday
      Catches a session on the holiday.

      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-06-12
      And the date is 2024-06-12
      And the price is 10.40
      When the order is submitted
      Then it is refused as not-a-trading-day

    Scenario Outline: The PU does not count the holiday
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the trade date is 2024-07-10
      And the rate is 10.402%
      When the rate is turned into a PU
      Then the PU is <PU>

      @derived
      Examples:
        | id        | holidays   | PU       | catches                                       |
        | 055-I-109 | 2024-07-17 | 99412.70 | the holiday counted (n = 15)                  |
        | 055-I-110 | 2024-08-01 | 99373.66 | a day added for the postponed expiry (n = 16) |

    Scenario Outline: The correction across a holiday
      Given the contract month is 2025-01
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @derived @reading.di1-factor.b3
      Examples:
        | id        | holidays                           | date       | side | quantity | previous | settlement | DI rates                                                | corrected | PU within | amount  | within | catches                                                             |
        | 055-I-111 | 2024-06-12                         | 2024-06-13 | sell | 10       | 94500.00 | 94650.00   | 2024-06-11: 10.40, 2024-06-12: 10.65, 2024-06-13: 10.90 | 94575.07  | 0         | 749.30  | 0      | the holiday's published rate left out (FC 1.0003926 x 1.0004016)    |
        | 055-I-112 | 2024-06-12                         | 2024-06-13 | sell | 10       | 94501.94 | 94650.00   | 2024-06-11: 10.40, 2024-06-13: 10.90                    | 94539.04  | 0         | 1109.60 | 0      | a rate required or made up for the holiday (FC 1.0003926)           |
        | 055-I-113 | 2024-06-12, 2024-06-13, 2024-06-14 | 2024-06-17 | buy  | 1        | 94500.00 | 94580.00   | 2024-06-11: 10.40, 2024-06-13: 10.65, 2024-06-17: 10.90 | 94575.07  | 0         | -4.93   | 0      | all days of a long holiday treated alike (FC 1.0003926 x 1.0004016) |

      @derived @reading.di1-factor.text
      Examples:
        | id        | holidays                           | date       | side | quantity | previous | settlement | DI rates                                                | corrected    | PU within | amount  | within | catches                                                      |
        | 055-I-114 | 2024-06-12                         | 2024-06-13 | sell | 10       | 94500.00 | 94650.00   | 2024-06-11: 10.40, 2024-06-12: 10.65, 2024-06-13: 10.90 | 94575.082998 | 0.01      | 749.17  | 0.10   | the holiday's published rate left out (FC 1.0007945291)      |
        | 055-I-115 | 2024-06-12                         | 2024-06-13 | sell | 10       | 94501.94 | 94650.00   | 2024-06-11: 10.40, 2024-06-13: 10.90                    | 94539.050527 | 0.01      | 1109.49 | 0.10   | a rate required or made up for the holiday (FC 1.0003926959) |
        | 055-I-116 | 2024-06-12, 2024-06-13, 2024-06-14 | 2024-06-17 | buy  | 1        | 94500.00 | 94580.00   | 2024-06-11: 10.40, 2024-06-13: 10.65, 2024-06-17: 10.90 | 94575.082998 | 0.01      | -4.91   | 0.01   | all days of a long holiday treated alike (FC 1.0007945291)   |

    Scenario Outline: The correction stops at the original expiry
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is 100000
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>
      And the payment date is <payment>

      @derived @reading.di1-factor.b3
      Examples:
        | id        | month   | holidays                           | date       | side | quantity | previous | DI rates                                                                   | corrected | PU within | amount | within | payment    | catches                                                                                     |
        | 055-I-117 | 2024-08 | 2024-08-01                         | 2024-08-02 | sell | 100      | 99960.50 | 2024-07-31: 10.40, 2024-08-01: 10.65                                       | 99999.74  | 0         | 26.00  | 0      | 2024-08-05 | the rate of the original expiry applied (FC 1.0003926)                                      |
        | 055-I-118 | 2024-08 | 2024-07-31, 2024-08-01, 2024-08-02 | 2024-08-05 | buy  | 1        | 99920.00 | 2024-07-30: 10.40, 2024-07-31: 10.65, 2024-08-01: 10.90, 2024-08-02: 11.15 | 99999.37  | 0         | -0.63  | 0      | 2024-08-06 | holiday rates before and after the original expiry treated alike (FC 1.0003926 x 1.0004016) |
        | 055-I-119 | 2025-01 | 2025-01-02                         | 2025-01-03 | buy  | 30       | 99908.00 | 2024-12-30: 12.21, 2024-12-31: 12.46                                       | 100000.26 | 0         | 7.80   | 0      | 2025-01-06 | a correction that stops before 31 December (FC 1.0004572 x 1.0004660)                       |

      @derived @reading.di1-factor.text
      Examples:
        | id        | month   | holidays                           | date       | side | quantity | previous | DI rates                                                                   | corrected     | PU within | amount | within | payment    | catches                                                                            |
        | 055-I-120 | 2024-08 | 2024-08-01                         | 2024-08-02 | sell | 100      | 99960.50 | 2024-07-31: 10.40, 2024-08-01: 10.65                                       | 99999.754081  | 0.01      | 24.59  | 1.00   | 2024-08-05 | the rate of the original expiry applied (FC 1.0003926959)                          |
        | 055-I-121 | 2024-08 | 2024-07-31, 2024-08-01, 2024-08-02 | 2024-08-05 | buy  | 1        | 99920.00 | 2024-07-30: 10.40, 2024-07-31: 10.65, 2024-08-01: 10.90, 2024-08-02: 11.15 | 99999.389345  | 0.01      | -0.61  | 0.01   | 2024-08-06 | holiday rates before and after the original expiry treated alike (FC 1.0007945291) |
        | 055-I-122 | 2025-01 | 2025-01-02                         | 2025-01-03 | buy  | 30       | 99908.00 | 2024-12-30: 12.21, 2024-12-31: 12.46                                       | 100000.270887 | 0.01      | 8.12   | 0.30   | 2025-01-06 | a correction that stops before 31 December (FC 1.0009235585)                       |

    @derived @id.055-I-123
    Scenario: Cash due on the holiday moves to the next session
      Catches payment on the holiday.

      Given the contract month is 2025-01
      And the extraordinary holidays are 2024-06-13, 2024-06-14
      And the date is 2024-06-12
      And the side is buy
      And the quantity is 1
      And the trade price is 94500.00
      And the settlement price is 94550.00
      When the position is adjusted for the day
      Then the payment date is 2024-06-17

    Scenario Outline: Adjustments that are refused around a holiday
      Given the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the side is sell
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      When the position is adjusted for the day
      Then it is refused as <reason>

      @derived
      Examples:
        | id        | holidays   | date       | previous | settlement | DI rates                             | reason              | catches                                                |
        | 055-I-125 | 2024-07-17 | 2024-07-18 | 99500.00 | 99550.00   | 2024-07-17: 10.40, 2024-07-18: 10.40 | missing-market-data | the last session's missing rate excused by the holiday |
        | 055-I-126 | 2024-08-01 | 2024-08-05 | 100000   | 100000     | 2024-08-01: 10.40, 2024-08-02: 10.40 | contract-expired    | a position that outlives the postponed expiry          |
