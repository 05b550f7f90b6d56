Feature: Calendars: Dias Úteis and trading days
  The circulars count in Dias Úteis (business days) and in Dias de Sessão de Negociação (trading
  days), without listing either. These cases fix both calendars: Dias Úteis from 2001 to 2099, and
  trading days from 2001 to 2026.

  @calendar.business-day
  Rule: A Dia Útil is a weekday that is not a national banking holiday
    The fixed holidays are 1 January, 21 April, 1 May, 7 September, 12 October, 2 November, 15
    November, 25 December and, from 2024, 20 November. The moving ones are Carnival Monday and
    Tuesday (48 and 47 days before Easter), Good Friday (2 before) and Corpus Christi (60 after). A
    holiday on a weekend is not made up.
    A count includes its first date and leaves out its last. A shift never counts the date from
    which it starts.

    @derived
    Scenario Outline: Weekends and fixed holidays
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <business> a business day

      Examples:
        | id      | date       | business | catches                                         |
        | cal-001 | 2024-06-08 | is not   | Saturday taken as open                          |
        | cal-002 | 2024-06-09 | is not   | Sunday taken as open                            |
        | cal-003 | 2001-01-01 | is not   | no New Year's Day, on the calendar's first date |
        | cal-004 | 2025-04-21 | is not   | no Tiradentes                                   |
        | cal-005 | 2024-05-01 | is not   | no Labour Day                                   |
        | cal-006 | 2026-09-07 | is not   | no Independence Day                             |
        | cal-007 | 2026-10-12 | is not   | no Our Lady of Aparecida                        |
        | cal-008 | 2026-11-02 | is not   | no All Souls' Day                               |
        | cal-009 | 2024-11-15 | is not   | no Proclamation of the Republic                 |
        | cal-010 | 2024-12-25 | is not   | no Christmas Day                                |
        | cal-011 | 2023-11-20 | is       | 20 November as a national holiday before 2024   |
        | cal-012 | 2024-11-20 | is not   | no Black Consciousness Day in its first year    |
        | cal-013 | 2099-11-20 | is not   | 20 November missing from later years            |
        | cal-014 | 2024-09-06 | is       | a Saturday holiday moved to Friday              |
        | cal-015 | 2024-04-22 | is       | a Sunday holiday moved to Monday                |
        | cal-016 | 2099-12-31 | is       | a calendar that ends early                      |

    @derived
    Scenario Outline: Holidays that follow Easter
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <business> a business day

      Examples:
        | id      | date       | business | catches                                                 |
        | cal-017 | 2024-02-12 | is not   | no Carnival Monday (Easter on 31 March, in a leap year) |
        | cal-018 | 2024-02-13 | is not   | no Carnival Tuesday                                     |
        | cal-019 | 2024-02-14 | is       | Ash Wednesday taken as a holiday                        |
        | cal-020 | 2024-03-28 | is       | Maundy Thursday taken as a holiday                      |
        | cal-021 | 2024-03-29 | is not   | no Good Friday                                          |
        | cal-022 | 2024-04-01 | is       | Easter Monday taken as a holiday                        |
        | cal-023 | 2024-05-30 | is not   | no Corpus Christi                                       |
        | cal-024 | 2001-02-26 | is not   | no Carnival in the first year (Easter on 15 April)      |
        | cal-025 | 2008-02-04 | is not   | a wrong Carnival for the earliest Easter, 23 March      |
        | cal-026 | 2038-06-24 | is not   | a wrong Corpus Christi for the latest Easter, 25 April  |
        | cal-027 | 2049-04-16 | is not   | Easter a week late, on 25 April instead of the 18th     |
        | cal-028 | 2076-04-17 | is not   | Easter a week late, on 26 April instead of the 19th     |
        | cal-029 | 2099-06-11 | is not   | no Corpus Christi in the last year (Easter on 12 April) |

    @derived
    Scenario Outline: A day on which only the exchange closes is still a Dia Útil
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <business> a business day

      Examples:
        | id      | date       | business | catches                                            |
        | cal-030 | 2024-12-24 | is       | Christmas Eve taken as a banking holiday           |
        | cal-031 | 2023-12-29 | is       | the year's last weekday taken as a banking holiday |
        | cal-032 | 2021-01-25 | is       | São Paulo's city holiday taken as national         |
        | cal-033 | 2021-07-09 | is       | São Paulo's state holiday taken as national        |
        | cal-034 | 2019-11-20 | is       | 20 November taken as national while it was local   |
        | cal-035 | 2014-06-12 | is       | the World Cup closure taken as national            |

    @derived
    Scenario Outline: Counting Dias Úteis
      Given the period starts on <start>
      And the period ends before <before>
      When the business days are counted
      Then the count is <count>

      Examples:
        | id      | start      | before     | count | catches                                         |
        | cal-036 | 2024-06-11 | 2024-06-11 | 0     | an empty period counted as one day              |
        | cal-037 | 2024-06-14 | 2024-06-15 | 1     | the last date counted instead of the first      |
        | cal-038 | 2013-06-22 | 2013-06-23 | 0     | a count other than zero inside a weekend        |
        | cal-039 | 2022-09-01 | 2022-10-01 | 21    | a day lost when the period ends on a Saturday   |
        | cal-040 | 2024-11-17 | 2024-11-20 | 2     | a day lost or gained when both dates are closed |
        | cal-041 | 2024-05-30 | 2024-06-03 | 1     | a holiday counted because it is the first date  |
        | cal-042 | 2025-02-28 | 2025-03-06 | 2     | Carnival taken as one day or as three           |
        | cal-043 | 2024-12-20 | 2025-01-03 | 8     | trading days counted in late December           |
        | cal-044 | 2024-01-01 | 2025-01-01 | 253   | 252 days assumed for every year                 |
        | cal-045 | 2079-04-17 | 2079-04-24 | 4     | Good Friday on 21 April taken off twice         |
        | cal-046 | 2001-01-01 | 2099-12-31 | 24815 | a holiday missing or added in any year          |

    @derived
    Scenario Outline: Shifting by Dias Úteis
      Given the calendar is business
      And the date is <date>
      And the shift is <days> days
      When the date is shifted
      Then the resulting date is <result>

      Examples:
        | id      | date       | days | result     | catches                                               |
        | cal-047 | 2024-06-11 | 0    | 2024-06-11 | a shift of zero that moves an open day                |
        | cal-048 | 2024-06-14 | 1    | 2024-06-17 | a shift that lands on a weekend                       |
        | cal-049 | 2016-11-02 | -1   | 2016-11-01 | a holiday rolled back before the count starts         |
        | cal-050 | 2016-11-02 | 1    | 2016-11-03 | a holiday rolled forward before the count starts      |
        | cal-051 | 2025-03-05 | -1   | 2025-02-28 | only one day of Carnival skipped going back           |
        | cal-052 | 2025-04-17 | 1    | 2025-04-22 | a stop inside Good Friday, the weekend and Tiradentes |
        | cal-053 | 2024-12-23 | 1    | 2024-12-24 | 24 December skipped                                   |
        | cal-054 | 2025-01-02 | -1   | 2024-12-31 | 31 December skipped                                   |
        | cal-055 | 2025-01-02 | 252  | 2026-01-02 | holidays missed in a long shift                       |

  @calendar.trading-day
  Rule: A trading day is a Dia Útil on which B3 holds a session
    There is no session on 24 December or on the year's last Dia Útil. B3 also closed for São
    Paulo's holidays: 25 January and 9 July until 2021 (but it opened on 9 July 2020), and 20
    November from 2006 to 2019. It closed on 12 June 2014 for the opening of the World Cup.

    @derived
    Scenario Outline: Sessions follow the national calendar
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <session> a trading day

      Examples:
        | id      | date       | session | catches                                                |
        | cal-056 | 2024-06-08 | is not  | a session on a Saturday                                |
        | cal-057 | 2025-03-04 | is not  | a session on Carnival Tuesday                          |
        | cal-058 | 2025-03-05 | is      | Ash Wednesday's short session taken as none            |
        | cal-059 | 2024-11-20 | is not  | a session on 20 November once it is a national holiday |

    @derived
    Scenario Outline: The two closures of late December
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <session> a trading day

      Examples:
        | id      | date       | session | catches                                               |
        | cal-060 | 2001-12-24 | is not  | a session on Christmas Eve in the first year          |
        | cal-061 | 2026-12-24 | is not  | a session on Christmas Eve in a recent year           |
        | cal-062 | 2022-12-23 | is      | a Saturday Christmas Eve moved to Friday              |
        | cal-063 | 2001-12-31 | is not  | a session on the last Dia Útil of the first year      |
        | cal-064 | 2024-12-30 | is      | 30 December closed although the 31st is a Dia Útil    |
        | cal-065 | 2024-12-31 | is not  | a session on the year's last Dia Útil                 |
        | cal-066 | 2022-12-30 | is not  | only the 31st closed, in a year when it is a Saturday |
        | cal-067 | 2023-12-29 | is not  | only the 31st closed, in a year when it is a Sunday   |
        | cal-068 | 2023-12-28 | is      | the year's last two Dias Úteis both closed            |

    @derived
    Scenario Outline: The closures for São Paulo
      Given the date is <date>
      When the date is looked up in the calendars
      Then it <session> a trading day

      Examples:
        | id      | date       | session | catches                                                  |
        | cal-069 | 2001-01-25 | is not  | a session on 25 January in the first year                |
        | cal-070 | 2021-01-25 | is not  | the 25 January closure ended a year early                |
        | cal-071 | 2022-01-25 | is      | the 25 January closure kept after 2021                   |
        | cal-072 | 2001-07-09 | is not  | a session on 9 July in the first year                    |
        | cal-073 | 2019-07-09 | is not  | the 9 July closure ended before 2020                     |
        | cal-074 | 2020-07-09 | is      | 9 July closed in the one year in which it traded         |
        | cal-075 | 2021-07-09 | is not  | the 9 July closure not resumed in 2021                   |
        | cal-076 | 2024-07-09 | is      | the 9 July closure kept, on its first weekday after 2021 |
        | cal-077 | 2003-11-20 | is      | 20 November closed on its last weekday before 2006       |
        | cal-078 | 2006-11-20 | is not  | the 20 November closure started a year late              |
        | cal-079 | 2019-11-20 | is not  | the 20 November closure ended a year early               |
        | cal-080 | 2020-11-20 | is      | the 20 November closure kept after 2019                  |
        | cal-081 | 2023-11-20 | is      | 20 November closed the year before it became national    |
        | cal-082 | 2014-06-12 | is not  | a session on the opening day of the World Cup            |
        | cal-083 | 2015-06-12 | is      | the closure of 2014 repeated every year                  |
        | cal-120 | 2013-06-12 | is      | the closure of 2014 applied to earlier years             |

    @derived
    Scenario Outline: Shifting by trading days
      Given the calendar is trading
      And the date is <date>
      And the shift is <days> days
      When the date is shifted
      Then the resulting date is <result>

      Examples:
        | id      | date       | days | result     | catches                                             |
        | cal-084 | 2024-12-23 | 0    | 2024-12-23 | a shift of zero that moves a session                |
        | cal-085 | 2024-12-23 | 1    | 2024-12-26 | a stop on 24 December                               |
        | cal-086 | 2024-12-26 | -1   | 2024-12-23 | a stop on 24 December going back                    |
        | cal-087 | 2024-12-24 | 1    | 2024-12-26 | a closed day rolled forward before the count starts |
        | cal-088 | 2024-12-31 | -1   | 2024-12-30 | a closed day rolled back before the count starts    |
        | cal-089 | 2023-12-28 | 1    | 2024-01-02 | a stop on the year's last Dia Útil, Friday the 29th |
        | cal-090 | 2026-12-30 | -6   | 2026-12-18 | Dias Úteis counted back through Christmas           |
        | cal-091 | 2021-01-04 | 246  | 2021-12-30 | a local closure missed in a long shift              |

  @calendar.as-of
  Rule: 20 November is a holiday only in what is computed from 26 December 2023 on
    The holiday was created in December 2023, for 2024 and later years. A calculation dated up to
    22 December 2023 treats every 20 November as a Dia Útil, as B3's prices of that day did. No case
    is computed on the three closed days that follow. A count beside a ticker is the one that turns
    B3's settlement rate of 2023-12-22 into its published PU.

    @derived
    Scenario Outline: Whether 20 November was known not to be a Dia Útil
      Given today is <today>
      And the date is <date>
      When the date is looked up in the calendars
      Then it <business> a business day

      Examples:
        | id      | today      | date       | business | catches                                          |
        | cal-092 | 2023-12-22 | 2024-11-20 | is       | today's holiday list applied to the past         |
        | cal-094 | 2023-12-26 | 2024-11-20 | is not   | the switch made a day late                       |
        | cal-095 | 2024-06-11 | 2023-11-20 | is       | the new holiday applied to 2023 once it is known |
        | cal-096 | 2023-12-22 | 2024-11-15 | is not   | the older holidays dropped with the new one      |

    @derived
    Scenario Outline: Whether 20 November was known to have no session
      Given today is <today>
      And the date is 2024-11-20
      When the date is looked up in the calendars
      Then it <session> a trading day

      Examples:
        | id      | today      | session | catches                                   |
        | cal-098 | 2023-12-26 | is not  | a session kept after the holiday is known |

    @derived
    Scenario Outline: The same period counted before and after the switch
      Given today is <today>
      And the period starts on <start>
      And the period ends before <before>
      When the business days are counted
      Then the count is <count>

      Examples:
        | id      | today      | start      | before     | count | catches                                                                         |
        | cal-099 | 2023-12-22 | 2023-12-22 | 2025-01-02 | 259   | a past count redone on today's calendar (DI1F25: 10.047% and 90628.93)          |
        | cal-100 | 2023-12-26 | 2023-12-22 | 2025-01-02 | 258   | the calendar chosen by the period's first date                                  |
        | cal-101 | none       | 2023-12-22 | 2025-01-02 | 258   | the old calendar used when no day is given                                      |
        | cal-102 | 2023-12-22 | 2024-01-02 | 2030-01-02 | 1507  | only the 20 November of 2024 put back                                           |
        | cal-150 | 2023-12-22 | 2023-12-22 | 2038-01-04 | 3524  | 20 November put back for the first years only (DI1F38: 10.452% and 24903.20)    |
        | cal-151 | 2023-12-22 | 2023-12-22 | 2025-01-15 | 268   | today's calendar in a count that ends in mid-month (DAPF25: 5.84% and 94142.36) |
        | cal-152 | 2023-12-22 | 2023-12-26 | 2025-01-02 | 258   | the new calendar used because the period starts on the day of the switch        |
        | cal-153 | 2023-12-01 | 2023-12-01 | 2025-01-02 | 274   | the holiday applied weeks before it was created                                 |

    @derived
    Scenario Outline: A shift over 20 November before and after the switch
      Given today is <today>
      And the calendar is business
      And the date is 2024-11-19
      And the shift is 1 days
      When the date is shifted
      Then the resulting date is <result>

      Examples:
        | id      | today      | result     | catches                                          |
        | cal-103 | 2023-12-22 | 2024-11-20 | a shift that ignores the date of the calculation |
        | cal-104 | 2023-12-26 | 2024-11-21 | a shift that stops on a known holiday            |

  @calendar.extraordinary-holiday
  Rule: An extraordinary holiday is neither a Dia Útil nor a trading day
    It is a closure declared outside the ordinary calendar, for its own date only. There has been
    none since 2001, so the dates here are made up.

    @derived
    Scenario Outline: An extraordinary holiday is not a Dia Útil
      Given the extraordinary holidays are <holidays>
      And the date is <date>
      When the date is looked up in the calendars
      Then it <business> a business day

      Examples:
        | id      | holidays               | date       | business | catches                              |
        | cal-105 | 2024-06-11             | 2024-06-11 | is not   | the declared holiday ignored         |
        | cal-106 | 2024-06-11             | 2024-06-12 | is       | the holiday extended to the next day |
        | cal-107 | 2024-06-11             | 2025-06-11 | is       | the holiday repeated every year      |
        | cal-108 | 2024-06-11, 2024-06-12 | 2024-06-12 | is not   | only the first of two holidays read  |

    @derived
    Scenario Outline: An extraordinary holiday has no session
      Given the extraordinary holidays are 2024-06-11
      And the date is <date>
      When the date is looked up in the calendars
      Then it <session> a trading day

      Examples:
        | id      | date       | session | catches                                   |
        | cal-109 | 2024-06-11 | is not  | the holiday applied to Dias Úteis only    |
        | cal-110 | 2024-06-10 | is      | the session before the holiday closed too |

    @derived
    Scenario Outline: A count leaves out extraordinary holidays
      Given the extraordinary holidays are <holidays>
      And the period starts on 2024-06-10
      And the period ends before 2024-06-17
      When the business days are counted
      Then the count is <count>

      Examples:
        | id      | holidays                           | count | catches                                        |
        | cal-111 | 2024-06-10                         | 4     | a holiday on the first date counted            |
        | cal-112 | 2024-06-17                         | 5     | a holiday on the uncounted last date taken off |
        | cal-113 | 2024-06-11, 2024-06-12, 2024-06-13 | 2     | a holiday of three days taken off as one       |
        | cal-114 | 2024-06-15                         | 5     | a holiday on a Saturday taken off              |
        | cal-115 | none                               | 5     | a holiday remembered from an earlier request   |

    @derived
    Scenario Outline: A count over months or years leaves out extraordinary holidays
      Given the extraordinary holidays are <holidays>
      And the period starts on <start>
      And the period ends before <before>
      When the business days are counted
      Then the count is <count>

      Examples:
        | id      | holidays                                       | start      | before     | count | catches                                                   |
        | cal-121 | 2024-06-11                                     | 2024-03-04 | 2024-10-15 | 157   | a holiday missed in a whole month inside the period       |
        | cal-122 | 2024-04-09, 2024-04-10, 2024-08-21             | 2024-03-04 | 2024-10-15 | 155   | one holiday taken off for each month that has any         |
        | cal-123 | 2024-03-04                                     | 2024-03-04 | 2024-10-15 | 157   | a holiday on the first date of a long period counted      |
        | cal-124 | 2024-10-14                                     | 2024-03-04 | 2024-10-15 | 157   | a holiday on the last counted date missed                 |
        | cal-125 | 2024-10-15                                     | 2024-03-04 | 2024-10-15 | 158   | a holiday on the uncounted end of a long period taken off |
        | cal-126 | 2024-03-01, 2024-06-11, 2024-10-16             | 2024-03-04 | 2024-10-15 | 157   | holidays outside the period, in its end months, taken off |
        | cal-127 | 2024-06-11, 2024-07-13, 2024-08-18             | 2024-03-04 | 2024-10-15 | 157   | holidays on a Saturday and a Sunday taken off             |
        | cal-128 | 2024-05-30, 2024-05-31                         | 2024-03-04 | 2024-10-15 | 157   | a holiday declared on Corpus Christi taken off twice      |
        | cal-129 | 2024-06-11                                     | 2022-03-15 | 2027-08-17 | 1360  | a holiday missed in a whole year, or repeated every year  |
        | cal-130 | 2022-09-13, 2024-06-11, 2024-06-12, 2027-02-23 | 2022-03-15 | 2027-08-17 | 1357  | one holiday taken off for each year that has any          |
        | cal-131 | 2022-03-15, 2027-08-16                         | 2022-03-15 | 2027-08-17 | 1359  | holidays on the first and last counted dates missed       |
        | cal-132 | 2025-05-13, 2027-08-17                         | 2022-03-15 | 2027-08-17 | 1360  | a holiday on the uncounted end, years ahead, taken off    |
        | cal-133 | 2022-03-14, 2025-05-13, 2027-08-18, 2028-03-14 | 2022-03-15 | 2027-08-17 | 1360  | holidays before and after a period of years taken off     |
        | cal-134 | 2023-07-15, 2025-05-13                         | 2022-03-15 | 2027-08-17 | 1360  | a Saturday holiday taken off a whole year                 |
        | cal-149 | 2013-06-11                                     | 2001-02-05 | 2024-10-15 | 5951  | a holiday missed in a count over decades                  |

    @derived
    Scenario Outline: A shift by Dias Úteis skips extraordinary holidays
      Given the extraordinary holidays are <holidays>
      And the calendar is business
      And the date is <date>
      And the shift is <days> days
      When the date is shifted
      Then the resulting date is <result>

      Examples:
        | id      | holidays               | date       | days | result     | catches                                        |
        | cal-116 | 2024-06-14, 2024-06-17 | 2024-06-13 | 1    | 2024-06-18 | a stop inside a holiday that spans a weekend   |
        | cal-117 | 2024-05-31             | 2024-06-03 | -1   | 2024-05-29 | Corpus Christi dropped when a holiday is added |

      Examples:
        | id      | holidays                                       | date       | days  | result     | catches                                                               |
        | cal-135 | 2024-06-11                                     | 2024-05-20 | 30    | 2024-07-03 | a holiday missed in a long shift                                      |
        | cal-136 | 2024-06-11                                     | 2024-07-10 | -30   | 2024-05-27 | a holiday missed in a long shift back                                 |
        | cal-137 | 2024-11-12, 2025-01-10, 2025-01-13             | 2024-11-04 | 45    | 2025-01-15 | a stop on holidays at the end of a long shift                         |
        | cal-138 | 2024-12-06, 2024-12-09, 2025-01-21             | 2025-02-12 | -45   | 2024-12-04 | a stop on holidays at the end of a long shift backwards               |
        | cal-139 | 2024-03-04, 2024-04-13, 2024-05-14, 2024-09-10 | 2024-03-04 | 90    | 2024-07-12 | a day added for a holiday at the start, on a Saturday or past the end |
        | cal-140 | 2021-03-16, 2022-09-13, 2024-06-11             | 2021-01-04 | 1000  | 2024-12-31 | holidays missed in a shift over years                                 |
        | cal-141 | 2021-03-16, 2022-09-13, 2024-06-11             | 2024-12-16 | -1000 | 2020-12-17 | holidays missed in a shift back over years                            |

    @derived
    Scenario Outline: A shift by trading days skips extraordinary holidays
      Given the extraordinary holidays are <holidays>
      And the calendar is trading
      And the date is <date>
      And the shift is <days> days
      When the date is shifted
      Then the resulting date is <result>

      Examples:
        | id      | holidays               | date       | days | result     | catches                                         |
        | cal-118 | 2024-12-26             | 2024-12-23 | 1    | 2024-12-27 | a stop on Christmas Eve or on the added holiday |
        | cal-119 | 2024-06-11, 2024-06-12 | 2024-06-13 | -2   | 2024-06-07 | the holidays counted going back                 |

      Examples:
        | id      | holidays                                       | date       | days  | result     | catches                                                               |
        | cal-142 | 2024-06-11                                     | 2024-05-20 | 30    | 2024-07-03 | a holiday missed in a long shift                                      |
        | cal-143 | 2024-06-11                                     | 2024-07-10 | -30   | 2024-05-27 | a holiday missed in a long shift back                                 |
        | cal-144 | 2024-11-12, 2025-01-14, 2025-01-15             | 2024-11-04 | 45    | 2025-01-17 | a stop on holidays at the end of a long shift                         |
        | cal-145 | 2024-12-04, 2024-12-05, 2025-01-21             | 2025-02-12 | -45   | 2024-12-02 | a stop on holidays at the end of a long shift backwards               |
        | cal-146 | 2024-03-04, 2024-04-13, 2024-05-14, 2024-09-10 | 2024-03-04 | 90    | 2024-07-12 | a day added for a holiday at the start, on a Saturday or past the end |
        | cal-147 | 2021-03-16, 2022-09-13, 2024-06-11             | 2021-01-04 | 1000  | 2025-01-13 | holidays missed in a shift over years                                 |
        | cal-148 | 2021-03-16, 2022-09-13, 2024-06-11             | 2024-12-16 | -1000 | 2020-12-07 | holidays missed in a shift back over years                            |
