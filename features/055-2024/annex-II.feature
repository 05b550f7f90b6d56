Feature: 055/2024, annex II: IPCA coupon future (DAP)
  DAP trades as a real yearly rate and settles as a unit price (PU) that reaches 100000 on the
  expiry. A point is worth R$ 0.00025 times the IPCA pro rata (PRT). A business day is a Dia Útil; a
  session is a day on which B3 trades. The side is the one traded, in rate, and a positive amount is
  received.

  @oc055.II.1.terms
  Rule: A point is worth R$ 0.00025 before the pro rata, and the tick is 0.01 at every term
    The rate is quoted with up to three decimals, and every month is listed. B3 has since narrowed
    the tick, so these cases are dated no later than 2024-04-26, when it is known to have held.

    Background:
      Given the contract is DAP

    @stated @id.055-II-001
    Scenario: Size, quotation and months
      Catches DI1's point value or tick used for DAP.

      Given the contract month is 2024-08
      And the date is 2024-04-24
      When the contract's terms are looked up
      Then the currency is BRL
      And the point value is 0.00025
      And the number of decimals in a quote is 3
      And the tick is 0.01
      And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Scenario Outline: An order on the tick is accepted
      Given the contract month is <month>
      And the date is 2024-04-24
      And the price is <price>
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id         | month   | price | catches                      |
        | 055-II-002 | 2024-08 | 6.07  | a tick of 0.02               |
        | 055-II-003 | 2035-05 | 6.13  | a wider tick for long terms  |
        | 055-II-004 | 2024-07 | -0.35 | a negative real rate refused |

    Scenario Outline: An order off the tick is refused
      Given the contract month is <month>
      And the date is 2024-04-24
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      @derived
      Examples:
        | id         | month   | price | catches                     |
        | 055-II-005 | 2024-06 | 6.072 | DI1's tick for short terms  |
        | 055-II-006 | 2026-08 | 6.075 | DI1's tick for middle terms |

  @oc055.II.1.dates
  Rule: The contract expires on the 15th or the next session, and last trades in the session before
    The 15th is that of the contract month.

    Background:
      Given the contract is DAP

    Scenario Outline: Expiry and last trading day
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>

      @derived
      Examples:
        | id         | month   | expiry     | last day   | catches                                                 |
        | 055-II-007 | 2024-08 | 2024-08-15 | 2024-08-14 | DI1's expiry, or trading that ends on the expiry        |
        | 055-II-008 | 2024-07 | 2024-07-15 | 2024-07-12 | a last trading day on a Sunday                          |
        | 055-II-009 | 2024-06 | 2024-06-17 | 2024-06-14 | a Saturday 15th rolled back                             |
        | 055-II-010 | 2024-11 | 2024-11-18 | 2024-11-14 | an expiry left on the holiday of 15 November            |
        | 055-II-011 | 2026-02 | 2026-02-18 | 2026-02-13 | an expiry in Carnival, or Ash Wednesday taken as closed |
        | 055-II-013 | 2028-04 | 2028-04-17 | 2028-04-13 | Good Friday taken as a session                          |

    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @published
      Examples:
        | id         | month   | expiry     | catches                                  |
        | 055-II-014 | 2026-05 | 2026-05-15 | DAPK26: an expiry moved off an open 15th |
        | 055-II-015 | 2026-03 | 2026-03-16 | DAPH26: an expiry left on a Sunday       |
        | 055-II-016 | 2026-08 | 2026-08-17 | DAPQ26: an expiry left on a Saturday     |

    @derived @id.055-II-017
    Scenario: An order is taken on the last trading day
      Catches trading that ends a session early, or before the contract month.

      Given the contract month is 2024-08
      And the date is 2024-08-14
      And the price is 6.50
      When the order is submitted
      Then it is accepted

    Scenario Outline: Orders are refused after it, and on days with no session
      Given the contract month is <month>
      And the date is <date>
      And the price is 6.50
      When the order is submitted
      Then it is refused as <reason>

      @derived
      Examples:
        | id         | month   | date       | reason            | catches                           |
        | 055-II-018 | 2024-08 | 2024-08-15 | after-deadline    | trading on the expiry             |
        | 055-II-019 | 2025-05 | 2024-12-24 | not-a-trading-day | a business day taken as a session |

  @oc055.II.2.a
  Rule: A trade is turned into a PU and adjusted to that day's settlement price
    With i the rate, and n the business days from the trade date (counted) to the expiry (not
    counted),
    PO = 100000 / (1 + i/100)^(n/252), rounded to 2 decimals
    adjustment = (settlement price - PO) x R$ 0.00025 x PRT of the date x quantity
    The seller of the rate is the buyer of the PU and receives a positive adjustment; the buyer of
    the rate pays it. Cash moves in the next session, whether or not New York is open.

    Background:
      Given the contract is DAP

    Scenario Outline: B3's settlement rates and their PUs
      Given the contract month is <month>
      And the trade date is <trade date>
      And the rate is <rate>%
      When the rate is turned into a PU
      Then the PU is <PU>

      @published
      Examples:
        | id         | month   | trade date | rate   | PU        | catches                                                                                         |
        | 055-II-020 | 2024-05 | 2024-04-26 | 6.028  | 99721.66  | DAPK24 on 2024-04-26: days counted to the month's first session (n = 12)                        |
        | 055-II-021 | 2025-01 | 2024-04-26 | 6.82   | 95346.88  | DAPF25 on 2024-04-26: 20 November 2024 counted, or 24 and 31 December left out (n = 182)        |
        | 055-II-022 | 2060-08 | 2024-04-26 | 5.763  | 13236.21  | DAPQ60 on 2024-04-26: an off-tick rate refused, or a holiday list that ends too soon (n = 9095) |
        | 055-II-023 | 2025-03 | 2025-02-03 | -3.179 | 100359.60 | DAPH25 on 2025-02-03: a negative rate refused, or a PU capped at 100000 (n = 28)                |
        | 055-II-024 | 2025-04 | 2025-02-03 | 0.531  | 99897.08  | DAPJ25 on 2025-02-03: a rate below 1% read as a fraction (n = 49)                               |

    Scenario Outline: A PU exactly halfway between two cents
      Given the contract month is 2025-07
      And the trade date is 2024-07-12
      And the rate is 104.8%
      When the rate is turned into a PU
      Then the PU is <PU>

      @derived @reading.rounding-ties.half-up @probe.rounding-ties
      Examples:
        | id         | PU       | catches                                                        |
        | 055-II-028 | 48828.13 | the other rule for ties: 100000 / 2.048 is 48828.125 (n = 252) |

      @derived @reading.rounding-ties.half-even @probe.rounding-ties
      Examples:
        | id         | PU       | catches                                                        |
        | 055-II-029 | 48828.12 | the other rule for ties: 100000 / 2.048 is 48828.125 (n = 252) |

    Scenario Outline: A trade given by its rate
      Given the contract month is <month>
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the trade rate is <rate>%
      And the settlement price is <settlement>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>
      And the currency is BRL
      And the payment date is <payment>

      @derived
      Examples:
        | id         | month   | date       | side | quantity | rate  | settlement | pro rata            | amount      | within | payment    | catches                                                                     |
        | 055-II-031 | 2026-08 | 2024-06-12 | sell | 1        | 6.47  | 87500.00   | 2024-06-12: 8000.00 | 532.92      | 0      | 2024-06-13 | the seller of the rate taken as the seller of the PU (n = 549, PO 87233.54) |
        | 055-II-032 | 2026-08 | 2024-06-14 | buy  | 5000     | 6.51  | 87412.37   | 2024-06-14: 8000.00 | -2065500.00 | 0      | 2024-06-17 | a PO left unrounded, or payment on a Saturday (n = 547, PO 87205.82)        |
        | 055-II-033 | 2024-07 | 2024-06-12 | buy  | 25       | -0.35 | 99990.00   | 2024-06-12: 6922.41 | 1817.56     | 0.25   | 2024-06-13 | a negative rate refused (n = 23, PO 100032.01)                              |

    Scenario Outline: A trade given by its PU
      Given the contract month is 2026-08
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <trade price>
      And the settlement price is <settlement>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then the amount is <amount> within <within>
      And the payment date is <payment>

      @derived
      Examples:
        | id         | date       | side | quantity | trade price | settlement | pro rata                                                      | amount   | within | payment    | catches                                                   |
        | 055-II-034 | 2024-06-12 | sell | 10       | 87000.00    | 86600.00   | 2024-06-11: 6920.00, 2024-06-12: 6921.50, 2024-06-13: 6923.00 | -6921.50 | 0      | 2024-06-13 | another day's pro rata                                    |
        | 055-II-035 | 2024-12-23 | buy  | 1        | 86500.10    | 86512.10   | 2024-12-23: 7070.00                                           | -21.21   | 0      | 2024-12-26 | the buyer of the rate credited, or payment on 24 December |
        | 055-II-036 | 2024-12-30 | buy  | 300      | 86700.25    | 86590.00   | 2024-12-30: 7081.37                                           | 58554.07 | 3.00   | 2025-01-02 | a point value rounded to cents, or payment on 31 December |
        | 055-II-131 | 2024-07-03 | sell | 2        | 87000.00    | 87100.00   | 2024-07-03: 6936.00                                           | 346.80   | 0      | 2024-07-04 | payment put off for 4 July, a holiday in New York         |

    @derived @id.055-II-037
    Scenario: A trade is not adjusted without the pro rata of its day
      Catches the previous day's pro rata used instead.

      Given the contract month is 2026-08
      And the date is 2024-06-12
      And the side is sell
      And the quantity is 1
      And the trade price is 87000.00
      And the settlement price is 87100.00
      And the IPCA pro rata values are 2024-06-11: 6920.00
      When the position is adjusted for the day
      Then it is refused as missing-market-data

  @oc055.II.2.b
  Rule: A carried position is adjusted from the last session's price, corrected by DI net of inflation
    With one DI factor for each business day from the last session (counted) to the date (not
    counted),
    FC = the product of (1 + DI/100)^(1/252), divided by (PRT of the date / PRT of the last session)
    adjustment = (settlement price - previous price x FC) x R$ 0.00025 x PRT of the date x quantity
    The seller of the rate receives a positive adjustment, in the next session. B3 works a day at a
    time, truncates the DI factor, the PRT ratio and their quotient to 7 decimals, and rounds the
    corrected price to 2; the text does none of this, and needs no PRT of a day between the two
    sessions. Beside B3's figures, the PRT is rebuilt from the public index and projection.

    Background:
      Given the contract is DAP

    Scenario Outline: Whether the factor is truncated
      Given the contract month is 2025-05
      And the date is 2024-12-26
      And the side is sell
      And the quantity is 100
      And the previous price is 97253.35
      And the settlement price is 97400.00
      And the DI rates are 2024-12-23: 12.16, 2024-12-24: 12.16
      And the IPCA pro rata values are 2024-12-23: 7075.64, 2024-12-24: 7077.74, 2024-12-26: 7080.00
      When the position is adjusted for the day
      Then the amount is <amount> within <within>

      @derived @reading.dap-factor.b3 @probe.dap-factor
      Examples:
        | id         | amount   | within | catches                                                      |
        | 055-II-038 | 20886.00 | 0      | the other treatment of the factor (FC 1.0001586 x 1.0001360) |

      @derived @reading.dap-factor.text @probe.dap-factor
      Examples:
        | id         | amount   | within | catches                                             |
        | 055-II-039 | 20882.43 | 1.00   | the other treatment of the factor (FC 1.0002947983) |

    Scenario Outline: One business day since the last session
      Given the contract month is 2025-05
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @derived @reading.dap-factor.b3
      Examples:
        | id         | date       | side | quantity | previous | settlement | DI rates                                                | pro rata                                                      | corrected | PU within | amount    | within | catches                                                                           |
        | 055-II-040 | 2024-06-12 | sell | 1        | 94511.64 | 94910.25   | 2024-06-10: 10.15, 2024-06-11: 10.40, 2024-06-12: 10.65 | 2024-06-10: 6919.52, 2024-06-11: 6921.03, 2024-06-12: 6922.54 | 94528.12  | 0         | 661.32    | 0.01   | another day's rate or pro rata, or a factor cut at the wrong place (FC 1.0001744) |
        | 055-II-041 | 2024-06-17 | buy  | 250      | 94600.00 | 94280.10   | 2024-06-14: 10.40, 2024-06-17: 10.65                    | 2024-06-14: 6922.45, 2024-06-17: 6926.96                      | 94575.52  | 0         | 127897.65 | 2.50   | a factor below 1 raised to 1, or a truncated corrected price (FC 0.9997412)       |
        | 055-II-042 | 2024-09-11 | buy  | 7        | 96300.97 | 96577.77   | 2024-09-10: 10.40                                       | 2024-09-10: 6967.60, 2024-09-11: 6966.63                      | 96352.19  | 0         | -2750.18  | 0.07   | a falling pro rata ignored, or its ratio cut at the wrong place (FC 1.0005319)    |

      @derived @reading.dap-factor.text
      Examples:
        | id         | date       | side | quantity | previous | settlement | DI rates                                                | pro rata                                                      | corrected    | PU within | amount    | within | catches                                                                              |
        | 055-II-043 | 2024-06-12 | sell | 1        | 94511.64 | 94910.25   | 2024-06-10: 10.15, 2024-06-11: 10.40, 2024-06-12: 10.65 | 2024-06-10: 6919.52, 2024-06-11: 6921.03, 2024-06-12: 6922.54 | 94528.130603 | 0.01      | 661.30    | 0.01   | another day's rate or pro rata, or a factor cut at the wrong place (FC 1.0001744822) |
        | 055-II-044 | 2024-06-17 | buy  | 250      | 94600.00 | 94280.10   | 2024-06-14: 10.40, 2024-06-17: 10.65                    | 2024-06-14: 6922.45, 2024-06-17: 6926.96                      | 94575.532749 | 0.01      | 127903.17 | 2.50   | a factor below 1 raised to 1, or a truncated corrected price (FC 0.9997413610)       |
        | 055-II-045 | 2024-09-11 | buy  | 7        | 96300.97 | 96577.77   | 2024-09-10: 10.40                                       | 2024-09-10: 6967.60, 2024-09-11: 6966.63                      | 96352.200747 | 0.01      | -2750.05  | 0.07   | a falling pro rata ignored, or its ratio cut at the wrong place (FC 1.0005319858)    |

    Scenario Outline: Several business days between two sessions
      Given the contract month is 2025-05
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within <within>

      @derived @reading.dap-factor.b3
      Examples:
        | id         | date       | side | quantity | previous | settlement | DI rates                                                | pro rata                                                      | corrected | PU within | amount    | within | catches                                                                       |
        | 055-II-046 | 2024-12-26 | sell | 40       | 97139.77 | 96902.15   | 2024-12-23: 12.19, 2024-12-24: 12.44, 2024-12-26: 12.69 | 2024-12-23: 7074.78, 2024-12-24: 7077.00, 2024-12-26: 7079.31 | 97167.12  | 0         | -18758.04 | 0.40   | 24 December left out, or two days truncated as one (FC 1.0001427 x 1.0001388) |
        | 055-II-047 | 2025-01-02 | buy  | 1        | 97216.49 | 97505.60   | 2024-12-30: 12.15, 2024-12-31: 12.65, 2025-01-02: 12.90 | 2024-12-30: 7080.88, 2024-12-31: 7082.79, 2025-01-02: 7084.69 | 97254.38  | 0         | -444.95   | 0.01   | one day of inflation against two of DI (FC 1.0001853 x 1.0002044)             |

      @derived @reading.dap-factor.text
      Examples:
        | id         | date       | side | quantity | previous | settlement | DI rates                                                | pro rata                                                      | corrected    | PU within | amount    | within | catches                                                              |
        | 055-II-048 | 2024-12-26 | sell | 40       | 97139.77 | 96902.15   | 2024-12-23: 12.19, 2024-12-24: 12.44, 2024-12-26: 12.69 | 2024-12-23: 7074.78, 2024-12-24: 7077.00, 2024-12-26: 7079.31 | 97167.130501 | 0.01      | -18758.79 | 0.40   | 24 December left out, or two days truncated as one (FC 1.0002816612) |
        | 055-II-049 | 2025-01-02 | buy  | 1        | 97216.49 | 97505.60   | 2024-12-30: 12.15, 2024-12-31: 12.65, 2025-01-02: 12.90 | 2024-12-30: 7080.88, 2024-12-31: 7082.79, 2025-01-02: 7084.69 | 97254.390872 | 0.01      | -444.93   | 0.01   | one day of inflation against two of DI (FC 1.0003898605)             |

    @derived @reading.dap-factor.text @id.055-II-132
    Scenario: The text needs the pro rata of the two sessions only
      Catches a pro rata required for 24 December (FC 1.0002816612).

      Given the contract month is 2025-05
      And the date is 2024-12-26
      And the side is sell
      And the quantity is 40
      And the previous price is 97139.77
      And the settlement price is 96902.15
      And the DI rates are 2024-12-23: 12.19, 2024-12-24: 12.44
      And the IPCA pro rata values are 2024-12-23: 7074.78, 2024-12-26: 7079.31
      When the position is adjusted for the day
      Then the corrected previous price is 97167.130501 within 0.01
      And the amount is -18758.79 within 0.40

    @derived @reading.dap-factor.text @id.055-II-054
    Scenario: Carnival lies between two sessions
      Catches Carnival accrued (FC 0.9998031826).

      Given the contract month is 2026-08
      And the date is 2025-03-05
      And the side is buy
      And the quantity is 1
      And the previous price is 88141.47
      And the settlement price is 87953.46
      And the DI rates are 2025-02-28: 13.15, 2025-03-05: 13.15
      And the IPCA pro rata values are 2025-02-28: 7143.61, 2025-03-05: 7148.52
      When the position is adjusted for the day
      Then the corrected previous price is 88124.122227 within 0.01
      And the amount is 304.99 within 0.01

    Scenario Outline: B3's corrected prices and values per contract
      Given the contract month is <month>
      And the date is <date>
      And the side is <side>
      And the quantity is 1
      And the previous price is <previous>
      And the settlement price is <settlement>
      And the DI rates are <DI rates>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 0.01

      @published @reading.dap-factor.b3
      Examples:
        | id         | month   | date       | side | previous | settlement | DI rates                                          | pro rata                                                      | corrected | PU within | amount | catches                                                                                             |
        | 055-II-050 | 2023-01 | 2021-05-24 | sell | 97502.80 | 97572.16   | 2021-05-21: 3.40, 2021-05-24: 3.40                | 2021-05-21: 5700.26, 2021-05-24: 5702.25                      | 97481.69  | 0         | 128.97 | DAPF23 on 2021-05-24: DI1's factor used for DAP (FC 0.9997835)                                      |
        | 055-II-051 | 2026-08 | 2021-02-17 | buy  | 87131.11 | 86953.46   | 2021-02-12: 1.9, 2021-02-17: 1.9                  | 2021-02-12: 5573.83, 2021-02-17: 5574.49                      | 87127.29  | 0         | 242.25 | DAPQ26 on 2021-02-17: Carnival accrued (FC 0.9999562)                                               |
        | 055-II-052 | 2026-08 | 2021-01-04 | sell | 88206.63 | 88319.09   | 2020-12-30: 1.9, 2020-12-31: 1.9, 2021-01-04: 1.9 | 2020-12-30: 5518.03, 2020-12-31: 5521.19, 2021-01-04: 5524.36 | 88118.70  | 0         | 276.75 | DAPQ26 on 2021-01-04: 31 December left out, or two days truncated as one (FC 0.9995022 x 0.9995007) |

    @derived @id.055-II-056
    Scenario: A carried position's cash moves in the next session
      Catches payment on the next business day, as in clause 3.

      Given the contract month is 2026-08
      And the date is 2024-12-23
      And the side is sell
      And the quantity is 2
      And the previous price is 88500.00
      And the settlement price is 88600.00
      And the DI rates are 2024-12-20: 12.15
      And the IPCA pro rata values are 2024-12-20: 7072.65, 2024-12-23: 7074.87
      When the position is adjusted for the day
      Then the currency is BRL
      And the payment date is 2024-12-26

    Scenario Outline: No adjustment without a DI rate or a pro rata
      Given the contract month is 2026-08
      And the date is <date>
      And the side is sell
      And the quantity is 2
      And the previous price is 88500.00
      And the settlement price is 88600.00
      And the DI rates are <DI rates>
      And the IPCA pro rata values are <pro rata>
      When the position is adjusted for the day
      Then it is refused as <reason>

      @derived
      Examples:
        | id         | date       | DI rates                             | pro rata                                 | reason              | catches                                         |
        | 055-II-057 | 2024-06-12 | 2024-06-10: 10.40, 2024-06-12: 10.40 | 2024-06-11: 6921.03, 2024-06-12: 6922.54 | missing-market-data | a missing rate replaced by a neighbour's        |
        | 055-II-058 | 2024-06-12 | 2024-06-11: 10.40                    | 2024-06-10: 6919.52, 2024-06-12: 6922.54 | missing-market-data | the last session's missing pro rata passed over |

  @oc055.II.2.pro-rata
  Rule: The pro rata carries the index in force from its 15th, at the projected inflation
    The index released in a month is in force from that month's 15th to the next 14th.
    PRT = index x (1 + projection/100)^(business days elapsed / business days in the period)
    The period runs from that 15th to the next. B3 counts the first day and not the last, in both
    counts. The text counts the last and not the first for the period, and does not say for the days
    elapsed, which may be counted in the same way (option `text`) or in B3's (option `mixed`). On a
    business day the three differ only where a 15th is not a business day. Each row ends with its
    exponent.

    Scenario Outline: Both 15ths are business days
      Given the date is <date>
      And the IPCA indices in force are <indices>
      And the projection is <projection>%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within <within>

      @derived
      Examples:
        | id         | date       | indices                                  | projection | pro rata | within | catches                                                     |
        | 055-II-060 | 2024-07-15 | 2024-06-15: 6926.96, 2024-07-15: 6941.51 | 0.32       | 6941.51  | 0      | the old index kept, or a day accrued, on the 15th (0/23)    |
        | 055-II-061 | 2024-07-16 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | 0.32       | 6942.47  | 0.01   | no accrual on the first day (1/23)                          |
        | 055-II-062 | 2024-08-01 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | 0.34       | 6954.84  | 0.01   | a period that restarts on the 1st, or calendar days (13/23) |
        | 055-II-063 | 2024-08-14 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | 0.38       | 6966.74  | 0.01   | the new index used before the 15th (22/23)                  |
        | 055-II-064 | 2024-07-31 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | 0          | 6941.51  | 0      | a zero projection refused (12/23)                           |
        | 055-II-065 | 2024-08-05 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | -0.68      | 6910.69  | 0.01   | deflation ignored (15/23)                                   |
        | 055-II-066 | 2024-08-01 | 2024-07-15: 6941.51, 2024-08-15: 6967.89 | 9.5        | 7306.87  | 0.01   | linear instead of compound accrual (13/23)                  |
        | 055-II-067 | 2024-05-02 | 2024-04-15: 6869.14                      | 0.34       | 6882.48  | 0.01   | 1 May counted (12/21)                                       |
        | 055-II-068 | 2025-12-26 | 2025-12-15: 7378.94                      | 0.42       | 7390.73  | 0.01   | sessions counted instead of business days (8/21)            |
        | 055-II-069 | 2026-01-05 | 2025-12-15: 7378.94, 2026-01-15: 7403.29 | 0.42       | 7398.11  | 0.01   | December's index not found in January (13/21)               |

    Scenario Outline: The first business day after a Saturday 15th
      Given the date is 2024-06-17
      And the IPCA indices in force are 2024-06-15: 6926.96
      And the projection is 0.34%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within <within>

      @derived @reading.dap-pro-rata-days.b3
      Examples:
        | id         | pro rata | within | catches                                                     |
        | 055-II-070 | 6926.96  | 0      | the other count, on the Monday after a Saturday 15th (0/20) |

      @derived @reading.dap-pro-rata-days.text
      Examples:
        | id         | pro rata | within | catches                                                     |
        | 055-II-071 | 6928.08  | 0.01   | the other count, on the Monday after a Saturday 15th (1/21) |

      @derived @reading.dap-pro-rata-days.mixed
      Examples:
        | id         | pro rata | within | catches                                                  |
        | 055-II-119 | 6926.96  | 0      | a day accrued on the Monday after a Saturday 15th (0/21) |

    Scenario Outline: Which end of the period is counted
      Given the date is 2024-07-01
      And the IPCA indices in force are 2024-06-15: 6926.96
      And the projection is 0.34%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within <within>

      @derived @reading.dap-pro-rata-days.b3 @probe.dap-pro-rata-days
      Examples:
        | id         | pro rata | within | catches                                                             |
        | 055-II-120 | 6938.73  | 0.01   | either other count, in a period from a Saturday to a Monday (10/20) |

      @derived @reading.dap-pro-rata-days.text @probe.dap-pro-rata-days
      Examples:
        | id         | pro rata | within | catches                                                             |
        | 055-II-121 | 6939.29  | 0.01   | either other count, in a period from a Saturday to a Monday (11/21) |

      @derived @reading.dap-pro-rata-days.mixed @probe.dap-pro-rata-days
      Examples:
        | id         | pro rata | within | catches                                                             |
        | 055-II-122 | 6938.17  | 0.01   | either other count, in a period from a Saturday to a Monday (10/21) |

    Scenario Outline: A 15th is not a business day
      Given the date is <date>
      And the IPCA indices in force are <indices>
      And the projection is <projection>%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within <within>

      @derived @reading.dap-pro-rata-days.b3
      Examples:
        | id         | date       | indices                                  | projection | pro rata | within | catches                                                       |
        | 055-II-072 | 2024-06-14 | 2024-05-15: 6895.24, 2024-06-15: 6926.96 | 0.46       | 6925.51  | 0.01   | the wrong length for a period that ends on a Saturday (21/22) |
        | 055-II-073 | 2024-11-21 | 2024-11-15: 7036.33                      | 0.39       | 7039.21  | 0.01   | the holidays of 15 or 20 November counted (2/19)              |
        | 055-II-074 | 2026-02-18 | 2026-01-15: 7403.29, 2026-02-15: 7427.72 | 0.70       | 7427.72  | 0      | Carnival counted after a Sunday 15th (0/18)                   |

      @derived @reading.dap-pro-rata-days.text
      Examples:
        | id         | date       | indices                                  | projection | pro rata | within | catches                                                       |
        | 055-II-075 | 2024-06-14 | 2024-05-15: 6895.24, 2024-06-15: 6926.96 | 0.46       | 6926.96  | 0.01   | the wrong length for a period that ends on a Saturday (21/21) |
        | 055-II-076 | 2024-11-21 | 2024-11-15: 7036.33                      | 0.39       | 7040.66  | 0.01   | the holidays of 15 or 20 November counted (3/19)              |
        | 055-II-077 | 2026-02-18 | 2026-01-15: 7403.29, 2026-02-15: 7427.72 | 0.70       | 7430.60  | 0.01   | Carnival counted after a Sunday 15th (1/18)                   |

      @derived @reading.dap-pro-rata-days.mixed
      Examples:
        | id         | date       | indices                                  | projection | pro rata | within | catches                                                       |
        | 055-II-123 | 2024-06-14 | 2024-05-15: 6895.24, 2024-06-15: 6926.96 | 0.46       | 6926.96  | 0.01   | the wrong length for a period that ends on a Saturday (21/21) |
        | 055-II-124 | 2024-11-21 | 2024-11-15: 7036.33                      | 0.39       | 7039.21  | 0.01   | the holidays of 15 or 20 November counted (2/19)              |
        | 055-II-125 | 2026-02-18 | 2026-01-15: 7403.29, 2026-02-15: 7427.72 | 0.70       | 7427.72  | 0      | Carnival counted after a Sunday 15th (0/18)                   |

    Scenario Outline: There is no pro rata without the index in force
      Given the date is <date>
      And the IPCA indices in force are <indices>
      And the projection is 0.38%
      When the IPCA pro rata is calculated
      Then it is refused as missing-market-data

      @derived
      Examples:
        | id         | date       | indices             | catches                                  |
        | 055-II-078 | 2024-08-14 | 2024-08-15: 6967.89 | an index used before it is in force      |
        | 055-II-079 | 2024-08-15 | 2024-07-15: 6941.51 | last month's index carried past the 15th |

  @oc055.II.3
  Rule: On the expiry positions close at 100000, and cash moves on the next business day
    The last adjustment is the one of clause 2.b, with 100000 as the settlement price. Unlike DI1's,
    the final payment is worded in business days, which shows only if holidays push the expiry to
    the eve of a business day with no session. The text pays on that day; B3 settles nothing on it,
    and pays in the next session.

    Background:
      Given the contract is DAP

    @stated @id.055-II-080
    Scenario: The final price
      Catches a final price multiplied by the pro rata.

      Given the contract month is 2024-08
      When the final price is set
      Then the price is 100000

    Scenario Outline: The final payment
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the final payment is <payment>

      @derived
      Examples:
        | id         | month   | holidays | payment    | catches                                             |
        | 055-II-081 | 2024-08 | none     | 2024-08-16 | payment on the expiry itself                        |
        | 055-II-082 | 2025-08 | none     | 2025-08-18 | payment on a Saturday                               |
        | 055-II-083 | 2024-11 | none     | 2024-11-19 | payment counted from the 15th instead of the expiry |

    Scenario Outline: The final payment after an expiry postponed to 23 December
      Given the contract month is 2024-12
      And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20
      When the contract's dates are worked out
      Then the final payment is <payment>

      @derived @reading.no-session-settlement.b3 @probe.no-session-settlement
      Examples:
        | id         | payment    | catches                                     |
        | 055-II-133 | 2024-12-26 | payment on 24 December, or on Christmas Day |

      @derived @reading.no-session-settlement.text @probe.no-session-settlement
      Examples:
        | id         | payment    | catches                                   |
        | 055-II-134 | 2024-12-24 | sessions counted instead of business days |

    Scenario Outline: The last adjustment
      Given the contract month is 2024-08
      And the date is 2024-08-15
      And the side is buy
      And the quantity is 500
      And the previous price is 99970.50
      And the settlement price is 100000
      And the DI rates are 2024-08-14: 10.40, 2024-08-15: 10.65
      And the IPCA pro rata values are 2024-08-14: 6966.74, 2024-08-15: 6967.89
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 5.00
      And the payment date is 2024-08-16

      @derived @reading.dap-factor.b3
      Examples:
        | id         | corrected | PU within | amount   | catches                                                     |
        | 055-II-085 | 99993.24  | 0         | -5887.86 | no correction or no adjustment on the expiry (FC 1.0002275) |

      @derived @reading.dap-factor.text
      Examples:
        | id         | corrected    | PU within | amount   | catches                                                        |
        | 055-II-086 | 99993.252119 | 0.01      | -5877.31 | no correction or no adjustment on the expiry (FC 1.0002275883) |

    Scenario Outline: B3's last adjustment of a contract
      Given the contract month is 2021-03
      And the date is 2021-03-15
      And the side is buy
      And the quantity is 1
      And the previous price is 100040.10
      And the settlement price is 100000.00
      And the DI rates are 2021-03-12: 1.9, 2021-03-15: 1.9
      And the IPCA pro rata values are 2021-03-12: 5619.76, 2021-03-15: 5622.43
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 0.01

      @published @reading.dap-factor.b3
      Examples:
        | id         | corrected | PU within | amount | catches                                                                           |
        | 055-II-087 | 100000.04 | 0         | 0.05   | DAPH21 on 2021-03-15: the pro rata left out of the last correction (FC 0.9995996) |

    @derived @id.055-II-089
    Scenario: Nothing is adjusted after the expiry
      Catches a position that outlives the expiry.

      Given the contract month is 2024-08
      And the date is 2024-08-16
      And the side is sell
      And the quantity is 1
      And the previous price is 100000
      And the settlement price is 100000
      And the DI rates are 2024-08-15: 10.40
      And the IPCA pro rata values are 2024-08-15: 6967.89, 2024-08-16: 6967.95
      When the position is adjusted for the day
      Then it is refused as contract-expired

  @oc055.II.4.a
  Rule: An extraordinary holiday accrues only if its DI rate is published, and postpones an expiry
    The holiday is neither a business day nor a session. If a DI rate is published for it, the day
    is corrected as in clause 2.b. An expiry on the holiday moves to the next session, and no rate
    from the original expiry on enters FC.
    Three points are open. A holiday with no rate, before the original expiry, either drops out of
    FC, with its step of the PRT, or keeps that step. The days from the original expiry on raise the
    same question, which is settled separately. The PRT itself either leaves the holiday out of both
    its counts or keeps it in both.

    Scenario Outline: Dates around a holiday
      Given the contract is DAP
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last day>
      And the final payment is <payment>

      @derived
      Examples:
        | id         | month   | holidays               | expiry     | last day   | payment    | catches                                           |
        | 055-II-090 | 2024-08 | 2024-08-15             | 2024-08-16 | 2024-08-14 | 2024-08-19 | an expiry brought forward, or left on the holiday |
        | 055-II-091 | 2024-08 | 2024-08-15, 2024-08-16 | 2024-08-19 | 2024-08-14 | 2024-08-20 | a postponement of one day for a holiday of two    |
        | 055-II-092 | 2024-06 | 2024-06-17             | 2024-06-18 | 2024-06-14 | 2024-06-19 | a holiday looked for only on the 15th             |
        | 055-II-093 | 2024-08 | 2024-08-14             | 2024-08-15 | 2024-08-13 | 2024-08-16 | a last trading day left on the holiday            |
        | 055-II-094 | 2024-08 | 2024-08-16             | 2024-08-15 | 2024-08-14 | 2024-08-19 | a payment left on the holiday                     |

      @derived
      Examples:
        | id         | month   | holidays                                                                                                   | expiry     | last day   | payment    | catches                                                |
        | 055-II-126 | 2025-01 | 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2025-01-14 | 2025-01-15 | 2024-12-30 | 2025-01-16 | trading on 31 December, a business day with no session |

    @derived @id.055-II-095
    Scenario: An expiry is postponed to a session
      Catches an expiry on 24 December, a business day with no session.

      Given the contract is DAP
      And the contract month is 2024-12
      And the extraordinary holidays are 2024-12-16, 2024-12-17, 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      When the contract's dates are worked out
      Then the expiry is 2024-12-26

    Scenario Outline: The PU does not count the holiday
      Given the contract is DAP
      And the contract month is 2024-08
      And the extraordinary holidays are <holidays>
      And the trade date is 2024-07-10
      And the rate is 6.47%
      When the rate is turned into a PU
      Then the PU is <PU>

      @derived
      Examples:
        | id         | holidays   | PU       | catches                                       |
        | 055-II-096 | 2024-07-17 | 99379.98 | the holiday counted (n = 25)                  |
        | 055-II-097 | 2024-08-15 | 99355.25 | a day added for the postponed expiry (n = 26) |

    Scenario Outline: A holiday whose DI rate is published
      Given the contract is DAP
      And the contract month is 2025-05
      And the extraordinary holidays are 2024-06-12
      And the date is 2024-06-13
      And the side is sell
      And the quantity is 10
      And the previous price is 94500.00
      And the settlement price is 94850.00
      And the DI rates are 2024-06-11: 10.40, 2024-06-12: 10.65, 2024-06-13: 10.90
      And the IPCA pro rata values are 2024-06-11: 6921.03, 2024-06-12: 6922.54, 2024-06-13: 6924.05
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 0.10

      @derived @reading.dap-factor.b3
      Examples:
        | id         | corrected | PU within | amount  | catches                                                          |
        | 055-II-098 | 94533.82  | 0         | 5473.11 | the holiday's published rate left out (FC 1.0001744 x 1.0001834) |

      @derived @reading.dap-factor.text
      Examples:
        | id         | corrected    | PU within | amount  | catches                                                 |
        | 055-II-099 | 94533.833043 | 0.01      | 5472.88 | the holiday's published rate left out (FC 1.0003580216) |

    Scenario Outline: Whether a holiday with no DI rate keeps its inflation
      Given the contract is DAP
      And the contract month is 2025-05
      And the extraordinary holidays are 2024-06-12
      And the date is 2024-06-13
      And the side is sell
      And the quantity is 10
      And the previous price is 94511.64
      And the settlement price is 94850.00
      And the DI rates are 2024-06-11: 10.40
      And the IPCA pro rata values are 2024-06-11: 6921.02, 2024-06-12: 6922.53, 2024-06-13: 6924.05
      When the position is adjusted for the day
      Then the amount is <amount> within 0.10

      @derived @reading.dap-factor.b3 @reading.dap-holiday-correction.none @probe.dap-holiday-correction
      Examples:
        | id         | amount  | catches                                                  |
        | 055-II-100 | 5571.78 | the other treatment of the holiday's step (FC 1.0001744) |

      @derived @reading.dap-factor.b3 @reading.dap-holiday-correction.no-di-term @probe.dap-holiday-correction
      Examples:
        | id         | amount  | catches                                                              |
        | 055-II-101 | 5930.96 | the other treatment of the holiday's step (FC 1.0001744 x 0.9997805) |

      @derived @reading.dap-factor.text @reading.dap-holiday-correction.none @probe.dap-holiday-correction
      Examples:
        | id         | amount  | catches                                                     |
        | 055-II-102 | 5571.60 | the other treatment of the holiday's step (FC 1.0001744819) |

      @derived @reading.dap-factor.text @reading.dap-holiday-correction.no-di-term @probe.dap-holiday-correction
      Examples:
        | id         | amount  | catches                                                     |
        | 055-II-103 | 5930.80 | the other treatment of the holiday's step (FC 0.9999549189) |

    Scenario Outline: A holiday with neither a DI rate nor inflation adds nothing
      Given the contract is DAP
      And the contract month is 2025-05
      And the extraordinary holidays are 2024-06-12
      And the date is 2024-06-13
      And the side is buy
      And the quantity is 1
      And the previous price is 94511.64
      And the settlement price is 94850.00
      And the DI rates are 2024-06-11: 10.40, 2024-06-13: 10.90
      And the IPCA pro rata values are 2024-06-11: 6921.03, 2024-06-12: 6922.54, 2024-06-13: 6922.54
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 0.01

      @derived @reading.dap-factor.b3
      Examples:
        | id         | corrected | PU within | amount  | catches                                                   |
        | 055-II-104 | 94528.12  | 0         | -557.05 | a rate required or made up for the holiday (FC 1.0001744) |

      @derived @reading.dap-factor.text
      Examples:
        | id         | corrected    | PU within | amount  | catches                                                      |
        | 055-II-105 | 94528.130603 | 0.01      | -557.03 | a rate required or made up for the holiday (FC 1.0001744822) |

    Scenario Outline: The DI correction stops at the original expiry
      Given the contract is DAP
      And the contract month is 2024-08
      And the extraordinary holidays are 2024-08-14, 2024-08-15
      And the date is 2024-08-16
      And the side is sell
      And the quantity is 100
      And the previous price is 99945.00
      And the settlement price is 100000
      And the DI rates are 2024-08-13: 10.40, 2024-08-14: 10.65, 2024-08-15: 10.90
      And the IPCA pro rata values are 2024-08-13: 6965.59, 2024-08-14: 6966.74, 2024-08-15: 6967.89, 2024-08-16: 6969.15
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 1.00
      And the payment date is 2024-08-19

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.none
      Examples:
        | id         | corrected | PU within | amount  | catches                                                            |
        | 055-II-106 | 99991.38  | 0         | 1501.85 | the rate of the original expiry applied (FC 1.0002275 x 1.0002365) |

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.no-di-term
      Examples:
        | id         | corrected | PU within | amount  | catches                                                                        |
        | 055-II-107 | 99973.30  | 0         | 4651.90 | the rate of the original expiry applied (FC 1.0002275 x 1.0002365 x 0.9998192) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.none
      Examples:
        | id         | corrected    | PU within | amount  | catches                                                   |
        | 055-II-108 | 99991.392594 | 0.01      | 1499.65 | the rate of the original expiry applied (FC 1.0004641812) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.no-di-term
      Examples:
        | id         | corrected    | PU within | amount  | catches                                                   |
        | 055-II-109 | 99973.314470 | 0.01      | 4649.38 | the rate of the original expiry applied (FC 1.0002833005) |

    Scenario Outline: Whether the days from the original expiry on keep their inflation
      Given the contract is DAP
      And the contract month is 2024-08
      And the extraordinary holidays are 2024-08-15
      And the date is 2024-08-16
      And the side is sell
      And the quantity is 10
      And the previous price is 99960.50
      And the settlement price is 100000
      And the DI rates are 2024-08-14: 10.40, 2024-08-15: 10.65
      And the IPCA pro rata values are 2024-08-14: 6966.74, 2024-08-15: 6967.89, 2024-08-16: 6969.15
      When the position is adjusted for the day
      Then the amount is <amount> within 0.10

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.none @probe.dap-postponed-correction
      Examples:
        | id         | amount | catches                                                                 |
        | 055-II-115 | 292.00 | the other treatment of the step from the original expiry (FC 1.0002275) |

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.no-di-term @probe.dap-postponed-correction
      Examples:
        | id         | amount | catches                                                                             |
        | 055-II-116 | 607.01 | the other treatment of the step from the original expiry (FC 1.0002275 x 0.9998192) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.none @probe.dap-postponed-correction
      Examples:
        | id         | amount | catches                                                                    |
        | 055-II-117 | 291.83 | the other treatment of the step from the original expiry (FC 1.0002275883) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.no-di-term @probe.dap-postponed-correction
      Examples:
        | id         | amount | catches                                                                    |
        | 055-II-118 | 606.78 | the other treatment of the step from the original expiry (FC 1.0000467504) |

    Scenario Outline: A holiday of two days starts on the original expiry
      Given the contract is DAP
      And the contract month is 2024-08
      And the extraordinary holidays are 2024-08-15, 2024-08-16
      And the date is 2024-08-19
      And the side is sell
      And the quantity is 10
      And the previous price is 99960.50
      And the settlement price is 100000
      And the DI rates are 2024-08-14: 10.40, 2024-08-15: 10.65, 2024-08-16: 10.90
      And the IPCA pro rata values are 2024-08-14: 6966.74, 2024-08-15: 6967.89, 2024-08-16: 6969.15, 2024-08-19: 6970.42
      When the position is adjusted for the day
      Then the corrected previous price is <corrected> within <PU within>
      And the amount is <amount> within 0.10
      And the payment date is 2024-08-20

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.none
      Examples:
        | id         | corrected | PU within | amount | catches                                                   |
        | 055-II-127 | 99983.24  | 0         | 292.06 | the second day's rate or inflation applied (FC 1.0002275) |

      @derived @reading.dap-factor.b3 @reading.dap-postponed-correction.no-di-term
      Examples:
        | id         | corrected | PU within | amount | catches                                                                                        |
        | 055-II-128 | 99946.95  | 0         | 924.45 | the second day's rate applied, or its inflation dropped (FC 1.0002275 x 0.9998192 x 0.9998178) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.none
      Examples:
        | id         | corrected    | PU within | amount | catches                                                      |
        | 055-II-129 | 99983.249843 | 0.01      | 291.88 | the second day's rate or inflation applied (FC 1.0002275883) |

      @derived @reading.dap-factor.text @reading.dap-postponed-correction.no-di-term
      Examples:
        | id         | corrected    | PU within | amount | catches                                                                   |
        | 055-II-130 | 99946.959688 | 0.01      | 924.28 | the second day's rate applied, or its inflation dropped (FC 0.9998645434) |

    Scenario Outline: Whether the pro rata counts the holiday
      Given the extraordinary holidays are 2024-07-17
      And the date is 2024-07-18
      And the IPCA indices in force are 2024-07-15: 6941.51
      And the projection is 0.32%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within 0.01

      @derived @reading.dap-holiday-pro-rata.stops @probe.dap-holiday-pro-rata
      Examples:
        | id         | pro rata | catches                                             |
        | 055-II-110 | 6943.53  | the other count of a holiday that has passed (2/22) |

      @derived @reading.dap-holiday-pro-rata.counts @probe.dap-holiday-pro-rata
      Examples:
        | id         | pro rata | catches                                             |
        | 055-II-111 | 6944.40  | the other count of a holiday that has passed (3/23) |

    Scenario Outline: A holiday of two days is still to come in the period
      Given the extraordinary holidays are 2024-08-07, 2024-08-08
      And the date is 2024-08-05
      And the IPCA indices in force are 2024-07-15: 6941.51
      And the projection is 0.34%
      When the IPCA pro rata is calculated
      Then the pro rata is <pro rata> within 0.01

      @derived @reading.dap-holiday-pro-rata.stops
      Examples:
        | id         | pro rata | catches                                                              |
        | 055-II-112 | 6958.36  | a holiday taken out of the elapsed days but not the period's (15/21) |

      @derived @reading.dap-holiday-pro-rata.counts
      Examples:
        | id         | pro rata | catches                                                              |
        | 055-II-113 | 6956.89  | a holiday taken out of the elapsed days but not the period's (15/23) |
