Feature: The current edition: cases on both sides of each later change
  Only `--edition current` has these. Their values are derived from the changes as `list changes`
  gives them. None lies in a span in which the day of a change is unknown.

  @oc055.I.1.terms
  Rule: DI1's short and long ticks have become finer

    Background:
      Given the contract is DI1

    @derived
    Scenario Outline: DI1's tick before and after each change
      Given the contract month is <month>
      And the date is <date>
      When the contract's terms are looked up
      Then the tick is <tick>

      Examples:
        | id      | month   | date       | tick  | catches                                      |
        | now-001 | 2025-01 | 2024-11-29 | 0.002 | the finer short tick a day early             |
        | now-002 | 2025-01 | 2024-12-02 | 0.001 | the finer short tick a day late, or never    |
        | now-003 | 2027-02 | 2026-12-21 | 0.001 | the finer short tick for a while only        |
        | now-004 | 2025-07 | 2024-12-02 | 0.005 | the finer short tick for medium terms too    |
        | now-005 | 2035-01 | 2025-06-11 | 0.01  | the finer long tick from the short one's day |
        | now-006 | 2035-01 | 2025-08-25 | 0.005 | the finer long tick late, or never           |
        | now-007 | 2038-01 | 2026-12-21 | 0.005 | the finer long tick for one series only      |

    @derived
    Scenario Outline: A DI1 order on the tick of its day
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is accepted

      Examples:
        | id      | month   | date       | price  | catches                                         |
        | now-008 | 2025-01 | 2024-12-02 | 11.651 | orders still checked against the old short tick |
        | now-009 | 2035-01 | 2025-08-25 | 13.795 | orders still checked against the old long tick  |

    @derived
    Scenario Outline: A DI1 order off the tick of its day
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id      | month   | date       | price  | catches                                          |
        | now-010 | 2025-01 | 2024-11-29 | 11.651 | the finer short tick for orders a day early      |
        | now-011 | 2025-07 | 2024-12-02 | 13.001 | the finer short tick for orders of a medium term |
        | now-012 | 2035-01 | 2025-06-11 | 13.795 | the finer long tick for orders too early         |
        | now-013 | 2035-01 | 2025-08-25 | 13.791 | the short tick for orders of a long term         |

  @oc055.II.1.terms
  Rule: DAP's tick has become finer

    Background:
      Given the contract is DAP

    @derived
    Scenario Outline: DAP's tick before and after the change
      Given the contract month is <month>
      And the date is <date>
      When the contract's terms are looked up
      Then the tick is <tick>

      Examples:
        | id      | month   | date       | tick  | catches                                    |
        | now-014 | 2035-05 | 2024-04-26 | 0.01  | the finer tick on a day before it was seen |
        | now-015 | 2035-05 | 2025-02-03 | 0.005 | the finer tick late, or never              |

    @derived
    Scenario Outline: A DAP order on the finer tick
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is accepted

      Examples:
        | id      | month   | date       | price | catches                                   |
        | now-016 | 2035-05 | 2025-02-03 | 7.615 | orders still checked against the old tick |

    @derived
    Scenario Outline: A DAP order off the tick of its day
      Given the contract month is <month>
      And the date is <date>
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id      | month   | date       | price | catches                                      |
        | now-017 | 2035-05 | 2024-04-26 | 6.105 | the finer tick for orders before it was seen |
        | now-018 | 2035-05 | 2025-02-03 | 7.611 | DI1's short tick used for DAP                |

  @oc055.VII.1.terms
  Rule: The Copom option's point is worth R$ 1 from 26 May 2025

    Background:
      Given the contract is CPM

    @derived
    Scenario Outline: The point's value before and after the change
      Given the date is <date>
      When the contract's terms are looked up
      Then the point value is <value>

      Examples:
        | id      | date       | value | catches                                |
        | now-019 | 2025-05-23 | 100   | the smaller point a day early          |
        | now-020 | 2025-05-26 | 1     | the smaller point a day late, or never |

  @oc055.VII.3
  Rule: A premium is paid at the point's value on the day of the trade

    Background:
      Given the contract is CPM

    @derived
    Scenario Outline: A premium before and after the change
      Given the contract month is <month>
      And the trade date is <date>
      And the premium is 37.5
      And the quantity is 20
      When the premium is settled
      Then the amount is <amount>

      Examples:
        | id      | month   | date       | amount   | catches                                           |
        | now-021 | 2025-06 | 2025-05-23 | 75000.00 | the point of the day of payment, or of the expiry |
        | now-022 | 2025-06 | 2025-05-26 | 750.00   | a premium still at R$ 100 a point                 |
        | now-023 | 2026-12 | 2026-11-30 | 750.00   | the smaller point for one series only             |

  @oc055.VII.5
  Rule: An exercise pays 100 points at their value on the expiry

    @derived
    Scenario Outline: An exercise before and after the change
      Given the meeting is to end on <end>
      And the option is on a change of <change> points
      And the quantity is 20
      And the Selic target before the meeting is <before>%
      And the Selic target announced is <after>%
      When the Copom options expire
      Then the amount is <amount>

      Examples:
        | id      | end        | change | before | after | amount    | catches                                  |
        | now-024 | 2025-05-07 | 0.50   | 14.25  | 14.75 | 200000.00 | the smaller point for an earlier meeting |
        | now-025 | 2025-06-18 | 0.25   | 14.75  | 15.00 | 2000.00   | an exercise still at R$ 100 a point      |
