Feature: 100/2022, annex: government-bond fees
  B3's fee on loans and specific repos of federal government bonds. Item 1 gives the yearly fee rate
  i, as a decimal, and item 2 turns it into reais. In the rows, n is the term in Dias Úteis and A
  the accumulated CDI. The DI rates are those of the dates shown, except where a scenario says that
  they are made up.

  @oc100.1.a.i
  Rule: A fixed loan pays 20% of its rate, between the floor and the cap
      i = min(max(rate x 20%, 0.00005), 0.0005)

    The rate, written as a decimal, and i are each rounded to 8 places. The CDI plays no part.

    Background:
      Given the operation is lending
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: The fee rate of a fixed loan
      Given the rate is <rate>%
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | rate      | i          | catches                                             |
        | 100-001 | 0.15      | 0.00030000 | a wrong alpha, or i given as a percentage           |
        | 100-002 | 0.01      | 0.00005000 | no floor on a fixed loan                            |
        | 100-003 | 1.5       | 0.00050000 | no cap on a fixed loan                              |
        | 100-004 | 0.123459  | 0.00024692 | i truncated, or rounded to 6 decimals as for shares |
        | 100-005 | 0.123457  | 0.00024691 | i rounded up, or left unrounded                     |
        | 100-006 | 0.1234526 | 0.00024691 | the rate truncated, or rounded to 7 decimals        |
        | 100-007 | 0.1234574 | 0.00024691 | the rate rounded up, or to 7 decimals               |
        | 100-132 | 0         | 0.00005000 | a rate of 0 refused, or taken as absent             |

    @derived @id.100-008
    Scenario: A fixed loan ignores the CDI
      Catches the repo's formula used whenever DI rates are at hand.

      Given the rate is 0.2%
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      When the government-bond fee is calculated
      Then the fee rate is 0.00040000

    @derived @probe.rounding-ties
    Scenario Outline: A loan rate exactly halfway
      Given the rate is 0.1234525%
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.rounding-ties.half-up
      Examples:
        | id      | fee     | catches                                                           |
        | 100-009 | 2155.32 | the other rule for a rate of 0.001234525 (n = 22; i = 0.00024691) |

      @reading.rounding-ties.half-even
      Examples:
        | id      | fee     | catches                                                           |
        | 100-010 | 2155.23 | the other rule for a rate of 0.001234525 (n = 22; i = 0.00024690) |

  @oc100.1.a.ii
  Rule: A floating loan pays 20% of its share of the CDI, as a yearly rate
      daily rate = (1 + CDI) ^ (1 / 252) - 1
      A          = the product, over the n days, of (1 + daily rate x share)
      i          = min(max((A ^ (252 / n) - 1) x 20%, 0.00005), 0.0005)

    The CDI and the share, written as decimals, the daily rate, A and i are each rounded to 8
    places; the running product keeps 16. The annex calls A a sum, but its formula multiplies. A CDI
    of 10.40% gives a daily rate of 0.00039270.

    Background:
      Given the operation is lending
      And the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: The fee rate of a floating loan
      Given the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | share | i          | catches                                                                                |
        | 100-011 | 1     | 0.00019802 | the share applied to the yearly CDI instead of the daily rate (n = 22; A = 1.00008640) |
        | 100-012 | 0.25  | 0.00005000 | no floor on a floating loan (n = 22; A = 1.00002160)                                   |
        | 100-013 | 0.26  | 0.00005146 | the floor kept too long (n = 22; A = 1.00002246)                                       |
        | 100-014 | 2.5   | 0.00049542 | the cap reached too early (n = 22; A = 1.00021601)                                     |
        | 100-015 | 2.55  | 0.00050000 | no cap on a floating loan (n = 22; A = 1.00022033)                                     |
        | 100-016 | 99    | 0.00050000 | the floating repo's formula (n = 22; A = 1.00858801)                                   |
        | 100-133 | 0     | 0.00005000 | a share of 0 refused, or taken as absent (n = 22; A = 1.00000000)                      |

    @derived
    Scenario Outline: The roundings of a floating loan
      Given the trade date is <trade>
      And the end date is <end>
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | share     | i          | catches                                                              |
        | 100-017 | 2024-06-11 | 2024-06-12 | 1.24      | 0.00024560 | A unrounded, truncated or kept to 9 decimals (n = 1; A = 1.00000487) |
        | 100-018 | 2024-06-10 | 2024-06-17 | 1.22      | 0.00024156 | A rounded up, or to 7 decimals (n = 5; A = 1.00002395)               |
        | 100-019 | 2024-06-03 | 2024-07-03 | 1.22      | 0.00024162 | i truncated, or rounded to 7 decimals (n = 22; A = 1.00010541)       |
        | 100-020 | 2024-06-03 | 2024-07-03 | 1.21      | 0.00023962 | i rounded up, or left unrounded (n = 22; A = 1.00010454)             |
        | 100-021 | 2024-06-11 | 2024-06-12 | 1.3076136 | 0.00025922 | the share unrounded or truncated (n = 1; A = 1.00000514)             |
        | 100-022 | 2024-06-11 | 2024-06-12 | 1.4043794 | 0.00027790 | the share rounded up, or to 7 decimals (n = 1; A = 1.00000551)       |

    @derived @id.100-023
    Scenario: The daily rate is rounded before the share is applied
      Catches the daily rate unrounded or truncated (n = 20; A = 1.00012148).

      Given the trade date is 2024-04-01
      And the end date is 2024-04-29
      And the rate floats at 1.512% of the CDI
      And the DI rates are 2024-04-01 to 2024-04-29: 10.65
      When the government-bond fee is calculated
      Then the fee rate is 0.00030635

    @derived
    Scenario Outline: A floating loan accrues on every Dia Útil
      Given the trade date is <trade>
      And the end date is <end>
      And the rate floats at 1.5% of the CDI
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | di                                                                                                                                                                  | i          | catches                                                                 |
        | 100-024 | 2024-11-14 | 2024-11-21 | 2024-11-14: 11.15, 2024-11-18 to 2024-11-19: 11.15, 2024-11-21: 11.15                                                                                               | 0.00031743 | a rate demanded or accrued on 15 or 20 November (n = 3; A = 1.00001888) |
        | 100-025 | 2024-12-20 | 2025-01-03 | 2024-12-20 to 2024-12-24: 12.15, 2024-12-26 to 2024-12-31: 12.15, 2025-01-02 to 2025-01-03: 12.15                                                                   | 0.00034439 | no accrual on 24 and 31 December (n = 8; A = 1.00005462)                |
        | 100-026 | 2025-07-01 | 2026-03-02 | 2025-07-01 to 2025-11-19: 14.90, 2025-11-21 to 2025-12-24: 14.90, 2025-12-26 to 2025-12-31: 14.90, 2026-01-02 to 2026-02-13: 14.90, 2026-02-18 to 2026-03-02: 14.90 | 0.00041722 | a daily factor added instead of multiplied (n = 169; A = 1.00139854)    |

    @derived
    Scenario Outline: A floating loan across a change in the CDI
      Given the trade date is 2024-05-06
      And the end date is 2024-05-13
      And the rate floats at 2% of the CDI
      And the DI rates are 2024-05-02 to 2024-05-08: 10.65, 2024-05-09 to 2024-05-15: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      @reading.cdi-days.overnight
      Examples:
        | id      | i          | catches                                                                |
        | 100-027 | 0.00040168 | the other days, or one rate for the whole term (n = 5; A = 1.00003981) |

      @reading.cdi-days.literal
      Examples:
        | id      | i          | catches                                                                |
        | 100-028 | 0.00039986 | the other days, or one rate for the whole term (n = 5; A = 1.00003963) |

    @derived @id.100-029
    Scenario: A floating loan with a DI rate missing
      Catches a missing rate skipped, or filled with the one before it.

      Given the trade date is 2024-06-10
      And the end date is 2024-06-17
      And the rate floats at 1% of the CDI
      And the DI rates are 2024-06-07 to 2024-06-11: 10.40, 2024-06-13 to 2024-06-18: 10.40
      When the government-bond fee is calculated
      Then it is refused as missing-market-data

  @oc100.1.b.i
  Rule: A fixed repo pays 20% of what its rate falls short of the CDI
      daily rate = (1 + CDI) ^ (1 / 252) - 1
      A          = the product, over the n days, of (1 + daily rate)
      i          = min(max((A ^ (252 / n) - 1 - rate) x 20%, 0.00005), 0.0005)

    The CDI and the rate, written as decimals, the daily rate, A and i are each rounded to 8 places;
    the running product keeps 16. A repo above the CDI has a negative cost, and pays the floor.

    Background:
      Given the operation is repo
      And the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: The fee rate of a fixed repo
      Given the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate is <rate>%
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | rate  | i          | catches                                                                           |
        | 100-030 | 10.25 | 0.00030023 | the two rates divided instead of subtracted (n = 22; A = 1.00867512)              |
        | 100-031 | 10.37 | 0.00006023 | the floor kept too long (n = 22; A = 1.00867512)                                  |
        | 100-032 | 10.38 | 0.00005000 | no floor on a fixed repo (n = 22; A = 1.00867512)                                 |
        | 100-033 | 10.55 | 0.00005000 | the gap taken without its sign, for a repo above the CDI (n = 22; A = 1.00867512) |
        | 100-034 | 10.16 | 0.00048023 | the cap reached too early (n = 22; A = 1.00867512)                                |
        | 100-035 | 10.14 | 0.00050000 | no cap on a fixed repo (n = 22; A = 1.00867512)                                   |

    @derived @id.100-134
    Scenario: A fixed repo at a rate of 0 pays on the whole CDI
      Catches a rate of 0 refused, or taken as absent (n = 22; A = 1.00013091). The DI rates are
      made up, so that i lies between the floor and the cap.

      Given the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate is 0%
      And the DI rates are 2024-05-31 to 2024-07-05: 0.15
      When the government-bond fee is calculated
      Then the fee rate is 0.00030011

    @derived
    Scenario Outline: The roundings of a fixed repo
      Given the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | rate       | di                              | i          | catches                                                                             |
        | 100-036 | 2024-04-01 | 2024-04-29 | 10.46      | 2024-04-01 to 2024-04-29: 10.65 | 0.00038026 | the daily rate unrounded, truncated or at 7 or 9 decimals (n = 20; A = 1.00806433)  |
        | 100-037 | 2025-07-01 | 2025-08-01 | 14.71      | 2025-07-01 to 2025-08-01: 14.90 | 0.00037998 | the daily rate unrounded, rounded up or at 7 or 9 decimals (n = 23; A = 1.01275733) |
        | 100-038 | 2024-06-03 | 2024-06-07 | 10.3       | 2024-05-31 to 2024-07-05: 10.40 | 0.00020029 | A unrounded, truncated or at 7 or 9 decimals (n = 4; A = 1.00157173)                |
        | 100-039 | 2024-06-03 | 2024-06-05 | 10.3       | 2024-05-31 to 2024-07-05: 10.40 | 0.00020011 | A rounded up (n = 2; A = 1.00078555)                                                |
        | 100-040 | 2024-06-03 | 2024-07-03 | 10.2345646 | 2024-05-31 to 2024-07-05: 10.40 | 0.00033110 | the rate unrounded, or rounded to 7 decimals (n = 22; A = 1.00867512)               |
        | 100-041 | 2024-06-03 | 2024-07-03 | 10.234563  | 2024-05-31 to 2024-07-05: 10.40 | 0.00033111 | i truncated (n = 22; A = 1.00867512)                                                |

    @derived
    Scenario Outline: The CDI is rounded to 8 decimals
      The DI rate is published with two decimals, so these rates are made up.

      Given the trade date is 2024-06-11
      And the end date is 2024-06-12
      And the rate is 10.3%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | di                                   | i          | catches                                                      |
        | 100-042 | 2024-06-11 to 2024-06-12: 10.4010866 | 0.00020245 | the CDI unrounded or truncated (n = 1; A = 1.00039274)       |
        | 100-043 | 2024-06-11 to 2024-06-12: 10.4008081 | 0.00020134 | the CDI rounded up, or to 7 decimals (n = 1; A = 1.00039272) |

    @derived
    Scenario Outline: A fixed repo accrues on every Dia Útil
      Given the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | rate  | di                                                                                                                                                                  | i          | catches                                                                 |
        | 100-044 | 2024-11-14 | 2024-11-21 | 11    | 2024-11-14: 11.15, 2024-11-18 to 2024-11-19: 11.15, 2024-11-21: 11.15                                                                                               | 0.00029981 | a rate demanded or accrued on 15 or 20 November (n = 3; A = 1.00125924) |
        | 100-045 | 2024-12-20 | 2025-01-03 | 12    | 2024-12-20 to 2024-12-24: 12.15, 2024-12-26 to 2024-12-31: 12.15, 2025-01-02 to 2025-01-03: 12.15                                                                   | 0.00029994 | no accrual on 24 and 31 December (n = 8; A = 1.00364685)                |
        | 100-046 | 2025-07-01 | 2026-03-02 | 14.75 | 2025-07-01 to 2025-11-19: 14.90, 2025-11-21 to 2025-12-24: 14.90, 2025-12-26 to 2025-12-31: 14.90, 2026-01-02 to 2026-02-13: 14.90, 2026-02-18 to 2026-03-02: 14.90 | 0.00029996 | a daily factor added instead of multiplied (n = 169; A = 1.09762166)    |

    @derived @probe.cdi-days
    Scenario Outline: An overnight repo on the eve of a cut in the CDI
      Given the trade date is 2024-05-08
      And the end date is 2024-05-09
      And the rate is 10.45%
      And the DI rates are 2024-05-07 to 2024-05-08: 10.65, 2024-05-09 to 2024-05-10: 10.40
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.cdi-days.overnight
      Examples:
        | id      | fee    | catches                                               |
        | 100-047 | 158.80 | the other day's rate (A = 1.00040168; i = 0.00040026) |

      @reading.cdi-days.literal
      Examples:
        | id      | fee   | catches                                               |
        | 100-048 | 19.84 | the other day's rate (A = 1.00039270; i = 0.00005000) |

    @derived
    Scenario Outline: A fixed repo across a change in the CDI
      Given the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      @reading.cdi-days.overnight
      Examples:
        | id      | trade      | end        | rate | di                                                               | i          | catches                                                                    |
        | 100-049 | 2024-05-06 | 2024-05-13 | 10.4 | 2024-05-02 to 2024-05-08: 10.65, 2024-05-09 to 2024-05-15: 10.40 | 0.00030016 | the other days, or one rate for the whole term (n = 5; A = 1.00199203)     |
        | 100-050 | 2025-06-16 | 2025-06-24 | 14.6 | 2025-06-13 to 2025-06-18: 14.65, 2025-06-20 to 2025-06-26: 14.90 | 0.00029973 | rates shifted by calendar days over Corpus Christi (n = 5; A = 1.00273358) |

      @reading.cdi-days.literal
      Examples:
        | id      | trade      | end        | rate | di                                                               | i          | catches                                                                    |
        | 100-051 | 2024-05-06 | 2024-05-13 | 10.4 | 2024-05-02 to 2024-05-08: 10.65, 2024-05-09 to 2024-05-15: 10.40 | 0.00020009 | the other days, or one rate for the whole term (n = 5; A = 1.00198303)     |
        | 100-052 | 2025-06-16 | 2025-06-24 | 14.6 | 2025-06-13 to 2025-06-18: 14.65, 2025-06-20 to 2025-06-26: 14.90 | 0.00039976 | rates shifted by calendar days over Corpus Christi (n = 5; A = 1.00274225) |

    @derived @id.100-053
    Scenario: A fixed repo with a DI rate missing
      Catches a missing rate skipped, or filled with the one before it.

      Given the trade date is 2024-06-10
      And the end date is 2024-06-17
      And the rate is 10.25%
      And the DI rates are 2024-06-07 to 2024-06-11: 10.40, 2024-06-13 to 2024-06-18: 10.40
      When the government-bond fee is calculated
      Then it is refused as missing-market-data

    @derived @reading.cdi-days.overnight @id.100-054
    Scenario: Overnight rates do not include the end date's
      Catches a rate demanded for the end date (n = 4; A = 1.00157173).

      Given the trade date is 2024-06-10
      And the end date is 2024-06-14
      And the rate is 10.25%
      And the DI rates are 2024-06-10 to 2024-06-13: 10.40
      When the government-bond fee is calculated
      Then the fee rate is 0.00030029

    @derived @reading.cdi-days.literal @id.100-055
    Scenario: The rates of the counted days include the end date's
      Catches the end date's rate filled with the one before it.

      Given the trade date is 2024-06-10
      And the end date is 2024-06-14
      And the rate is 10.25%
      And the DI rates are 2024-06-10 to 2024-06-13: 10.40
      When the government-bond fee is calculated
      Then it is refused as missing-market-data

    @derived @reading.cdi-days.overnight @id.100-056
    Scenario: Overnight rates include the trade date's
      Catches the trade date's rate filled with the one after it.

      Given the trade date is 2024-06-10
      And the end date is 2024-06-14
      And the rate is 10.25%
      And the DI rates are 2024-06-11 to 2024-06-14: 10.40
      When the government-bond fee is calculated
      Then it is refused as missing-market-data

    @derived @reading.cdi-days.literal @id.100-057
    Scenario: The rates of the counted days do not include the trade date's
      Catches a rate demanded for the trade date (n = 4; A = 1.00157173).

      Given the trade date is 2024-06-10
      And the end date is 2024-06-14
      And the rate is 10.25%
      And the DI rates are 2024-06-11 to 2024-06-14: 10.40
      When the government-bond fee is calculated
      Then the fee rate is 0.00030029

  @oc100.1.b.ii
  Rule: A floating repo pays 20% of the gap between the whole CDI and its share of it
      daily rate = (1 + CDI) ^ (1 / 252) - 1
      A          = 1 + the product of (1 + daily rate) - the product of (1 + daily rate x share)
      i          = min(max((A ^ (252 / n) - 1) x 20%, 0.00005), 0.0005)

    Both products run over the n days and keep 16 decimals. The CDI and the share, written as
    decimals, the daily rate, A and i are each rounded to 8 places.

    Background:
      Given the operation is repo
      And the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: The fee rate of a floating repo
      Given the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | share | i          | catches                                                                           |
        | 100-058 | 99    | 0.00019965 | one product, at 100% less the share (n = 22; A = 1.00008711)                      |
        | 100-059 | 99.74 | 0.00005190 | the floor kept too long (n = 22; A = 1.00002265)                                  |
        | 100-060 | 99.76 | 0.00005000 | no floor on a floating repo (n = 22; A = 1.00002091)                              |
        | 100-061 | 100   | 0.00005000 | no fee when A is exactly 1 (n = 22; A = 1.00000000)                               |
        | 100-062 | 101   | 0.00005000 | the gap taken without its sign, for a repo above the CDI (n = 22; A = 0.99991289) |
        | 100-063 | 97.55 | 0.00048943 | the cap reached too early (n = 22; A = 1.00021340)                                |
        | 100-064 | 97.45 | 0.00050000 | no cap on a floating repo (n = 22; A = 1.00022211)                                |

    @derived
    Scenario Outline: The roundings of a floating repo
      Given the trade date is <trade>
      And the end date is <end>
      And the rate floats at <share>% of the CDI
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | share      | di                              | i          | catches                                                                           |
        | 100-065 | 2024-06-11 | 2024-06-12 | 98.57      | 2024-05-31 to 2024-07-05: 10.40 | 0.00028345 | A unrounded, truncated or kept to 9 decimals (n = 1; A = 1.00000562)              |
        | 100-066 | 2024-06-10 | 2024-06-17 | 98.54      | 2024-05-31 to 2024-07-05: 10.40 | 0.00028960 | A rounded up, or to 7 decimals (n = 5; A = 1.00002871)                            |
        | 100-067 | 2024-06-03 | 2024-07-03 | 98.51      | 2024-05-31 to 2024-07-05: 10.40 | 0.00029752 | i truncated, or rounded to 7 decimals (n = 22; A = 1.00012978)                    |
        | 100-068 | 2024-06-03 | 2024-07-03 | 98.52      | 2024-05-31 to 2024-07-05: 10.40 | 0.00029552 | i rounded up, or left unrounded (n = 22; A = 1.00012891)                          |
        | 100-069 | 2024-06-10 | 2024-06-17 | 98.52      | 2024-05-31 to 2024-07-05: 10.40 | 0.00029364 | each product rounded to 8 decimals before the subtraction (n = 5; A = 1.00002911) |
        | 100-070 | 2024-06-11 | 2024-06-12 | 98.6007131 | 2024-05-31 to 2024-07-05: 10.40 | 0.00027739 | the share left unrounded (n = 1; A = 1.00000550)                                  |
        | 100-071 | 2024-04-01 | 2024-04-29 | 98.207     | 2024-04-01 to 2024-04-29: 10.65 | 0.00036606 | the daily rate unrounded or truncated (n = 20; A = 1.00014514)                    |

    @derived
    Scenario Outline: A floating repo accrues on every Dia Útil
      Given the trade date is <trade>
      And the end date is <end>
      And the rate floats at 98.5% of the CDI
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | trade      | end        | di                                                                                                                                                                  | i          | catches                                                                 |
        | 100-072 | 2024-11-14 | 2024-11-21 | 2024-11-14: 11.15, 2024-11-18 to 2024-11-19: 11.15, 2024-11-21: 11.15                                                                                               | 0.00031777 | a rate demanded or accrued on 15 or 20 November (n = 3; A = 1.00001890) |
        | 100-073 | 2024-12-20 | 2025-01-03 | 2024-12-20 to 2024-12-24: 12.15, 2024-12-26 to 2024-12-31: 12.15, 2025-01-02 to 2025-01-03: 12.15                                                                   | 0.00034547 | no accrual on 24 and 31 December (n = 8; A = 1.00005479)                |
        | 100-074 | 2025-07-01 | 2026-03-02 | 2025-07-01 to 2025-11-19: 14.90, 2025-11-21 to 2025-12-24: 14.90, 2025-12-26 to 2025-12-31: 14.90, 2026-01-02 to 2026-02-13: 14.90, 2026-02-18 to 2026-03-02: 14.90 | 0.00045708 | the products divided instead of subtracted (n = 169; A = 1.00153209)    |

    @derived
    Scenario Outline: A floating repo across a change in the CDI
      Given the trade date is 2025-06-16
      And the end date is 2025-06-24
      And the rate floats at 98.5% of the CDI
      And the DI rates are 2025-06-13 to 2025-06-18: 14.65, 2025-06-20 to 2025-06-26: 14.90
      When the government-bond fee is calculated
      Then the fee rate is <i>

      @reading.cdi-days.overnight
      Examples:
        | id      | i          | catches                                                                |
        | 100-075 | 0.00041420 | the other days, or one rate for the whole term (n = 5; A = 1.00004105) |

      @reading.cdi-days.literal
      Examples:
        | id      | i          | catches                                                                |
        | 100-076 | 0.00041552 | the other days, or one rate for the whole term (n = 5; A = 1.00004118) |

    @derived @id.100-077
    Scenario: A floating repo with a DI rate missing
      Catches a missing rate skipped, or filled with the one before it.

      Given the trade date is 2024-06-10
      And the end date is 2024-06-17
      And the rate floats at 99% of the CDI
      And the DI rates are 2024-06-07 to 2024-06-11: 10.40, 2024-06-13 to 2024-06-18: 10.40
      When the government-bond fee is calculated
      Then it is refused as missing-market-data

  @oc100.2
  Rule: The fee is the value of the bonds compounded at the fee rate over the term
      fee = quantity x price x ((1 + i) ^ (n / 252) - 1), rounded to 2 decimals

    The fee rate i comes from item 1, and the price is ANBIMA's for the day before the contract
    starts. The term n is the number of Dias Úteis after the trade date, up to and including the
    settlement or the renewal.

    @derived
    Scenario Outline: The term runs from the day after the trade to the end date
      At this rate i is 0.0003.

      Given the operation is lending
      And the trade date is <trade>
      And the end date is <end>
      And the price is 1000.00
      And the quantity is 100000
      And the rate is 0.15%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | trade      | end        | fee      | catches                                                   |
        | 100-078 | 2024-06-11 | 2024-06-12 | 119.03   | a one-day contract charged for no day or for two (n = 1)  |
        | 100-079 | 2024-06-14 | 2024-06-17 | 119.03   | calendar days over a weekend (n = 1)                      |
        | 100-080 | 2025-02-28 | 2025-03-06 | 238.06   | a day of Carnival counted (n = 2)                         |
        | 100-081 | 2024-11-19 | 2024-11-21 | 119.03   | 20 November counted in 2024 (n = 1)                       |
        | 100-082 | 2024-12-20 | 2025-01-03 | 952.24   | 24 and 31 December left out for having no session (n = 8) |
        | 100-083 | 2024-06-03 | 2024-12-03 | 15356.02 | simple interest, or one-day fees added up (n = 129)       |
        | 100-084 | 2024-06-03 | 2026-06-01 | 59770.80 | a term limited to one year (n = 502)                      |

    @derived @id.100-085
    Scenario: An extraordinary holiday is not charged
      Catches the term counted on the ordinary calendar (n = 3; i = 0.00030000).

      Given the extraordinary holidays are 2024-06-11, 2024-06-12
      And the operation is lending
      And the trade date is 2024-06-10
      And the end date is 2024-06-17
      And the price is 1000.00
      And the quantity is 100000
      And the rate is 0.15%
      When the government-bond fee is calculated
      Then the fee is 357.09

    @derived
    Scenario Outline: The fee is rounded to cents
      The term is n = 22, and i is 0.0003.

      Given the operation is lending
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 4321.987654
      And the quantity is <quantity>
      And the rate is 0.15%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | quantity | fee       | catches                                                      |
        | 100-086 | 1500     | 169.77    | the fee truncated                                            |
        | 100-087 | 1501     | 169.88    | the fee rounded up                                           |
        | 100-088 | 1        | 0.11      | a minimum fee in reais                                       |
        | 100-089 | 2000000  | 226358.84 | the price rounded to cents, or the fee rounded for each bond |

    @derived
    Scenario Outline: A fixed-rate fee uses the rounded fee rate
      Given the operation is <operation>
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 4321.987654
      And the quantity is 200000
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | operation | rate      | di                              | fee      | catches                                                  |
        | 100-090 | lending   | 0.123457  | none                            | 18630.54 | the unrounded i of a fixed loan (n = 22; i = 0.00024691) |
        | 100-091 | repo      | 10.234561 | 2024-06-03 to 2024-07-03: 10.40 | 24982.87 | the unrounded i of a fixed repo (n = 22; i = 0.00033111) |

    @derived
    Scenario Outline: A floating fee uses the rounded fee rate
      Given the operation is <operation>
      And the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 4321.987654
      And the quantity is 200000
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-06-03 to 2024-07-03: 10.40
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | operation | share | fee      | catches                                                     |
        | 100-092 | lending   | 1.75  | 26155.96 | the unrounded i of a floating loan (n = 22; i = 0.00034666) |
        | 100-093 | repo      | 98.25 | 26368.70 | the unrounded i of a floating repo (n = 22; i = 0.00034948) |

    @derived
    Scenario Outline: A fee exactly halfway
      Given the operation is lending
      And the trade date is 2024-06-03
      And the end date is 2025-06-03
      And the price is 1002.50
      And the quantity is 100
      And the rate is 0.5%
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.rounding-ties.half-up
      Examples:
        | id      | fee   | catches                                             |
        | 100-094 | 50.13 | the other rule for 50.125 (n = 252; i = 0.00050000) |

      @reading.rounding-ties.half-even
      Examples:
        | id      | fee   | catches                                             |
        | 100-095 | 50.12 | the other rule for 50.125 (n = 252; i = 0.00050000) |

  @oc100.3.table
  Rule: One table serves loans and repos: alpha 20%, floor 0.5 bp and cap 5 bp a year
    It is a post-trading fee; there is no trading fee. As decimals, the floor is 0.00005 and the cap
    0.0005.

    Background:
      Given the trade date is 2024-06-03
      And the price is 1000.00
      And the quantity is 100000

    @stated
    Scenario Outline: The floor and the cap at a fixed rate
      Given the operation is <operation>
      And the end date is 2024-07-03
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | operation | rate     | di                              | i          | catches                     |
        | 100-096 | lending   | 0.024995 | none                            | 0.00005000 | a lower floor for loans     |
        | 100-097 | lending   | 0.250005 | none                            | 0.00050000 | a higher cap for loans      |
        | 100-098 | repo      | 12       | 2024-06-03 to 2024-07-03: 10.40 | 0.00005000 | a different floor for repos |
        | 100-099 | repo      | 9        | 2024-06-03 to 2024-07-03: 10.40 | 0.00050000 | a different cap for repos   |

    @stated
    Scenario Outline: The floor and the cap at a floating rate
      Given the operation is <operation>
      And the end date is 2024-07-03
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-06-03 to 2024-07-03: 10.40
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | operation | share | i          | catches                              |
        | 100-100 | lending   | 0.1   | 0.00005000 | a different floor for floating loans |
        | 100-101 | lending   | 10    | 0.00050000 | a different cap for floating loans   |
        | 100-102 | repo      | 99.9  | 0.00005000 | a different floor for floating repos |
        | 100-103 | repo      | 90    | 0.00050000 | a different cap for floating repos   |

    @derived
    Scenario Outline: Alpha applies between the floor and the cap, and nothing is added for trading
      With n = 252 and a value of R$ 100 million, the fee is i x 100,000,000.

      Given the operation is lending
      And the end date is 2025-06-03
      And the rate is <rate>%
      When the government-bond fee is calculated
      Then the fee rate is <i>
      And the fee is <fee>

      Examples:
        | id      | rate     | i          | fee      | catches                                |
        | 100-104 | 0.025005 | 0.00005001 | 5001.00  | a higher floor                         |
        | 100-105 | 0.1      | 0.00020000 | 20000.00 | a wrong alpha, or a trading fee on top |
        | 100-106 | 0.249995 | 0.00049999 | 49999.00 | a lower cap                            |

  @oc100.3.change
  Rule: When the table changes, each day is priced by the table in force on it
    A contract with days on both sides of the change pays the daily fees of the two periods added
    together; the rows give n and i for each. One made on the Dia Útil before the change is wholly
    under the new table. One renewed on that day is wholly under the old table, and the contract
    that replaces it under the new. The new tables here are made up.

    With V = quantity x price, a period of n days is n x V x ((1 + i) ^ (1 / 252) - 1) under the
    reading "sum", and V x ((1 + i) ^ (n / 252) - 1) under "compound".

    Background:
      Given the price is 1000.00
      And the new floor is 1 bp
      And the new cap is 3 bp

    @derived
    Scenario Outline: The parameters of a new table
      Given the operation is lending
      And the trade date is 2024-07-01
      And the end date is 2024-07-08
      And the quantity is 10000
      And the rate is <rate>%
      And a new price table applies from 2024-06-17
      And the new alpha is <alpha>%
      When the government-bond fee is calculated
      Then the fee rate is <i>

      Examples:
        | id      | rate      | alpha      | i          | catches                                              |
        | 100-107 | 0.2       | 10         | 0.00020000 | the old alpha kept                                   |
        | 100-108 | 0.08      | 10         | 0.00010000 | the old floor kept                                   |
        | 100-109 | 0.4       | 10         | 0.00030000 | the old cap kept                                     |
        | 100-110 | 0.1234566 | 15         | 0.00018519 | the rate left unrounded, which an alpha of 20% hides |
        | 100-111 | 0.1       | 12.3454996 | 0.00012346 | alpha unrounded or truncated                         |
        | 100-112 | 0.1       | 12.3454994 | 0.00012345 | alpha rounded up, or to 7 decimals                   |

    @derived
    Scenario Outline: Loans that lie wholly under one table
      Given the operation is lending
      And the trade date is <trade>
      And the end date is <end>
      And the quantity is 10000
      And the rate is 0.2%
      And a new price table applies from 2024-06-17
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | trade      | end        | fee   | catches                                                                                    |
        | 100-113 | 2024-06-03 | 2024-06-10 | 79.35 | the new table applied before its date (n = 5; i = 0.00040000)                              |
        | 100-114 | 2024-06-07 | 2024-06-14 | 79.35 | the new table for a loan renewed on the Dia Útil before the change (n = 5; i = 0.00040000) |
        | 100-115 | 2024-06-14 | 2024-06-21 | 39.68 | the old table for a loan made, or made by renewal, on that day (n = 5; i = 0.00020000)     |
        | 100-116 | 2024-06-17 | 2024-06-20 | 23.81 | the old table for a loan made on the day of the change (n = 3; i = 0.00020000)             |

    @derived
    Scenario Outline: Repos made or renewed on the day before a midweek change
      Given the operation is repo
      And the trade date is <trade>
      And the end date is <end>
      And the quantity is 10000
      And the rate is 10.2%
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      And a new price table applies from 2024-06-19
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | trade      | end        | fee   | catches                                                             |
        | 100-117 | 2024-06-12 | 2024-06-18 | 63.53 | the new table for the repo that is renewed (n = 4; i = 0.00040029)  |
        | 100-118 | 2024-06-18 | 2024-06-21 | 23.82 | the old table for the repo that replaces it (n = 3; i = 0.00020009) |

    @derived
    Scenario Outline: A short loan across the change
      Given the operation is lending
      And the trade date is <trade>
      And the end date is 2024-06-18
      And the quantity is <quantity>
      And the rate is <rate>%
      And a new price table applies from 2024-06-17
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id      | trade      | quantity | rate | fee   | catches                                                                                            |
        | 100-119 | 2024-06-13 | 10700    | 0.2  | 33.96 | a loan made two days before put wholly under the new table (n = 1 + 2; i = 0.00040000, 0.00020000) |
        | 100-120 | 2024-06-11 | 10200    | 0.2  | 64.75 | the day of the change priced by the old table (n = 3 + 2; i = 0.00040000, 0.00020000)              |
        | 100-121 | 2024-06-13 | 10300    | 0.5  | 44.95 | one cap for both periods (n = 1 + 2; i = 0.00050000, 0.00030000)                                   |
        | 100-122 | 2024-06-13 | 10000    | 0.01 | 9.92  | one floor for both periods (n = 1 + 2; i = 0.00005000, 0.00010000)                                 |

    @derived @probe.transition-daily-fee
    Scenario Outline: A long loan across the change
      Given the operation is lending
      And the trade date is 2024-05-02
      And the end date is 2024-07-31
      And the quantity is 507900
      And the rate is 0.5%
      And a new price table applies from 2024-06-17
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.transition-daily-fee.sum
      Examples:
        | id      | fee      | catches                                                                    |
        | 100-123 | 50174.85 | the other way of adding the days (n = 30 + 33; i = 0.00050000, 0.00030000) |

      @reading.transition-daily-fee.compound
      Examples:
        | id      | fee      | catches                                                                    |
        | 100-124 | 50176.10 | the other way of adding the days (n = 30 + 33; i = 0.00050000, 0.00030000) |

    @derived @probe.table-change-cdi
    Scenario Outline: A repo whose CDI differs between the two periods
      The rates are made up so that the overnight rates and those of the counted days accumulate
      alike.

      Given the operation is repo
      And the trade date is 2024-06-13
      And the end date is 2024-06-18
      And the quantity is 10700
      And the rate is 10.35%
      And the DI rates are 2024-06-13 to 2024-06-14: 10.40, 2024-06-17: 10.70, 2024-06-18: 10.40
      And a new price table applies from 2024-06-17
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.table-change-cdi.contract
      Examples:
        | id      | fee   | catches                                                                         |
        | 100-125 | 25.47 | the CDI accumulated over the other span (n = 1 + 2; i = 0.00029997, 0.00014998) |

      @reading.table-change-cdi.period
      Examples:
        | id      | fee   | catches                                                                         |
        | 100-126 | 21.24 | the CDI accumulated over the other span (n = 1 + 2; i = 0.00010023, 0.00019999) |

    @derived @id.100-127
    Scenario: A floating repo above the CDI across the change
      Catches the change of table applied to fixed rates only (n = 2 + 3; i = 0.00005000,
      0.00010000).

      Given the operation is repo
      And the trade date is 2024-06-12
      And the end date is 2024-06-19
      And the quantity is 10000
      And the rate floats at 101% of the CDI
      And the DI rates are 2024-05-31 to 2024-07-05: 10.40
      And a new price table applies from 2024-06-17
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is 15.87

    @derived
    Scenario Outline: A floating loan across changes of both the table and the CDI
      Given the operation is lending
      And the trade date is 2024-05-06
      And the end date is 2024-05-13
      And the quantity is 61600
      And the rate floats at 2% of the CDI
      And the DI rates are 2024-05-02 to 2024-05-08: 10.65, 2024-05-09 to 2024-05-15: 10.40
      And a new price table applies from 2024-05-09
      And the new alpha is 10%
      When the government-bond fee is calculated
      Then the fee is <fee>

      @reading.cdi-days.overnight @reading.table-change-cdi.contract
      Examples:
        | id      | fee    | catches                                                                          |
        | 100-128 | 343.61 | the fee rate of one period used for both (n = 2 + 3; i = 0.00040168, 0.00020084) |

      @reading.cdi-days.overnight @reading.table-change-cdi.period
      Examples:
        | id      | fee    | catches                                                                          |
        | 100-129 | 344.51 | the fee rate of one period used for both (n = 2 + 3; i = 0.00040537, 0.00019961) |

      @reading.cdi-days.literal @reading.table-change-cdi.contract
      Examples:
        | id      | fee    | catches                                                                          |
        | 100-130 | 342.05 | the fee rate of one period used for both (n = 2 + 3; i = 0.00039986, 0.00019993) |

      @reading.cdi-days.literal @reading.table-change-cdi.period
      Examples:
        | id      | fee    | catches                                                                          |
        | 100-131 | 343.40 | the fee rate of one period used for both (n = 2 + 3; i = 0.00040537, 0.00019810) |
