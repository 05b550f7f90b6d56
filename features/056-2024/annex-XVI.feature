Feature: 056/2024, annex XVI: the arabica coffee future (ICF)
  ICF is quoted in dollars and settled by delivery. A business day is a Dia Útil, and a session is a
  trading day; 24 December and the year's last business day have no session. Times are Brasília's.

  @oc056.XVI.1.object
  Rule: The coffee to be delivered cups hard or better
    From best to worst, the cups below are strictly soft, soft, softish, hard, rioy and rio. Each
    case changes the sound lot of the Background. The type is tested under clause 5.d.

    Background:
      Given the grade is 4
      And the cup is soft
      And the colour is green
      And the formation is flat-15-16
      And the shares by screen are 16: 45, 15: 40, 14: 10, 13: 5
      And the share of beans of the other shape is 4%
      And the share of bored beans is 3%
      And the share of head beans is 0.5%
      And the weight is 6000 kg
      And the number of warehouses is 1
      And the big bags hold 1200 kg
      And the bag tare is 3.40 kg
      And the bag width is 1.08 m
      And the bag length is 1.08 m
      And the bag height is 1.40 m

    @derived
    Scenario Outline: The cup
      Given the cup is <cup>
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | cup           | verdict | catches                        |
        | 056-XVI-117 | strictly-soft | is      | the scale read backwards       |
        | 056-XVI-118 | softish       | is      | a gap between soft and hard    |
        | 056-XVI-119 | hard          | is      | the limit itself refused       |
        | 056-XVI-120 | rioy          | is not  | a limit one step too low       |
        | 056-XVI-121 | rio           | is not  | only the next cup down refused |

  @oc056.XVI.1.terms
  Rule: A contract is 100 bags, quoted in dollars a bag in steps of 0.05
    A bag is 60 kg and a quote has two decimals, so a move of 1 in the price is worth US$ 100. The
    contract months are March, May, July, September and December.

    Background:
      Given the contract is ICF

    @stated @id.056-XVI-001
    Scenario: The size and the quotation
      Catches a contract in reais, or the size or decimals of another commodity.

      Given the date is 2024-06-12
      When the contract's terms are looked up
      Then the currency is USD
      And the point value is 100
      And the number of decimals in a quote is 2

    @stated @id.056-XVI-002
    Scenario: The tick
      Catches a tick of 0.01, taken from the number of decimals.

      Given the date is 2024-06-12
      When the contract's terms are looked up
      Then the tick is 0.05

    @stated @id.056-XVI-003
    Scenario: The contract months
      Catches the month cycle of another commodity.

      Given the date is 2024-06-12
      When the contract's terms are looked up
      Then the listed months are 3, 5, 7, 9, 12

    @derived
    Scenario Outline: A price on the tick is accepted
      Given the contract month is 2024-09
      And the date is 2024-06-12
      And the price is <price>
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | price  | catches                                               |
        | 056-XVI-004 | 231.35 | a tick of 0.10                                        |
        | 056-XVI-005 | 231.40 | a tick of 0.15, or a remainder taken in binary floats |

    @derived
    Scenario Outline: A price off the tick is refused
      Given the contract month is 2024-09
      And the date is 2024-06-12
      And the price is <price>
      When the order is submitted
      Then it is refused as off-tick

      Examples:
        | id          | price   | catches                          |
        | 056-XVI-006 | 231.36  | a tick of 0.01 or 0.02           |
        | 056-XVI-007 | 231.375 | a tick of 0.025                  |
        | 056-XVI-008 | 231.351 | a price rounded before the check |

    @derived
    Scenario Outline: The other seven months have no contract
      Given the contract month is <month>
      When the contract's dates are worked out
      Then it is refused as month-not-listed

      Examples:
        | id          | month   | catches                       |
        | 056-XVI-009 | 2025-01 | January, as in corn's cycle   |
        | 056-XVI-010 | 2025-02 | a February contract           |
        | 056-XVI-011 | 2025-04 | an April contract             |
        | 056-XVI-012 | 2025-06 | June, as in a quarterly cycle |
        | 056-XVI-013 | 2025-08 | August, as in corn's cycle    |
        | 056-XVI-014 | 2025-10 | an October contract           |
        | 056-XVI-015 | 2025-11 | November, as in corn's cycle  |

  @oc056.XVI.1.dates
  Rule: Expiry and the end of trading come six days before the month's last
    By the text, the expiry is the sixth session, and the last trading day the sixth business day,
    before the last business day of the month. B3 counts six sessions back from the month's last
    session for both. The two ways agree except in December.

    Background:
      Given the contract is ICF

    Scenario Outline: The December expiry shows where the count starts
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @derived @reading.icf-expiry.b3 @probe.icf-expiry
      Examples:
        | id          | month   | expiry     | catches                  |
        | 056-XVI-016 | 2024-12 | 2024-12-18 | a count from 31 December |

      @derived @reading.icf-expiry.text @probe.icf-expiry
      Examples:
        | id          | month   | expiry     | catches                                               |
        | 056-XVI-017 | 2024-12 | 2024-12-19 | a count that leaves out 31 December as a business day |

    @published
    Scenario Outline: Expiries that B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      Examples:
        | id          | month   | expiry     | catches                                                       |
        | 056-XVI-018 | 2026-03 | 2026-03-23 | ICFH26: a count in calendar days                              |
        | 056-XVI-019 | 2026-05 | 2026-05-21 | ICFK26: a count from Sunday 31 May                            |
        | 056-XVI-020 | 2026-07 | 2026-07-23 | ICFN26: the last business day counted as the first of the six |
        | 056-XVI-021 | 2026-09 | 2026-09-22 | ICFU26: the seventh day instead of the sixth                  |
        | 056-XVI-022 | 2027-03 | 2027-03-22 | ICFH27: Good Friday, 26 March, counted as a session           |

    Scenario Outline: The expiry of ICFZ26, which B3 listed on 2026-03-09
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @published @reading.icf-expiry.b3
      Examples:
        | id          | month   | expiry     | catches                          |
        | 056-XVI-023 | 2026-12 | 2026-12-18 | ICFZ26: a count from 31 December |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | expiry     | catches                                              |
        | 056-XVI-024 | 2026-12 | 2026-12-21 | a count of business days, which includes 24 December |

    @derived
    Scenario Outline: Outside December, trading ends on the expiry
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last>

      Examples:
        | id          | month   | expiry     | last       | catches                                                              |
        | 056-XVI-025 | 2029-03 | 2029-03-21 | 2029-03-21 | a count from Good Friday, 30 March                                   |
        | 056-XVI-026 | 2024-05 | 2024-05-22 | 2024-05-22 | Corpus Christi, 30 May, counted as a session                         |
        | 056-XVI-027 | 2024-07 | 2024-07-23 | 2024-07-23 | trading that ends the day before the expiry                          |
        | 056-XVI-028 | 2025-05 | 2025-05-22 | 2025-05-22 | a count from Saturday 31 May, or a skip for Memorial Day in New York |

    Scenario Outline: In December the two counts part
      Given the contract month is <month>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last>

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | expiry     | last       | catches                                      |
        | 056-XVI-029 | 2025-12 | 2025-12-18 | 2025-12-18 | 24 December counted as a session             |
        | 056-XVI-030 | 2028-12 | 2028-12-19 | 2028-12-19 | Friday 29 December taken as the last session |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | expiry     | last       | catches                                                    |
        | 056-XVI-031 | 2025-12 | 2025-12-19 | 2025-12-22 | one calendar for both dates                                |
        | 056-XVI-032 | 2028-12 | 2028-12-20 | 2028-12-20 | a fixed gap between the dates when 24 December is a Sunday |

    Scenario Outline: An order is accepted up to the last trading day
      Given the price is 231.35
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is accepted

      @derived
      Examples:
        | id          | month   | date       | catches                                  |
        | 056-XVI-033 | 2024-09 | 2024-09-20 | trading that ends with the notice window |
        | 056-XVI-034 | 2024-12 | 2024-12-18 | a December contract closed early         |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | date       | catches                                                 |
        | 056-XVI-035 | 2024-12 | 2024-12-19 | orders that end before the expiry that the system gives |

    Scenario Outline: An order is refused after the last trading day
      Given the price is 231.35
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as after-deadline

      @derived
      Examples:
        | id          | month   | date       | catches                          |
        | 056-XVI-036 | 2024-07 | 2024-07-24 | trading for one session too many |

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | date       | catches                           |
        | 056-XVI-037 | 2024-12 | 2024-12-19 | trading up to the text's last day |

    @derived @id.056-XVI-038
    Scenario: An order needs a session
      Catches a business day taken for a session.

      Given the price is 231.35
      And the contract month is 2025-03
      And the date is 2024-12-24
      When the order is submitted
      Then it is refused as not-a-trading-day

  @oc056.XVI.2.a
  Rule: A trade is adjusted on its day against the price at which it was made
    The buyer receives (settlement price - trade price) x 100 x contracts, in dollars, and the
    seller the opposite. A negative amount is paid. Cash moves on the next business day.

    Background:
      Given the contract is ICF
      And the contract month is 2024-09

    @derived
    Scenario Outline: The adjustment of the day's trades
      Given the date is 2024-06-12
      And the side is <side>
      And the quantity is <quantity>
      And the trade price is <traded>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id          | side | quantity | traded | settlement | amount    | catches                                          |
        | 056-XVI-039 | buy  | 1        | 228.35 | 231.80     | 345.00    | a size other than 100 bags                       |
        | 056-XVI-040 | sell | 1        | 228.35 | 231.80     | -345.00   | the buyer's sign for a seller                    |
        | 056-XVI-041 | buy  | 137      | 233.15 | 229.40     | -51375.00 | a loss shown as a gain, or the quantity left out |
        | 056-XVI-042 | sell | 2500     | 233.15 | 233.10     | 12500.00  | a fall debited to the seller                     |

    @derived
    Scenario Outline: A trade's adjustment is paid on the next business day
      Given the side is buy
      And the quantity is 3
      And the trade price is 228.35
      And the settlement price is 231.80
      And the date is <date>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the payment date is <paid>

      Examples:
        | id          | date       | amount  | paid       | catches                                               |
        | 056-XVI-043 | 2024-06-12 | 1035.00 | 2024-06-13 | payment on the day, or two days later                 |
        | 056-XVI-044 | 2024-09-19 | 1035.00 | 2024-09-20 | no adjustment for a trade on the last day for notices |

  @oc056.XVI.2.b
  Rule: A carried position is adjusted until the session before its notice is allocated
    The buyer receives (settlement price - previous settlement price) x 100 x contracts, in dollars;
    the seller's amount is the opposite. Cash moves on the next business day. Where that day has no
    session, or is a bank holiday in New York, B3 pays later than the text; each is a reading.

    @derived
    Scenario Outline: The adjustment of a carried position
      Given the contract is ICF
      And the contract month is 2024-09
      And the date is 2024-06-12
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount is <amount>
      And the currency is USD

      Examples:
        | id          | side | quantity | previous | settlement | amount      | catches                       |
        | 056-XVI-045 | buy  | 1        | 224.15   | 231.80     | 765.00      | a size other than 100 bags    |
        | 056-XVI-046 | sell | 48       | 224.15   | 231.80     | -36720.00   | the buyer's sign for a seller |
        | 056-XVI-047 | buy  | 1250     | 236.45   | 224.90     | -1443750.00 | a fall credited to the buyer  |
        | 056-XVI-048 | sell | 1        | 236.45   | 224.90     | 1155.00     | a fall debited to the seller  |

    @derived
    Scenario Outline: A carried position's adjustment is paid on the next business day
      Given the contract month is 2025-03
      And the contract is ICF
      And the side is buy
      And the quantity is 2
      And the previous price is 224.15
      And the settlement price is 231.80
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <paid>

      Examples:
        | id          | date       | paid       | catches                              |
        | 056-XVI-049 | 2024-06-14 | 2024-06-17 | payment on a Saturday                |
        | 056-XVI-051 | 2024-11-19 | 2024-11-21 | 20 November taken for a business day |

    Scenario Outline: An adjustment that falls due on a day with no session, or on a New York holiday
      Given the contract month is 2025-03
      And the contract is ICF
      And the side is buy
      And the quantity is 2
      And the previous price is 224.15
      And the settlement price is 231.80
      And the date is <date>
      When the position is adjusted for the day
      Then the payment date is <paid>

      @derived @reading.no-session-settlement.b3 @probe.no-session-settlement
      Examples:
        | id          | date       | paid       | catches                      |
        | 056-XVI-352 | 2024-12-23 | 2024-12-26 | payment on 24 or 25 December |

      @derived @reading.no-session-settlement.text @probe.no-session-settlement
      Examples:
        | id          | date       | paid       | catches                         |
        | 056-XVI-052 | 2024-12-23 | 2024-12-24 | 24 December taken for a holiday |

      @derived @reading.no-session-settlement.b3
      Examples:
        | id          | date       | paid       | catches                                                         |
        | 056-XVI-353 | 2024-12-30 | 2025-01-02 | a wait for 24 December but not for the year's last business day |

      @derived @reading.no-session-settlement.text
      Examples:
        | id          | date       | paid       | catches                                          |
        | 056-XVI-053 | 2024-12-30 | 2024-12-31 | the year's last business day taken for a holiday |

      @derived @reading.new-york-holiday.b3 @probe.new-york-holiday
      Examples:
        | id          | date       | paid       | catches                                    |
        | 056-XVI-354 | 2024-07-03 | 2024-07-05 | payment on 4 July, or a wait of over a day |

      @derived @reading.new-york-holiday.text @probe.new-york-holiday
      Examples:
        | id          | date       | paid       | catches                              |
        | 056-XVI-050 | 2024-07-03 | 2024-07-04 | 4 July taken for a Brazilian holiday |

    @derived @id.056-XVI-056
    Scenario: The session before the allocation is still adjusted
      Catches adjustments that stop on the day of the notice.

      Given the contract month is 2024-09
      And the contract is ICF
      And the side is buy
      And the quantity is 2
      And the previous price is 224.15
      And the settlement price is 231.80
      And the date is 2024-09-10
      And the allocation date is 2024-09-11
      When the position is adjusted for the day
      Then the amount is 1530.00

    @derived
    Scenario Outline: From the allocation on there is no adjustment
      Given the contract month is 2024-09
      And the allocation date is 2024-09-11
      And the contract is ICF
      And the side is buy
      And the quantity is 2
      And the previous price is 224.15
      And the settlement price is 231.80
      And the date is <date>
      When the position is adjusted for the day
      Then it is refused as delivery-allocated

      Examples:
        | id          | date       | catches                                          |
        | 056-XVI-057 | 2024-09-11 | an adjustment on the allocation day              |
        | 056-XVI-058 | 2024-09-12 | adjustments that resume after the allocation day |

    @derived
    Scenario Outline: A notice fixes the last day of adjustment
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the last adjustment date is <adjusted>

      Examples:
        | id          | month   | date       | adjusted   | catches                                          |
        | 056-XVI-059 | 2024-09 | 2024-09-10 | 2024-09-10 | the allocation day, or the day before the notice |
        | 056-XVI-060 | 2024-09 | 2024-09-13 | 2024-09-13 | the calendar day before a Monday allocation      |

    @derived @id.056-XVI-270
    Scenario: An adjustment is paid after the holiday
      Catches a payment on either day of the holiday.

      Given the contract month is 2024-09
      And the contract is ICF
      And the side is buy
      And the quantity is 2
      And the previous price is 224.15
      And the settlement price is 231.80
      And the date is 2024-06-12
      And the extraordinary holidays are 2024-06-13, 2024-06-14
      When the position is adjusted for the day
      Then the payment date is 2024-06-17

  @oc056.XVI.3
  Rule: Freight is deducted for a delivery outside the city of São Paulo
    Freight is in dollars a bag, and B3 publishes it, so it is an input. The lot below has no other
    deduction, so its 100 bags are worth (231.40 - freight) x 100.

    Background:
      Given the allocation date is 2024-09-11
      And the settlement prices are 2024-09-09: 228.15, 2024-09-10: 231.40, 2024-09-11: 235.70
      And the certificate date is 2024-08-20
      And the origin is plateau
      And the weight is 6000.00 kg

    @derived
    Scenario Outline: Freight lowers the value of each bag
      Given the freight is <freight>
      When the delivered lot is valued
      Then the amount is <amount>

      Examples:
        | id          | freight | amount   | catches                                     |
        | 056-XVI-061 | none    | 23140.00 | freight charged in São Paulo                |
        | 056-XVI-062 | 2.37    | 22903.00 | freight added, or deducted once for the lot |

  @oc056.XVI.4
  Rule: Samples that arrive in time are certified within five business days
    Samples are in time up to the tenth business day before the last day for delivery notices. The
    five days start on the day after they arrive. B3 commits to no date for later samples.

    Scenario Outline: The last day for samples
      Given the contract month is <month>
      When the delivery window is worked out
      Then the sample deadline is <samples>

      @derived
      Examples:
        | id          | month   | samples    | catches                                              |
        | 056-XVI-063 | 2024-09 | 2024-09-05 | a count from the expiry instead of 19 September      |
        | 056-XVI-064 | 2024-07 | 2024-07-08 | a skip for São Paulo's 9 July, counting from 22 July |
        | 056-XVI-065 | 2025-03 | 2025-03-06 | a count in calendar days from 20 March               |

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | samples    | catches                             |
        | 056-XVI-066 | 2025-12 | 2025-12-03 | a count from the text's 19 December |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | samples    | catches                                   |
        | 056-XVI-067 | 2025-12 | 2025-12-05 | a count from a day other than 19 December |

    Scenario Outline: Samples in time have a due date
      Given the contract month is <month>
      And the date is <date>
      When the samples reach B3
      Then the certificate is guaranteed
      And the due date is <due>

      @derived
      Examples:
        | id          | month   | date       | due        | catches                                                        |
        | 056-XVI-068 | 2024-09 | 2024-09-05 | 2024-09-12 | the deadline itself taken as late                              |
        | 056-XVI-069 | 2024-09 | 2024-08-12 | 2024-08-19 | four or six days, or samples refused before the contract month |
        | 056-XVI-070 | 2024-05 | 2024-04-26 | 2024-05-06 | 1 May counted among the five days                              |
        | 056-XVI-071 | 2025-03 | 2024-12-19 | 2024-12-27 | a count in sessions, which skips 24 December                   |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | date       | due        | catches                                                            |
        | 056-XVI-072 | 2024-12 | 2024-12-04 | 2024-12-11 | a deadline counted from 17 December, while notices end on the 19th |

    Scenario Outline: Late samples have no guarantee
      Given the contract month is <month>
      And the date is <date>
      When the samples reach B3
      Then the certificate is not guaranteed

      @derived
      Examples:
        | id          | month   | date       | catches                          |
        | 056-XVI-073 | 2024-09 | 2024-09-06 | a deadline of nine business days |

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | date       | catches                         |
        | 056-XVI-074 | 2024-12 | 2024-12-04 | the text's deadline, 5 December |

  @oc056.XVI.5.a
  Rule: Delivery notices run from the month's first business day to the seventh before its last
    The window closes at 18:00 on its last day. By the text that is the seventh business day before
    the month's last business day. Counted as B3 counts the expiry, it is the seventh session before
    the month's last session, which differs in December. A notice in time gets an allocation date.

    Scenario Outline: The first and last days of the window
      Given the contract month is <month>
      When the delivery window is worked out
      Then the notice start is <start>
      And the notice end is <end>

      @derived
      Examples:
        | id          | month   | start      | end        | catches                                          |
        | 056-XVI-075 | 2024-07 | 2024-07-01 | 2024-07-22 | a start on the 2nd, or an end on the expiry      |
        | 056-XVI-076 | 2024-05 | 2024-05-02 | 2024-05-21 | 1 May or Corpus Christi taken for a business day |
        | 056-XVI-077 | 2024-09 | 2024-09-02 | 2024-09-19 | a start on a Sunday                              |
        | 056-XVI-078 | 2025-03 | 2025-03-05 | 2025-03-20 | Carnival, 3 and 4 March, taken for business days |

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | start      | end        | catches                                    |
        | 056-XVI-079 | 2024-12 | 2024-12-02 | 2024-12-17 | a window that stays open after B3's expiry |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | start      | end        | catches             |
        | 056-XVI-080 | 2024-12 | 2024-12-02 | 2024-12-19 | a count in sessions |

    Scenario Outline: A notice inside the window is registered
      Given the contract month is <month>
      And the date is <date>
      And the time is <time>
      When the delivery notice is registered
      Then the allocation date is <allocation>

      @derived
      Examples:
        | id          | month   | date       | time  | allocation | catches                                           |
        | 056-XVI-081 | 2024-07 | 2024-07-01 | 09:30 | 2024-07-02 | the first day left out                            |
        | 056-XVI-082 | 2024-07 | 2024-07-22 | 17:59 | 2024-07-23 | the last day left out, or an earlier closing time |
        | 056-XVI-083 | 2024-07 | 2024-07-18 | 18:01 | 2024-07-19 | the closing time applied to every day             |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | date       | time  | allocation | catches                                      |
        | 056-XVI-084 | 2024-12 | 2024-12-18 | 11:00 | 2024-12-19 | notices refused before the window has closed |

    Scenario Outline: A notice outside the window is refused
      Given the contract month is <month>
      And the date is <date>
      And the time is <time>
      When the delivery notice is registered
      Then it is refused as <reason>

      @derived
      Examples:
        | id          | month   | date       | time  | reason         | catches                         |
        | 056-XVI-085 | 2025-07 | 2025-06-30 | 11:00 | before-window  | a window that opens a day early |
        | 056-XVI-086 | 2024-07 | 2024-07-22 | 18:01 | after-deadline | no closing time, or a later one |
        | 056-XVI-087 | 2024-07 | 2024-07-23 | 09:30 | after-deadline | a notice on the expiry          |

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | date       | time  | reason         | catches                                   |
        | 056-XVI-088 | 2024-12 | 2024-12-18 | 11:00 | after-deadline | the text's window, open until 19 December |

  @oc056.XVI.5.b
  Rule: Notices are allocated on the next business day, oldest long position first
    Buyers who ask for lots are served first, in the order in which their positions were opened.
    Lots that nobody asks for go to the oldest positions, ranked as at the start of the day. One lot
    settles one contract.

    @derived
    Scenario Outline: The allocation date
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the allocation date is <allocation>

      Examples:
        | id          | month   | date       | allocation | catches                                     |
        | 056-XVI-089 | 2024-09 | 2024-09-10 | 2024-09-11 | allocation on the day of the notice         |
        | 056-XVI-090 | 2026-09 | 2026-09-04 | 2026-09-08 | allocation on the weekend or on 7 September |
        | 056-XVI-091 | 2024-07 | 2024-07-08 | 2024-07-09 | a skip for São Paulo's 9 July               |

    @derived
    Scenario Outline: Lots that nobody asks for go to B, then C, then A
      Given the date is 2024-09-11
      And the long positions are A: 5, B: 3, C: 8
      And the opening dates are A: 2024-07-15, B: 2024-03-04, C: 2024-05-20
      And the number of lots is <lots>
      When the lots are allocated
      Then the allocated lots are <allocated>

      Examples:
        | id          | lots | allocated        | catches                                                           |
        | 056-XVI-092 | 1    | A: 0, B: 1, C: 0 | the newest, the largest or the first listed position served first |
        | 056-XVI-093 | 4    | A: 0, B: 3, C: 1 | more lots for B than it has contracts                             |
        | 056-XVI-094 | 12   | A: 1, B: 3, C: 8 | a share in proportion to the positions                            |
        | 056-XVI-095 | 16   | A: 5, B: 3, C: 8 | a refusal when the lots equal the open positions                  |

    @derived
    Scenario Outline: Buyers who ask come before older positions that do not
      Given the date is 2024-09-11
      And the long positions are A: 5, B: 3, C: 8
      And the opening dates are A: 2024-07-15, B: 2024-03-04, C: 2024-05-20
      And the number of lots is <lots>
      And the chosen lots are <chosen>
      When the lots are allocated
      Then the allocated lots are <allocated>

      Examples:
        | id          | lots | chosen           | allocated        | catches                                                    |
        | 056-XVI-096 | 2    | A: 2             | A: 2, B: 0, C: 0 | a request ignored in favour of the oldest position         |
        | 056-XVI-097 | 5    | A: 4, C: 3       | A: 2, B: 0, C: 3 | requests served by size, as listed or in proportion        |
        | 056-XVI-098 | 6    | A: 2             | A: 2, B: 3, C: 1 | lots left unallocated, or all given to the buyer who asked |
        | 056-XVI-099 | 5    | B: 2             | A: 0, B: 3, C: 2 | a buyer's chosen lots not counted against its position     |
        | 056-XVI-100 | 3    | B: 1             | A: 0, B: 3, C: 0 | a buyer who asked spared from the rest                     |
        | 056-XVI-305 | 9    | A: 1, C: 2       | A: 1, B: 3, C: 5 | imposed lots that replace the chosen ones                  |
        | 056-XVI-306 | 15   | A: 2             | A: 4, B: 3, C: 8 | the newest buyer spared once it has chosen                 |
        | 056-XVI-307 | 6    | B: 3             | A: 0, B: 3, C: 3 | lots imposed on a position filled by choice                |
        | 056-XVI-308 | 7    | A: 2, B: 1, C: 4 | A: 2, B: 1, C: 4 | lots imposed when all have been chosen                     |
        | 056-XVI-309 | 10   | A: 2, B: 1, C: 4 | A: 2, B: 3, C: 5 | nobody left to take the rest when every buyer asks         |
        | 056-XVI-310 | 10   | A: 5, B: 3, C: 8 | A: 0, B: 3, C: 7 | a refusal when buyers ask for more than is offered         |

    @derived
    Scenario Outline: Five uneven positions rank D, E, A, C, B
      Given the date is 2024-09-11
      And the long positions are A: 7, B: 1, C: 12, D: 4, E: 2
      And the opening dates are A: 2024-06-03, B: 2024-08-19, C: 2024-07-01, D: 2024-02-05, E: 2024-04-22
      And the number of lots is <lots>
      And the chosen lots are <chosen>
      When the lots are allocated
      Then the allocated lots are <allocated>

      Examples:
        | id          | lots | chosen                 | allocated                    | catches                                              |
        | 056-XVI-311 | 15   | none                   | A: 7, B: 0, C: 2, D: 4, E: 2 | a ranking by size, or one that stops at three buyers |
        | 056-XVI-312 | 14   | B: 1, C: 3, D: 1       | A: 4, B: 1, C: 3, D: 4, E: 2 | the rest offered first to those who asked            |
        | 056-XVI-313 | 21   | A: 2, B: 1, C: 5       | A: 7, B: 1, C: 7, D: 4, E: 2 | room measured without the lots already chosen        |
        | 056-XVI-314 | 8    | A: 4, B: 1, C: 6, E: 2 | A: 4, B: 0, C: 2, D: 0, E: 2 | requests served as listed, or the smallest first     |

  @oc056.XVI.5.c
  Rule: Non-residents must name someone to act for them, and billing data is due in two business days
    A resident seller may name a third party, and a non-resident seller must name a resident
    substitute; either does so before the notice. A resident buyer may name a third party, and a
    non-resident buyer who takes the coffee must name a legal representative. The clause does not
    say by when a buyer does so.

    On the second business day after the allocation, the buyer's billing data is due by 16:00.

    @derived
    Scenario Outline: Whom a seller names, before the notice
      Given the party is seller
      And the investor is <investor>
      When the party prepares for delivery
      Then a nominee <required> required
      And the nominee is <nominee>
      And the nominee must be named before the notice

      Examples:
        | id          | investor          | required | nominee             | catches                                  |
        | 056-XVI-104 | resident          | is not   | third-party         | an option taken for a duty               |
        | 056-XVI-105 | non-resident      | is       | resident-substitute | the buyer's rule applied to a seller     |
        | 056-XVI-106 | non-resident-2687 | is       | resident-substitute | an exemption for Resolução 2.687 sellers |

    @derived
    Scenario Outline: Whom a buyer names
      Given the party is buyer
      And the investor is <investor>
      When the party prepares for delivery
      Then a nominee <required> required
      And the nominee is <nominee>

      Examples:
        | id          | investor          | required | nominee              | catches                                 |
        | 056-XVI-107 | resident          | is not   | third-party          | a representative asked of every buyer   |
        | 056-XVI-108 | non-resident      | is       | legal-representative | the seller's rule applied to a buyer    |
        | 056-XVI-109 | non-resident-2687 | is       | legal-representative | an exemption for Resolução 2.687 buyers |

    @derived
    Scenario Outline: The billing deadline
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the billing deadline is <billing>

      Examples:
        | id          | month   | date       | billing          | catches                                            |
        | 056-XVI-110 | 2024-09 | 2024-09-09 | 2024-09-12T16:00 | a count from the notice, or the inspection's 09:00 |
        | 056-XVI-111 | 2026-09 | 2026-09-02 | 2026-09-08T16:00 | the weekend or 7 September counted                 |

  @oc056.XVI.5.d
  Rule: A lot is deliverable only if its coffee, its bags and its size meet every limit
    The coffee is of type 4-25 or better (a lower type, then fewer points), has the cup of clause 1,
    and is green or greenish when the lot is formed. It has at most 8% of bored beans and 1% of head
    beans, and none of the listed faults. The lot weighs 6,000 kg net, lies in one warehouse and
    uses one kind of big bag. Each case changes the sound lot of the Background. Shares are
    percentages of the lot.

    The colour given is that of the lot when it was formed and certified, and any other than green
    or greenish bars it. A change of colour between the certificate and the delivery is allowed.

      Formation    At least            At most                        Smallest screen   Other shape
      flat 17/18   35 on 18 and over   10 on 16                       16                none
      flat 15/16   30 on 16 and over   30 on 14 and 13; 10 on 13      13                up to 10
      peaberry                         20 on 9                        9                 up to 10

      Big bag    Width and length   Height           Tare              Fabric
      1,200 kg   1.08 m             1.40 m           3.00 to 3.70 kg   no minimum
      1,500 kg   1.25 m             1.30 to 1.35 m   5.00 to 5.50 kg   220 g a square metre or more

    Background:
      Given the grade is 4
      And the cup is soft
      And the colour is green
      And the formation is flat-15-16
      And the shares by screen are 16: 45, 15: 40, 14: 10, 13: 5
      And the share of beans of the other shape is 4%
      And the share of bored beans is 3%
      And the share of head beans is 0.5%
      And the weight is 6000 kg
      And the number of warehouses is 1
      And the big bags hold 1200 kg
      And the bag tare is 3.40 kg
      And the bag width is 1.08 m
      And the bag length is 1.08 m
      And the bag height is 1.40 m

    @derived
    Scenario Outline: The type
      Given the grade is <grade>
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | grade | verdict | catches                                |
        | 056-XVI-112 | 4-25  | is      | the limit itself refused               |
        | 056-XVI-113 | 4-26  | is not  | points ignored, or a looser limit      |
        | 056-XVI-114 | 4-5   | is      | points compared as text or as decimals |
        | 056-XVI-115 | 3-45  | is      | points compared without the type       |
        | 056-XVI-116 | 5     | is not  | 4/5 read as type 4 or type 5           |

    @derived
    Scenario Outline: The colour
      Given the colour is <colour>
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | colour    | verdict | catches                 |
        | 056-XVI-122 | greenish  | is      | green alone accepted    |
        | 056-XVI-123 | yellowish | is not  | no check of the colour  |
        | 056-XVI-124 | whitish   | is not  | yellowish alone refused |

    @derived
    Scenario Outline: Flat beans of screens 17 and 18
      Given the formation is flat-17-18
      And the shares by screen are <screens>
      And the share of beans of the other shape is <other>%
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | screens                            | other | verdict | catches                                     |
        | 056-XVI-125 | 18: 35, 17: 65                     | 0     | is      | exactly 35% refused                         |
        | 056-XVI-126 | 18: 34.99, 17: 65.01               | 0     | is not  | a lower minimum, or screen 17 counted in it |
        | 056-XVI-127 | 19: 20, 18: 15, 17: 65             | 0     | is      | screen 19 left out of the 35%               |
        | 056-XVI-128 | 18: 50, 17: 40, 16: 10             | 0     | is      | exactly 10% on screen 16 refused            |
        | 056-XVI-129 | 18: 50, 17: 39.99, 16: 10.01       | 0     | is not  | a higher limit on screen 16                 |
        | 056-XVI-130 | 18: 50, 17: 45, 16: 4.99, 15: 0.01 | 0     | is not  | beans below screen 16 let through           |
        | 056-XVI-131 | 18: 50, 17: 45, 16: 5              | 0.01  | is not  | peaberry allowed, as in a 15/16 lot         |
        | 056-XVI-316 | 19: 20, 18: 14.99, 17: 65.01       | 0     | is not  | screen 19 counted twice in the 35%          |

    @derived
    Scenario Outline: Flat beans of screens 15 and 16
      Given the shares by screen are <screens>
      And the share of beans of the other shape is <other>%
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | screens                                    | other | verdict | catches                                           |
        | 056-XVI-132 | 16: 30, 15: 70                             | 0     | is      | exactly 30% on screen 16 refused                  |
        | 056-XVI-133 | 16: 29.99, 15: 70.01                       | 0     | is not  | a lower minimum, or screen 15 counted in it       |
        | 056-XVI-134 | 17: 12, 16: 18, 15: 70                     | 0     | is      | screen 17 left out of the 30%                     |
        | 056-XVI-135 | 16: 35, 15: 35, 14: 25, 13: 5              | 0     | is      | exactly 30% on screens 14 and 13 refused          |
        | 056-XVI-136 | 16: 35, 15: 34.99, 14: 25.01, 13: 5        | 0     | is not  | a higher limit, or screens 14 and 13 not added up |
        | 056-XVI-137 | 16: 45, 15: 40, 14: 5, 13: 10              | 0     | is      | exactly 10% on screen 13 refused                  |
        | 056-XVI-138 | 16: 45, 15: 40, 14: 4.99, 13: 10.01        | 0     | is not  | no limit of its own for screen 13                 |
        | 056-XVI-139 | 16: 45, 15: 40, 14: 10, 13: 4.99, 12: 0.01 | 0     | is not  | beans below screen 13 let through                 |
        | 056-XVI-140 | 16: 45, 15: 55                             | 10    | is      | exactly 10% of peaberry refused                   |
        | 056-XVI-141 | 16: 45, 15: 55                             | 10.01 | is not  | a higher limit on peaberry                        |
        | 056-XVI-317 | 17: 12, 16: 17.99, 15: 70.01               | 0     | is not  | screen 17 counted twice in the 30%                |
        | 056-XVI-318 | 16: 35, 15: 35, 14: 30                     | 0     | is      | a limit of 20% on screen 14 alone                 |
        | 056-XVI-319 | 16: 35, 15: 34.99, 14: 30.01               | 0     | is not  | no limit when screen 13 is empty                  |

    @derived
    Scenario Outline: Peaberry
      Given the formation is peaberry
      And the shares by screen are <screens>
      And the share of beans of the other shape is <other>%
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | screens                          | other | verdict | catches                           |
        | 056-XVI-142 | 11: 30, 10: 50, 9: 20            | 0     | is      | exactly 20% on screen 9 refused   |
        | 056-XVI-143 | 11: 30, 10: 49.99, 9: 20.01      | 0     | is not  | a higher limit on screen 9        |
        | 056-XVI-144 | 13: 10, 12: 60, 11: 30           | 0     | is      | screens above 11 refused          |
        | 056-XVI-145 | 11: 40, 10: 50, 9: 9.99, 8: 0.01 | 0     | is not  | beans below screen 9 let through  |
        | 056-XVI-146 | 10: 100                          | 10    | is      | exactly 10% of flat beans refused |
        | 056-XVI-147 | 10: 100                          | 10.01 | is not  | a higher limit on flat beans      |

    @derived
    Scenario Outline: Bored beans and head beans
      Given the share of bored beans is <bored>%
      And the share of head beans is <head>%
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | bored | head | verdict | catches                                                 |
        | 056-XVI-148 | 8     | 1    | is      | either limit itself refused, or the two shares added up |
        | 056-XVI-149 | 8.01  | 0    | is not  | a higher limit on bored beans                           |
        | 056-XVI-150 | 0     | 1.01 | is not  | a higher limit on head beans                            |

    @derived
    Scenario Outline: One fault is enough to bar a lot
      Given the faults are <faults>
      When the lot is classified
      Then the lot is not deliverable

      Examples:
        | id          | faults         | catches                              |
        | 056-XVI-151 | fire-salvage   | coffee saved from a fire let through |
        | 056-XVI-152 | foreign-matter | foreign bodies let through           |
        | 056-XVI-153 | bad-aspect     | a bad appearance let through         |
        | 056-XVI-154 | rain-damaged   | rain damage let through              |
        | 056-XVI-155 | muddy          | muddy coffee let through             |
        | 056-XVI-156 | damp           | damp coffee let through              |
        | 056-XVI-157 | badly-dried    | poor drying let through              |
        | 056-XVI-158 | infested       | an infestation let through           |
        | 056-XVI-159 | foreign-taste  | a foreign taste or smell let through |
        | 056-XVI-160 | mixed-crops    | a blend of crops let through         |
        | 056-XVI-161 | badly-stored   | damage from storage let through      |
        | 056-XVI-162 | worn-bags      | bags in poor condition let through   |

    @derived
    Scenario Outline: The 1,200 kg big bag
      Given the bag width is <width> m
      And the bag length is <length> m
      And the bag height is <height> m
      And the bag tare is <tare> kg
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | width | length | height | tare | verdict | catches                       |
        | 056-XVI-163 | 1.08  | 1.08   | 1.40   | 3.00 | is      | the lowest tare refused       |
        | 056-XVI-164 | 1.08  | 1.08   | 1.40   | 2.99 | is not  | no minimum tare               |
        | 056-XVI-165 | 1.08  | 1.08   | 1.40   | 3.70 | is      | the highest tare refused      |
        | 056-XVI-166 | 1.08  | 1.08   | 1.40   | 3.71 | is not  | no maximum tare               |
        | 056-XVI-167 | 1.07  | 1.08   | 1.40   | 3.40 | is not  | the width taken as a maximum  |
        | 056-XVI-168 | 1.09  | 1.08   | 1.40   | 3.40 | is not  | the width taken as a minimum  |
        | 056-XVI-169 | 1.08  | 1.07   | 1.40   | 3.40 | is not  | the length taken as a maximum |
        | 056-XVI-170 | 1.08  | 1.09   | 1.40   | 3.40 | is not  | the length taken as a minimum |
        | 056-XVI-171 | 1.08  | 1.08   | 1.39   | 3.40 | is not  | the height taken as a maximum |
        | 056-XVI-172 | 1.08  | 1.08   | 1.41   | 3.40 | is not  | the height taken as a minimum |
        | 056-XVI-320 | 1.07  | 1.07   | 1.40   | 3.40 | is not  | a smaller square accepted     |
        | 056-XVI-321 | 1.09  | 1.09   | 1.40   | 3.40 | is not  | a larger square accepted      |
        | 056-XVI-322 | 1.25  | 1.25   | 1.40   | 3.40 | is not  | the other bag's side accepted |

    @derived @id.056-XVI-173
    Scenario: The 1,200 kg big bag may be of a lighter fabric
      Catches the larger bag's minimum of 220 g applied to both.

      Given the bag's fabric weighs 180 g a square metre
      When the lot is classified
      Then the lot is deliverable

    @derived
    Scenario Outline: The 1,500 kg big bag
      Given the big bags hold 1500 kg
      And the bag width is <width> m
      And the bag length is <length> m
      And the bag height is <height> m
      And the bag tare is <tare> kg
      And the bag's fabric weighs <fabric> g a square metre
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | width | length | height | tare | fabric | verdict | catches                       |
        | 056-XVI-174 | 1.25  | 1.25   | 1.32   | 5.00 | 240    | is      | the lowest tare refused       |
        | 056-XVI-175 | 1.25  | 1.25   | 1.32   | 4.99 | 240    | is not  | no minimum tare               |
        | 056-XVI-176 | 1.25  | 1.25   | 1.32   | 5.50 | 240    | is      | the highest tare refused      |
        | 056-XVI-177 | 1.25  | 1.25   | 1.32   | 5.51 | 240    | is not  | no maximum tare               |
        | 056-XVI-178 | 1.24  | 1.25   | 1.32   | 5.20 | 240    | is not  | the width taken as a maximum  |
        | 056-XVI-179 | 1.26  | 1.25   | 1.32   | 5.20 | 240    | is not  | the width taken as a minimum  |
        | 056-XVI-180 | 1.25  | 1.24   | 1.32   | 5.20 | 240    | is not  | the length taken as a maximum |
        | 056-XVI-181 | 1.25  | 1.26   | 1.32   | 5.20 | 240    | is not  | the length taken as a minimum |
        | 056-XVI-182 | 1.25  | 1.25   | 1.30   | 5.20 | 240    | is      | the lowest height refused     |
        | 056-XVI-183 | 1.25  | 1.25   | 1.29   | 5.20 | 240    | is not  | no minimum height             |
        | 056-XVI-184 | 1.25  | 1.25   | 1.35   | 5.20 | 240    | is      | the greatest height refused   |
        | 056-XVI-185 | 1.25  | 1.25   | 1.36   | 5.20 | 240    | is not  | no maximum height             |
        | 056-XVI-186 | 1.25  | 1.25   | 1.32   | 5.20 | 220    | is      | the lightest fabric refused   |
        | 056-XVI-187 | 1.25  | 1.25   | 1.32   | 5.20 | 219    | is not  | no check of the fabric        |
        | 056-XVI-323 | 1.24  | 1.24   | 1.32   | 5.20 | 240    | is not  | a smaller square accepted     |
        | 056-XVI-324 | 1.26  | 1.26   | 1.32   | 5.20 | 240    | is not  | a larger square accepted      |
        | 056-XVI-325 | 1.08  | 1.08   | 1.32   | 5.20 | 240    | is not  | the other bag's side accepted |

    @derived
    Scenario Outline: A lot uses one of the two kinds of big bag
      Given the bag's fabric weighs 240 g a square metre
      And the big bags hold <bags> kg
      When the lot is classified
      Then the lot is not deliverable

      Examples:
        | id          | bags       | catches                                            |
        | 056-XVI-188 | 1200, 1500 | two kinds of bag in one lot                        |
        | 056-XVI-189 | 1000       | any capacity that divides 6,000 kg                 |
        | 056-XVI-190 | 1500       | the smaller bag's measures accepted for the larger |

    @derived
    Scenario Outline: A lot is 6,000 kg in one warehouse
      Given the weight is <weight> kg
      And the number of warehouses is <warehouses>
      When the lot is classified
      Then the lot <verdict> deliverable

      Examples:
        | id          | weight  | warehouses | verdict | catches                        |
        | 056-XVI-191 | 6000.00 | 1          | is      | a sound lot refused            |
        | 056-XVI-192 | 5999.99 | 1          | is not  | no minimum size                |
        | 056-XVI-193 | 6000.01 | 1          | is not  | no maximum size                |
        | 056-XVI-194 | 6000.00 | 2          | is not  | a lot split between warehouses |

  @oc056.XVI.5.e
  Rule: A delivery is paid at the last price before allocation, less ageing and freight
    The buyer pays on the third business day after the allocation, and the seller is paid on the
    fifth. Whether a payment waits when its day has no session, or is a bank holiday in New York, is
    a reading; the count of days is the same either way. A lot is worth, in dollars,

      (C x (1 - D1 / 100) + D2 - D3) x P / 60

    where C is the settlement price of the session before the allocation, D2 the screen
    differential, D3 the freight and P the net weight in kg, as found on delivery if the buyer had
    it weighed. The printed formula stops at its last multiplication sign; P / 60 turns a price per
    bag into that of the lot.

    D1 is 0.5 from the certificate's 91st day for coffee from the coast, or its 151st for coffee
    from the plateau, and grows by 0.5 every 30 days. The text does not say whether the day of issue
    is day 0 or day 1. The days quoted below are the allocation date less the certificate date. No
    rounding is prescribed, so a value with a fraction of a cent is accepted within a cent.

    @derived
    Scenario Outline: The buyer's and the seller's payment days
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the buyer payment date is <buyer>
      And the seller payment date is <seller>

      Examples:
        | id          | month   | date       | buyer      | seller     | catches                                              |
        | 056-XVI-195 | 2024-09 | 2024-09-09 | 2024-09-13 | 2024-09-17 | a count from the notice, or one day for both parties |
        | 056-XVI-196 | 2026-09 | 2026-09-01 | 2026-09-08 | 2026-09-10 | 7 September counted                                  |
        | 056-XVI-198 | 2024-12 | 2024-12-17 | 2024-12-23 | 2024-12-26 | a count in sessions, which skips 24 December         |

    Scenario Outline: A delivery's payment that falls on a New York holiday, or on a day with no session
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the buyer payment date is <buyer>
      And the seller payment date is <seller>

      @derived @reading.new-york-holiday.b3
      Examples:
        | id          | month   | date       | buyer      | seller     | catches                                                              |
        | 056-XVI-355 | 2024-05 | 2024-05-21 | 2024-05-28 | 2024-05-29 | a buyer who pays on Memorial Day, or a seller delayed with the buyer |
        | 056-XVI-356 | 2025-05 | 2025-05-16 | 2025-05-22 | 2025-05-27 | a seller paid on Memorial Day                                        |

      @derived @reading.new-york-holiday.text
      Examples:
        | id          | month   | date       | buyer      | seller     | catches                                  |
        | 056-XVI-197 | 2024-05 | 2024-05-21 | 2024-05-27 | 2024-05-29 | Memorial Day left out of the count       |
        | 056-XVI-357 | 2025-05 | 2025-05-16 | 2025-05-22 | 2025-05-26 | a wait for New York for the seller alone |

      @derived @reading.no-session-settlement.b3
      Examples:
        | id          | month   | date       | buyer      | seller     | catches                                             |
        | 056-XVI-358 | 2025-12 | 2025-12-16 | 2025-12-22 | 2025-12-26 | a seller paid on 24 December, when adjustments wait |

      @derived @reading.no-session-settlement.text
      Examples:
        | id          | month   | date       | buyer      | seller     | catches                                                         |
        | 056-XVI-359 | 2025-12 | 2025-12-16 | 2025-12-22 | 2025-12-24 | a seller kept waiting on 24 December, when adjustments are paid |

    Scenario Outline: Ninety days after its issue, a certificate is on its 90th or its 91st day
      Given the settlement prices are 2024-07-15: 231.40, 2024-07-16: 231.40, 2024-07-17: 231.40, 2024-07-18: 231.40
      And the weight is 6000.00 kg
      And the origin is <origin>
      And the certificate date is <certificate>
      And the allocation date is <allocation>
      When the delivered lot is valued
      Then the ageing discount is <discount>%
      And the amount is <amount>

      @derived @reading.certificate-age.day-0 @probe.certificate-age
      Examples:
        | id          | origin | certificate | allocation | discount | amount   | catches                            |
        | 056-XVI-199 | coast  | 2024-04-17  | 2024-07-16 | 0.0      | 23140.00 | 90 days: the day of issue as day 1 |

      @derived @reading.certificate-age.day-1 @probe.certificate-age
      Examples:
        | id          | origin | certificate | allocation | discount | amount   | catches                            |
        | 056-XVI-200 | coast  | 2024-04-17  | 2024-07-16 | 0.5      | 23024.30 | 90 days: the day of issue as day 0 |

    Scenario Outline: The ageing discount rises in steps
      Given the settlement prices are 2024-07-15: 231.40, 2024-07-16: 231.40, 2024-07-17: 231.40, 2024-07-18: 231.40
      And the weight is 6000.00 kg
      And the origin is <origin>
      And the certificate date is <certificate>
      And the allocation date is <allocation>
      When the delivered lot is valued
      Then the ageing discount is <discount>%
      And the amount is <amount>

      @derived
      Examples:
        | id          | origin  | certificate | allocation | discount | amount   | catches                                                            |
        | 056-XVI-201 | coast   | 2024-07-09  | 2024-07-16 | 0.0      | 23140.00 | 7 days: a negative discount on a new certificate                   |
        | 056-XVI-202 | coast   | 2024-04-18  | 2024-07-16 | 0.0      | 23140.00 | 89 days: a first step that comes early                             |
        | 056-XVI-203 | coast   | 2024-04-16  | 2024-07-16 | 0.5      | 23024.30 | 91 days: a first step that comes late, or a count in business days |
        | 056-XVI-204 | coast   | 2024-03-19  | 2024-07-16 | 0.5      | 23024.30 | 119 days: a step of under 30 days, or a daily accrual              |
        | 056-XVI-205 | coast   | 2024-03-18  | 2024-07-17 | 1.0      | 22908.60 | 121 days: a single step, or one of over 30 days                    |
        | 056-XVI-206 | coast   | 2023-07-24  | 2024-07-17 | 4.5      | 22098.70 | 359 days: a tenth step that comes early                            |
        | 056-XVI-207 | coast   | 2023-07-21  | 2024-07-16 | 5.0      | 21983.00 | 361 days: steps compounded, capped or counted in months            |
        | 056-XVI-208 | plateau | 2024-02-19  | 2024-07-17 | 0.0      | 23140.00 | 149 days: the coast's first step, or an early one                  |
        | 056-XVI-209 | plateau | 2024-02-16  | 2024-07-16 | 0.5      | 23024.30 | 151 days: a late first step, or the coast's three                  |
        | 056-XVI-210 | plateau | 2024-01-19  | 2024-07-16 | 0.5      | 23024.30 | 179 days: a second step that comes early                           |
        | 056-XVI-211 | plateau | 2024-01-17  | 2024-07-16 | 1.0      | 22908.60 | 181 days: a single step on the plateau                             |
        | 056-XVI-326 | coast   | 2024-02-19  | 2024-07-17 | 1.0      | 22908.60 | 149 days: a third step that comes early                            |
        | 056-XVI-327 | coast   | 2024-02-16  | 2024-07-16 | 1.5      | 22792.90 | 151 days: a third step that comes late                             |
        | 056-XVI-328 | coast   | 2024-01-19  | 2024-07-16 | 1.5      | 22792.90 | 179 days: a fourth step that comes early                           |
        | 056-XVI-329 | coast   | 2024-01-17  | 2024-07-16 | 2.0      | 22677.20 | 181 days: a fourth step that comes late                            |
        | 056-XVI-330 | coast   | 2023-10-23  | 2024-07-18 | 3.0      | 22445.80 | 269 days: a seventh step that comes early                          |
        | 056-XVI-331 | coast   | 2023-10-19  | 2024-07-16 | 3.5      | 22330.10 | 271 days: a seventh step that comes late                           |
        | 056-XVI-332 | plateau | 2023-12-20  | 2024-07-16 | 1.0      | 22908.60 | 209 days: a third step that comes early                            |
        | 056-XVI-333 | plateau | 2023-12-18  | 2024-07-16 | 1.5      | 22792.90 | 211 days: a third step that comes late                             |
        | 056-XVI-334 | plateau | 2023-11-20  | 2024-07-16 | 1.5      | 22792.90 | 239 days: a fourth step that comes early                           |
        | 056-XVI-335 | plateau | 2023-11-20  | 2024-07-18 | 2.0      | 22677.20 | 241 days: a fourth step that comes late                            |
        | 056-XVI-336 | plateau | 2023-07-24  | 2024-07-17 | 3.5      | 22330.10 | 359 days: an eighth step that comes early                          |
        | 056-XVI-337 | plateau | 2023-07-21  | 2024-07-16 | 4.0      | 22214.40 | 361 days: an eighth step that comes late                           |

      @derived @reading.certificate-age.day-0
      Examples:
        | id          | origin  | certificate | allocation | discount | amount   | catches                              |
        | 056-XVI-212 | coast   | 2024-03-18  | 2024-07-16 | 0.5      | 23024.30 | 120 days: a second step a day early  |
        | 056-XVI-213 | plateau | 2024-02-19  | 2024-07-18 | 0.0      | 23140.00 | 150 days: a first step a day early   |
        | 056-XVI-214 | plateau | 2024-01-18  | 2024-07-16 | 0.5      | 23024.30 | 180 days: a second step a day early  |
        | 056-XVI-338 | coast   | 2024-02-19  | 2024-07-18 | 1.0      | 22908.60 | 150 days: a third step a day early   |
        | 056-XVI-339 | coast   | 2024-01-18  | 2024-07-16 | 1.5      | 22792.90 | 180 days: a fourth step a day early  |
        | 056-XVI-340 | coast   | 2023-10-20  | 2024-07-16 | 3.0      | 22445.80 | 270 days: a seventh step a day early |
        | 056-XVI-341 | plateau | 2023-12-19  | 2024-07-16 | 1.0      | 22908.60 | 210 days: a third step a day early   |
        | 056-XVI-342 | plateau | 2023-11-20  | 2024-07-17 | 1.5      | 22792.90 | 240 days: a fourth step a day early  |
        | 056-XVI-343 | plateau | 2023-07-24  | 2024-07-18 | 3.5      | 22330.10 | 360 days: an eighth step a day early |

      @derived @reading.certificate-age.day-1
      Examples:
        | id          | origin  | certificate | allocation | discount | amount   | catches                             |
        | 056-XVI-215 | coast   | 2024-03-18  | 2024-07-16 | 1.0      | 22908.60 | 120 days: a second step a day late  |
        | 056-XVI-216 | plateau | 2024-02-19  | 2024-07-18 | 0.5      | 23024.30 | 150 days: a first step a day late   |
        | 056-XVI-217 | plateau | 2024-01-18  | 2024-07-16 | 1.0      | 22908.60 | 180 days: a second step a day late  |
        | 056-XVI-344 | coast   | 2024-02-19  | 2024-07-18 | 1.5      | 22792.90 | 150 days: a third step a day late   |
        | 056-XVI-345 | coast   | 2024-01-18  | 2024-07-16 | 2.0      | 22677.20 | 180 days: a fourth step a day late  |
        | 056-XVI-346 | coast   | 2023-10-20  | 2024-07-16 | 3.5      | 22330.10 | 270 days: a seventh step a day late |
        | 056-XVI-347 | plateau | 2023-12-19  | 2024-07-16 | 1.5      | 22792.90 | 210 days: a third step a day late   |
        | 056-XVI-348 | plateau | 2023-11-20  | 2024-07-17 | 2.0      | 22677.20 | 240 days: a fourth step a day late  |
        | 056-XVI-349 | plateau | 2023-07-24  | 2024-07-18 | 4.0      | 22214.40 | 360 days: an eighth step a day late |

    @derived
    Scenario Outline: The differential and the freight are not aged, and the weight scales everything
      Given the allocation date is 2024-09-11
      And the settlement prices are 2024-09-09: 228.15, 2024-09-10: 231.40, 2024-09-11: 235.70
      And the certificate date is 2024-04-02
      And the origin is coast
      And the screen differential is <differential>
      And the freight is <freight>
      And the weight is <weight> kg
      And the weight found on delivery is <reweighed> kg
      When the delivered lot is valued
      Then the amount is <amount> within <within>
      And the currency is USD

      Examples:
        | id          | differential | freight | weight  | reweighed | amount   | within | catches                                                             |
        | 056-XVI-218 | none         | none    | 6000.00 | none      | 22792.90 | 0      | a value per bag or per kg (each row has D1 = 1.5)                   |
        | 056-XVI-219 | 6.50         | none    | 6000.00 | none      | 23442.90 | 0      | a premium deducted, or aged with the price                          |
        | 056-XVI-220 | -4.25        | none    | 6000.00 | none      | 22367.90 | 0      | a negative differential taken as a premium                          |
        | 056-XVI-221 | 6.50         | 2.37    | 6000.00 | none      | 23205.90 | 0      | freight aged with the price                                         |
        | 056-XVI-223 | 6.50         | 2.37    | 6000.00 | 5940.00   | 22973.84 | 0.01   | the certified weight kept after a shortfall                         |
        | 056-XVI-224 | -4.25        | 2.37    | 6000.00 | 6012.47   | 22176.89 | 0.01   | an adjustment for shortfalls only, or a price per bag rounded first |
        | 056-XVI-350 | none         | 2.37    | 6000.00 | none      | 22555.90 | 0      | freight aged, or dropped, when there is no differential             |
        | 056-XVI-351 | none         | none    | 6000.00 | 5940.00   | 22564.97 | 0.01   | a new weight ignored when nothing else is adjusted                  |

    @derived
    Scenario Outline: The price is that of the session before the allocation
      Given the settlement prices are 2026-09-02: 318.15, 2026-09-03: 321.45, 2026-09-04: 325.70, 2026-09-08: 319.05
      And the certificate date is 2026-08-20
      And the origin is coast
      And the weight is 6000.00 kg
      And the allocation date is <allocation>
      When the delivered lot is valued
      Then the amount is <amount>

      Examples:
        | id          | allocation | amount   | catches                                         |
        | 056-XVI-225 | 2026-09-04 | 32145.00 | the allocation day's price, or the latest given |
        | 056-XVI-226 | 2026-09-08 | 32570.00 | a price sought on 7 September or the weekend    |

    @derived @id.056-XVI-227
    Scenario: Another day's price cannot stand in
      Catches a fallback to an older price or to that of the allocation day.

      Given the certificate date is 2026-08-20
      And the origin is coast
      And the weight is 6000.00 kg
      And the allocation date is 2026-09-04
      And the settlement prices are 2026-09-02: 318.15, 2026-09-04: 325.70
      When the delivered lot is valued
      Then it is refused as missing-market-data

  @oc056.XVI.5.f
  Rule: ICMS is added for the invoice, and a rural producer's social security is withheld
    Both rates come from tax law, so they are inputs. Whether ICMS is charged on the settlement value
    or on the invoice, tax included, is a reading. The clause does not say whether the invoice shows
    the contribution, or whether ICMS is part of its base, so no case has both taxes. No rounding is
    prescribed, so an amount with a fraction of a cent is accepted within a cent.

    Scenario Outline: ICMS is added for the invoice
      Given the settlement value is <value>
      And the ICMS rate is <icms>%
      When the delivery is invoiced
      Then the invoice amount is <invoice> within <within>

      @derived @reading.icms-base.on-top @probe.icms-base
      Examples:
        | id          | value    | icms | invoice  | within | catches                                      |
        | 056-XVI-360 | 22000.00 | 12   | 24640.00 | 0      | ICMS deducted, or taken as part of the price |

      @derived @reading.icms-base.inside @probe.icms-base
      Examples:
        | id          | value    | icms | invoice  | within | catches                                      |
        | 056-XVI-361 | 22000.00 | 12   | 25000.00 | 0      | ICMS deducted, or taken as part of the price |

      @derived @reading.icms-base.on-top
      Examples:
        | id          | value    | icms | invoice  | within | catches                        |
        | 056-XVI-362 | 23205.97 | 7    | 24830.38 | 0.01   | a fixed rate, or cents dropped |

      @derived @reading.icms-base.inside
      Examples:
        | id          | value    | icms | invoice  | within | catches                                 |
        | 056-XVI-363 | 23205.97 | 7    | 24952.65 | 0.01   | a fixed rate, or a factor rounded first |

    @derived @id.056-XVI-364
    Scenario: With no ICMS the invoice is the settlement value
      Catches a default rate of ICMS, or PIS and Cofins added.

      Given the settlement value is 23140.00
      When the delivery is invoiced
      Then the invoice amount is 23140.00

    @derived
    Scenario Outline: A rural producer's contribution comes out of the settlement value
      Given the settlement value is <value>
      And the seller <seller> a rural producer
      And the social security rate is <rate>%
      When the delivery is invoiced
      Then the net value is <net> within <within>

      Examples:
        | id          | value    | seller | rate | net      | within | catches                                |
        | 056-XVI-365 | 23140.00 | is     | 1.5  | 22792.90 | 0      | a contribution added, or left out      |
        | 056-XVI-366 | 23205.97 | is     | 2.3  | 22672.23 | 0.01   | a fixed rate, or cents dropped         |
        | 056-XVI-367 | 23140.00 | is not | 1.5  | 23140.00 | 0      | a contribution taken from every seller |

  @oc056.XVI.5.h
  Rule: Late billing papers cost at least 1% of the settlement value a day
    The fine falls on the party that is late: the buyer with its billing data, or the seller with
    its invoice. The least that B3 may charge is settlement value x 1% x days.

    @derived
    Scenario Outline: The minimum fine
      Given the party is <party>
      And the settlement value is <value>
      And the papers are <days> days late
      When the minimum fine is calculated
      Then the amount is <amount> within <within>
      And the payer is <payer>

      Examples:
        | id          | party  | value    | days | amount  | within | payer  | catches                                                     |
        | 056-XVI-228 | buyer  | 23140.00 | 1    | 231.40  | 0      | buyer  | a day of grace, or another rate                             |
        | 056-XVI-229 | seller | 23140.00 | 10   | 2314.00 | 0      | seller | a fine compounded, charged once or always laid on the buyer |
        | 056-XVI-230 | seller | 23205.97 | 7    | 1624.41 | 0.01   | seller | each day's fine cut to cents before the days are added      |

  @oc056.XVI.6.a
  Rule: An extraordinary holiday postpones the expiry, the last day for notices or a certificate
    A holiday on the expiry moves it to the business day after the holiday, and trading ends on the
    business day before the holiday. A holiday on the last day for notices, or on a certificate's
    due date, moves that day to the business day after the holiday. Elsewhere it neither extends the
    window nor shifts a date that is counted back from the month's end: the clause itself finds
    those dates on the calendar as it stood before the holiday. Days counted forward from a notice
    skip it. The clause does not say whether the ten days for samples are counted again.

    As scheduled, July 2024 has its last notices on Monday 22 and expires on Tuesday 23; September
    2024 has them on Thursday 19 and expires on Friday 20.

    @derived
    Scenario Outline: A holiday on the expiry
      Given the contract is ICF
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last>

      Examples:
        | id          | month   | holidays                           | expiry     | last       | catches                                                        |
        | 056-XVI-231 | 2024-07 | 2024-07-23                         | 2024-07-24 | 2024-07-22 | an expiry brought back, as for the options                     |
        | 056-XVI-232 | 2024-09 | 2024-09-20                         | 2024-09-23 | 2024-09-19 | a new expiry on a Saturday                                     |
        | 056-XVI-233 | 2026-03 | 2026-03-23                         | 2026-03-24 | 2026-03-20 | a last trading day on a Sunday                                 |
        | 056-XVI-234 | 2024-07 | 2024-07-23, 2024-07-24, 2024-07-25 | 2024-07-26 | 2024-07-22 | a move of one day for a longer holiday                         |
        | 056-XVI-235 | 2024-07 | 2024-07-19, 2024-07-22, 2024-07-23 | 2024-07-24 | 2024-07-18 | a last trading day inside the holiday, or a move of three days |

    @derived
    Scenario Outline: A holiday on another day leaves the expiry alone
      Given the contract is ICF
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last>

      Examples:
        | id          | month   | holidays   | expiry     | last       | catches                                            |
        | 056-XVI-236 | 2024-07 | 2024-07-22 | 2024-07-23 | 2024-07-23 | an expiry that moves with the last day for notices |
        | 056-XVI-237 | 2024-07 | 2024-07-24 | 2024-07-23 | 2024-07-23 | six days counted again around the holiday          |
        | 056-XVI-238 | 2024-07 | 2024-07-31 | 2024-07-23 | 2024-07-23 | a count from a new last day of the month           |

    Scenario Outline: A holiday near a December expiry
      Given the contract is ICF
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>
      And the last trading day is <last>

      @derived @reading.icf-expiry.b3
      Examples:
        | id          | month   | holidays   | expiry     | last       | catches                                        |
        | 056-XVI-239 | 2024-12 | 2024-12-19 | 2024-12-18 | 2024-12-18 | a move of the text's expiry, which is not B3's |

      @derived @reading.icf-expiry.text
      Examples:
        | id          | month   | holidays   | expiry     | last       | catches                            |
        | 056-XVI-240 | 2024-12 | 2024-12-19 | 2024-12-20 | 2024-12-18 | trading left to end on 20 December |

    Scenario Outline: An expiry put off to a business day with no session
      Given the contract is ICF
      And the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the contract's dates are worked out
      Then the expiry is <expiry>

      @derived @reading.maturity-without-trading.stays @probe.maturity-without-trading
      Examples:
        | id          | month   | holidays                                       | expiry     | catches                 |
        | 056-XVI-241 | 2025-12 | 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23 | 2025-12-24 | a roll past 24 December |

      @derived @reading.maturity-without-trading.rolls @probe.maturity-without-trading
      Examples:
        | id          | month   | holidays                                       | expiry     | catches                            |
        | 056-XVI-242 | 2025-12 | 2025-12-18, 2025-12-19, 2025-12-22, 2025-12-23 | 2025-12-26 | an expiry on a day with no session |

    @derived @id.056-XVI-243
    Scenario: Trading ends before a holiday on the expiry
      Catches trading on the postponed expiry.

      Given the contract is ICF
      And the contract month is 2024-07
      And the price is 231.35
      And the extraordinary holidays are 2024-07-23
      And the date is 2024-07-24
      When the order is submitted
      Then it is refused as after-deadline

    Scenario Outline: The window is extended only by a holiday on its last day
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the delivery window is worked out
      Then the notice end is <end>

      @derived
      Examples:
        | id          | month   | holidays                           | end        | catches                                        |
        | 056-XVI-244 | 2024-07 | 2024-07-22                         | 2024-07-23 | a window that closes early, or is not extended |
        | 056-XVI-245 | 2026-03 | 2026-03-20                         | 2026-03-23 | a new last day on a Saturday                   |
        | 056-XVI-246 | 2024-09 | 2024-09-19, 2024-09-20, 2024-09-23 | 2024-09-24 | a move of one day for a longer holiday         |
        | 056-XVI-247 | 2024-09 | 2024-09-17, 2024-09-18, 2024-09-19 | 2024-09-20 | a day added for each day of the holiday        |
        | 056-XVI-248 | 2024-09 | 2024-09-17, 2024-09-18             | 2024-09-19 | a window extended for days lost inside it      |
        | 056-XVI-249 | 2024-09 | 2024-09-20                         | 2024-09-19 | a window that moves with the expiry            |

    @derived
    Scenario Outline: A holiday on the last day for notices leaves the last day for samples alone
      Given the contract month is <month>
      And the extraordinary holidays are <holidays>
      When the delivery window is worked out
      Then the sample deadline is <samples>

      Examples:
        | id          | month   | holidays   | samples    | catches                                                        |
        | 056-XVI-253 | 2024-09 | 2024-09-19 | 2024-09-05 | the holiday counted among the ten days before the new last day |

    @derived @id.056-XVI-254
    Scenario: A notice is in time until 18:00 on the new last day
      Catches notices checked against the scheduled window.

      Given the contract month is 2024-07
      And the extraordinary holidays are 2024-07-22
      And the date is 2024-07-23
      And the time is 17:59
      When the delivery notice is registered
      Then the allocation date is 2024-07-24

    @derived
    Scenario Outline: Notices that a holiday does not save
      Given the contract month is 2024-07
      And the extraordinary holidays are <holidays>
      And the date is <date>
      And the time is <time>
      When the delivery notice is registered
      Then it is refused as <reason>

      Examples:
        | id          | holidays   | date       | time  | reason         | catches                                        |
        | 056-XVI-255 | 2024-07-22 | 2024-07-23 | 18:01 | after-deadline | no closing time on the new last day            |
        | 056-XVI-256 | 2024-07-17 | 2024-07-23 | 11:00 | after-deadline | a day of grace for a holiday inside the window |

    Scenario Outline: A holiday on a certificate's due date
      Given the contract month is <month>
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the samples reach B3
      Then the due date is <due>

      @derived
      Examples:
        | id          | month   | date       | holidays               | due        | catches                                 |
        | 056-XVI-258 | 2024-09 | 2024-08-13 | 2024-08-20             | 2024-08-21 | a due date kept or brought back         |
        | 056-XVI-259 | 2024-09 | 2024-08-15 | 2024-08-22, 2024-08-23 | 2024-08-26 | a move of one day, or to a Saturday     |
        | 056-XVI-260 | 2024-09 | 2024-08-13 | 2024-08-21             | 2024-08-20 | a move for a holiday after the due date |

    @derived
    Scenario Outline: The allocation and the payments skip a holiday
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the delivery notice is registered
      Then the allocation date is <allocation>
      And the last adjustment date is <adjusted>
      And the buyer payment date is <buyer>
      And the seller payment date is <seller>

      Examples:
        | id          | month   | date       | holidays               | allocation | adjusted   | buyer      | seller     | catches                                       |
        | 056-XVI-263 | 2024-07 | 2024-07-22 | 2024-07-23             | 2024-07-24 | 2024-07-22 | 2024-07-29 | 2024-07-31 | an allocation or an adjustment on the holiday |
        | 056-XVI-264 | 2024-09 | 2024-09-09 | 2024-09-12, 2024-09-13 | 2024-09-10 | 2024-09-09 | 2024-09-17 | 2024-09-19 | payment days counted through the holiday      |

    @derived @id.056-XVI-265
    Scenario: The days to a payment include 24 December after a holiday too
      Catches payment days counted in sessions.

      Given the time is 11:00
      And the contract month is 2024-12
      And the date is 2024-12-17
      And the extraordinary holidays are 2024-12-18, 2024-12-19, 2024-12-20
      When the delivery notice is registered
      Then the allocation date is 2024-12-23
      And the last adjustment date is 2024-12-17
      And the buyer payment date is 2024-12-27

    @derived
    Scenario Outline: The deadlines after an allocation skip a holiday
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the delivery notice is registered
      Then the billing deadline is <billing>
      And the inspection deadline is <request>
      And the replacement deadline is <replacement>

      Examples:
        | id          | month   | date       | holidays                           | billing          | request          | replacement      | catches                                        |
        | 056-XVI-266 | 2024-09 | 2024-09-09 | 2024-09-11                         | 2024-09-13T16:00 | 2024-09-13T09:00 | 2024-09-18T09:00 | deadlines counted through the holiday          |
        | 056-XVI-267 | 2024-12 | 2024-12-17 | 2024-12-18, 2024-12-19, 2024-12-20 | 2024-12-26T16:00 | 2024-12-26T09:00 | 2024-12-31T09:00 | deadlines counted in sessions from 23 December |

    @derived @id.056-XVI-268
    Scenario: A delivery after a holiday takes the last price before it
      Catches a price sought on the holiday, or taken from the postponed expiry.

      Given the settlement prices are 2024-07-19: 228.15, 2024-07-22: 231.45, 2024-07-24: 235.70
      And the certificate date is 2024-06-18
      And the origin is plateau
      And the weight is 6000.00 kg
      And the extraordinary holidays are 2024-07-23
      And the allocation date is 2024-07-24
      When the delivered lot is valued
      Then the amount is 23145.00

    @derived @id.056-XVI-269
    Scenario: A delivery put off to 26 December takes the price of the last session
      Catches a price sought on the business day before, 24 December.

      Given the settlement prices are 2024-12-16: 318.15, 2024-12-17: 321.45, 2024-12-26: 325.70
      And the certificate date is 2024-11-18
      And the origin is plateau
      And the weight is 6000.00 kg
      And the extraordinary holidays are 2024-12-18, 2024-12-19, 2024-12-20, 2024-12-23
      And the allocation date is 2024-12-26
      When the delivered lot is valued
      Then the amount is 32145.00

  @oc056.XVI.7
  Rule: The buyer may have lots inspected, at the cost of whoever turns out wrong
    The buyer asks by 09:00 on the second business day after the allocation. The seller replaces
    lots that do not conform by 09:00 on the fifth, and refunds the charge.

    A lot's value is 100 x the nearest future's settlement price. The charge is the inspector's
    expenses, plus 1% of that value for the first lot, 0.5% for the second and 0.3% for further
    lots. The text leaves open whether the 0.3% is for each of those or for all together.

    @derived
    Scenario Outline: The deadlines to ask and to replace
      Given the time is 11:00
      And the contract month is <month>
      And the date is <date>
      When the delivery notice is registered
      Then the inspection deadline is <request>
      And the replacement deadline is <replacement>

      Examples:
        | id          | month   | date       | request          | replacement      | catches                                      |
        | 056-XVI-271 | 2024-09 | 2024-09-09 | 2024-09-12T09:00 | 2024-09-17T09:00 | a count from the notice, or billing's 16:00  |
        | 056-XVI-272 | 2026-09 | 2026-09-02 | 2026-09-08T09:00 | 2026-09-11T09:00 | the weekend or 7 September counted           |
        | 056-XVI-273 | 2024-12 | 2024-12-17 | 2024-12-20T09:00 | 2024-12-26T09:00 | a count in sessions, which skips 24 December |

    Scenario Outline: A fourth lot shows how often the 0.3% is charged
      Given the price is 230.00
      And the inspector's expenses are 0
      And the lots conform
      And the number of lots is <lots>
      When the inspection is charged
      Then the amount is <amount>

      @derived @reading.inspection-further-lots.each @probe.inspection-further-lots
      Examples:
        | id          | lots | amount | catches              |
        | 056-XVI-274 | 4    | 483.00 | 1.8% instead of 2.1% |

      @derived @reading.inspection-further-lots.once @probe.inspection-further-lots
      Examples:
        | id          | lots | amount | catches              |
        | 056-XVI-275 | 4    | 414.00 | 2.1% instead of 1.8% |

    Scenario Outline: The charge and who bears it
      Given the number of lots is <lots>
      And the price is <price>
      And the inspector's expenses are <expenses>
      And the lots <finding>
      When the inspection is charged
      Then the amount is <amount> within <within>
      And the payer is <payer>

      @derived
      Examples:
        | id          | lots | price  | expenses | finding        | amount | within | payer  | catches                                          |
        | 056-XVI-276 | 1    | 231.40 | 0        | conform        | 231.40 | 0      | buyer  | 1% of a bag instead of a lot                     |
        | 056-XVI-277 | 1    | 231.40 | 412.75   | do not conform | 644.15 | 0      | seller | expenses left out, or not refunded by the seller |
        | 056-XVI-278 | 2    | 231.40 | 412.75   | conform        | 759.85 | 0      | buyer  | 1% for each lot, or expenses for each lot        |
        | 056-XVI-279 | 2    | 231.35 | 412.75   | do not conform | 759.77 | 0.01   | seller | the second lot's 0.5% in place of the first's 1% |
        | 056-XVI-280 | 3    | 231.40 | 412.75   | conform        | 829.27 | 0      | buyer  | 0.5% or nothing for the third lot                |

      @derived @reading.inspection-further-lots.each
      Examples:
        | id          | lots | price  | expenses | finding        | amount  | within | payer  | catches                        |
        | 056-XVI-281 | 12   | 318.90 | 1280.40  | do not conform | 2715.45 | 0      | seller | fewer than ten charges of 0.3% |

      @derived @reading.inspection-further-lots.once
      Examples:
        | id          | lots | price  | expenses | finding        | amount  | within | payer  | catches                      |
        | 056-XVI-282 | 12   | 318.90 | 1280.40  | do not conform | 1854.42 | 0      | seller | more than one charge of 0.3% |

  @oc056.XVI.8
  Rule: Ex-pit trades end on the business day before the notice window opens
    The window opens on the first business day of the contract month, so ex-pit trades end with the
    month before. Other trades go on until the last trading day.

    Background:
      Given the contract is ICF
      And the price is 231.35

    @derived
    Scenario Outline: A trade in time is accepted
      Given the contract month is <month>
      And the date is <date>
      And the trade <flag> ex-pit
      When the order is submitted
      Then it is accepted

      Examples:
        | id          | month   | date       | flag   | catches                                       |
        | 056-XVI-283 | 2024-05 | 2024-04-30 | is     | ex-pit trades that end a day early            |
        | 056-XVI-284 | 2025-03 | 2025-02-28 | is     | a last day lost to the weekend and Carnival   |
        | 056-XVI-285 | 2024-12 | 2024-09-10 | is     | the September window applied to a later month |
        | 056-XVI-286 | 2025-07 | 2025-07-01 | is not | the ex-pit limit applied to every trade       |

    @derived
    Scenario Outline: An ex-pit trade inside the window is refused
      Given the trade is ex-pit
      And the contract month is <month>
      And the date is <date>
      When the order is submitted
      Then it is refused as after-deadline

      Examples:
        | id          | month   | date       | catches                                                  |
        | 056-XVI-287 | 2025-07 | 2025-07-01 | ex-pit trades on the window's first day                  |
        | 056-XVI-288 | 2024-09 | 2024-09-02 | a limit that holds only when the window opens on the 1st |

  @oc056.XVI.9.a
  Rule: A non-resident under Resolução 2.687 settles in dollars
    Day trades, daily adjustments and the final settlement are paid in New York. The contract is
    already in dollars, so no rate applies.

    Background:
      Given the contract is ICF
      And the investor is non-resident-2687
      And the date is 2024-09-16
      And the reference rates are 2024-09-12: 5.6412, 2024-09-13: 5.5763, 2024-09-16: 5.5138, 2024-09-17: 5.4927

    @derived
    Scenario Outline: The dollar amount is unchanged
      Given the kind of amount is <kind>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <result>
      And the currency is USD

      Examples:
        | id          | kind             | amount    | result    | catches                                            |
        | 056-XVI-289 | day-trade        | 345.00    | 345.00    | a conversion to reais                              |
        | 056-XVI-290 | daily-settlement | -36720.00 | -36720.00 | a division by the rate, as for a contract in reais |
        | 056-XVI-291 | final-settlement | 23205.97  | 23205.97  | a round trip through two days' rates               |

  @oc056.XVI.9.a.i
  Rule: The gap between the reference and contracted rates is passed to that investor
    The amount passed on is in dollars, truncated to cents towards zero.

      settlement amount x (reference rate / contracted rate - 1)

    @derived
    Scenario Outline: The exchange difference
      Given the amount in dollars is <dollars>
      And the reference rate is <reference>
      And the contracted rate is <contracted>
      When the exchange difference is passed through
      Then the amount is <amount>

      Examples:
        | id          | dollars   | reference | contracted | amount | catches                                              |
        | 056-XVI-292 | 161616.16 | 5.5138    | 5.5072     | 193.68 | rounding instead of truncating, or the rates swapped |

  @oc056.XVI.9.b
  Rule: Everyone else settles in reais, at B3's reference rate
    The dollar amount is multiplied by the reference rate of the day of the trade or of the
    adjustment. For the final settlement it is the rate of the business day before the payment;
    which day stands for one with no session is a reading. No rounding is prescribed, so an amount
    with a fraction of a cent is accepted within a cent.

    Background:
      Given the contract is ICF

    @derived
    Scenario Outline: Each kind of amount has its day
      Given the reference rates are 2024-09-12: 5.6412, 2024-09-13: 5.5763, 2024-09-16: 5.5138, 2024-09-17: 5.4927
      And the PTAX rates are 2024-09-12: 5.6550, 2024-09-13: 5.5720, 2024-09-16: 5.5210, 2024-09-17: 5.5010
      And the investor is <investor>
      And the kind of amount is <kind>
      And the date is <date>
      And the amount is <amount>
      When the amount is settled with the investor
      Then the amount is <result> within <within>
      And the currency is BRL
      And the rate source is reference
      And the rate date is <day>

      Examples:
        | id          | investor     | kind             | date       | amount    | result     | within | day        | catches                        |
        | 056-XVI-297 | resident     | day-trade        | 2024-09-16 | 3500.00   | 19298.30   | 0      | 2024-09-16 | PTAX, or the day before's rate |
        | 056-XVI-298 | resident     | daily-settlement | 2024-09-13 | -36700.00 | -204650.21 | 0      | 2024-09-13 | the rate of the payment day    |
        | 056-XVI-299 | resident     | final-settlement | 2024-09-17 | 23100.00  | 127368.78  | 0      | 2024-09-16 | the payment day's own rate     |
        | 056-XVI-300 | non-resident | daily-settlement | 2024-09-16 | 765.00    | 4218.05    | 0.01   | 2024-09-16 | dollars for every non-resident |
        | 056-XVI-301 | non-resident | final-settlement | 2024-09-16 | -23205.97 | -129403.45 | 0.01   | 2024-09-13 | a rate sought on the Sunday    |

    @derived
    Scenario Outline: The final settlement looks back one business day
      Given the investor is resident
      And the kind of amount is final-settlement
      And the amount is 32100.00
      And the reference rates are 2024-12-19: 6.1624, 2024-12-23: 6.1857, 2024-12-24: 6.1541, 2024-12-26: 6.1773
      And the date is <date>
      And the extraordinary holidays are <holidays>
      When the amount is settled with the investor
      Then the amount is <amount>
      And the rate date is <day>

      Examples:
        | id          | date       | holidays   | amount    | day        | catches                                   |
        | 056-XVI-303 | 2024-12-23 | 2024-12-20 | 197813.04 | 2024-12-19 | a rate sought on an extraordinary holiday |

    Scenario Outline: The business day before a final settlement had no session
      Given the investor is resident
      And the kind of amount is final-settlement
      And the amount is 32100.00
      And the reference rates are 2024-12-19: 6.1624, 2024-12-23: 6.1857, 2024-12-24: 6.1541, 2024-12-26: 6.1773
      And the date is <date>
      When the amount is settled with the investor
      Then the amount is <amount>

      @derived @reading.exchange-rate-day.b3 @probe.exchange-rate-day
      Examples:
        | id          | date       | amount    | catches                         |
        | 056-XVI-368 | 2024-12-26 | 198560.97 | a rate other than 23 December's |

      @derived @reading.exchange-rate-day.text @probe.exchange-rate-day
      Examples:
        | id          | date       | amount    | catches                         |
        | 056-XVI-302 | 2024-12-26 | 197546.61 | a rate other than 24 December's |

    @derived
    Scenario Outline: A day's adjustment in reais takes that day's rate
      Given the contract month is 2024-12
      And the reference rates are 2024-09-12: 5.6412, 2024-09-13: 5.5763, 2024-09-16: 5.5138, 2024-09-17: 5.4927
      And the date is <date>
      And the side is <side>
      And the quantity is <quantity>
      And the previous price is <previous>
      And the trade price is <traded>
      And the settlement price is <settlement>
      When the position is adjusted for the day
      Then the amount in reais is <reais> within <within>

      Examples:
        | id          | date       | side | quantity | previous | traded | settlement | reais      | within | catches                                                             |
        | 056-XVI-369 | 2024-09-16 | buy  | 1        | 224.15   | none   | 231.80     | 4218.05    | 0.01   | a division by the rate, or the previous price at its own day's rate |
        | 056-XVI-370 | 2024-09-13 | sell | 48       | 226.80   | none   | 231.80     | -133831.20 | 0      | the payment day's rate, or the sign or the quantity lost            |
        | 056-XVI-371 | 2024-09-17 | buy  | 3        | none     | 233.80 | 231.80     | -3295.62   | 0      | a trade of the day left in dollars, or at the day before's rate     |

    @derived @id.056-XVI-304
    Scenario: PTAX cannot stand in for a missing reference rate
      Catches a fallback to PTAX or to another day's reference rate.

      Given the investor is resident
      And the kind of amount is daily-settlement
      And the amount is 765.00
      And the reference rates are 2024-09-12: 5.6412, 2024-09-16: 5.5138
      And the PTAX rates are 2024-09-13: 5.5720
      And the date is 2024-09-13
      When the amount is settled with the investor
      Then it is refused as missing-market-data
