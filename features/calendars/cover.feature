Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2024-04-30
    And the extraordinary holidays are 2024-05-09, 2024-05-07, 2024-05-02, 2024-05-08, 2024-05-06, 2024-04-30, 2024-05-08, 2024-05-03, 2024-05-09, 2024-05-07, 2024-05-02, 2024-05-08, 2024-05-06, 2024-04-30, 2024-05-08, 2024-05-03
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-001 | a repeated holiday that tells; every holiday named twice with a holiday that changes trading_day |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is 2024-04-30
    When the date is looked up in the calendars
    Then it is a business day
    And it is a trading day

    Examples:
      | id        | catches                        |
      | cal-C-002 | extraordinary_holidays ignored |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-003
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | date       | as_of      | extraordinary_holidays         | catches                        |
      | cal-C-003 | 2025-04-29 | none       | 2025-01-17, 2025-01-24, 2025-01-31, 2025-02-07, 2025-04-08, 2025-04-09, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-28, 2025-04-29, 2025-04-30, 2079-06-14 | a closure of nearly a fortnight; extraordinary_holidays with surplus far off |
      | cal-C-004 | 2026-12-24 | none       | 2026-12-23, 2026-12-30, 2026-12-29, 2026-12-28, 2026-12-27, 2026-12-25, 2026-12-24, 2026-12-23, 2026-12-22 | a holiday that tells on a day with no session |
      | cal-C-005 | 2023-11-17 | 2024-06-11 | 2023-11-21, 2023-11-20, 2023-11-17, 2023-11-16, 2023-10-23, 2023-10-19, 2023-10-17, 2023-10-13, 2023-10-10, 2023-10-06, 2023-10-04, 2023-10-02, 2023-09-28, 2023-09-26, 2023-09-22, 2023-09-20, 2023-09-18, 2023-09-14, 2023-09-12, 2023-09-08 | a holiday just after date with as_of given; a holiday just before date with as_of given |
      | cal-C-006 | 2028-03-01 | none       | 2028-03-02, 2028-02-25, 2028-03-01, 2028-02-24 | beside or across 29 February   |
      | cal-C-007 | 2024-01-02 | none       | 2024-06-07, 2024-05-14, 2024-04-22, 2024-03-30, 2024-03-09, 2024-02-13, 2024-01-23, 2024-05-28, 2024-05-07, 2024-04-14, 2024-03-23, 2024-03-02, 2024-02-06, 2024-01-02, 2024-05-21, 2024-04-29, 2024-04-07, 2024-03-16, 2024-02-24, 2024-01-30 | the first of many holidays tells |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-008
    Given the period starts on <start>
    And the period ends before 2058-04-13
    And today is 2023-12-21
    And the extraordinary holidays are 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15, 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | business_days | catches                        |
      | cal-C-008 | 2008-12-31 | 12370         | start just before New Year's Day |
      | cal-C-009 | 2009-01-05 | 12369         | start ignored                  |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is 0

    Examples:
      | id        | start      | end        | as_of      | extraordinary_holidays         | catches                        |
      | cal-C-010 | 2017-02-28 | 2017-02-28 | 2023-12-21 | 2024-11-20, 2017-03-01, 2017-02-24, 2017-02-23 | end on Carnival; end just after Carnival |
      | cal-C-011 | 2016-05-25 | 2016-05-25 | 2023-12-26 | 2016-05-27, 2016-05-25, 2016-05-24 | end just before Corpus Christi; start just before Corpus Christi |
      | cal-C-012 | 2002-03-28 | 2002-03-28 | none       | 2002-04-02, 2002-04-01, 2002-03-28, 2002-03-27 | end just before Good Friday; start just before Good Friday |
      | cal-C-013 | 2028-06-16 | 2028-06-16 | none       | 2028-06-19, 2028-06-13, 2028-06-16, 2028-06-14 | end just after Corpus Christi; start just after Corpus Christi |
      | cal-C-014 | 2006-11-21 | 2006-11-21 | none       | 2006-11-21                     | end just after 20 November; start just after 20 November |
      | cal-C-015 | 2008-03-21 | 2008-03-21 | none       | 2008-03-24                     | end on Good Friday; start on Good Friday |
      | cal-C-016 | 2024-02-29 | 2024-02-29 | none       | 2024-02-28, 2024-02-29, 2024-03-01 | end on 29 February; start on 29 February |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-017
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-017 | 2007-12-22 | 2008-01-25 | 2023-12-27 | 21            | 2024-11-19, 2008-02-11, 2008-02-08, 2008-02-07, 2008-02-06, 2008-02-01, 2008-01-30, 2007-12-28, 2007-11-01, 2007-10-31, 2007-10-30, 2007-10-29, 2007-10-26, 2007-10-25, 2007-10-24 | end on a holiday of São Paulo  |
      | cal-C-018 | 2011-01-21 | 2011-09-08 | none       | 142           | 2011-01-19, 2011-01-25, 2011-08-19, 2011-08-24, 2011-08-30, 2011-09-02, 2011-09-08, 2011-01-20, 2011-04-18, 2011-08-22, 2011-08-25, 2011-08-31, 2011-09-05, 2011-01-21, 2011-08-18, 2011-08-23, 2011-08-26, 2011-09-01, 2011-09-06 | end just after an ordinary holiday |
      | cal-C-019 | 2012-08-27 | 2012-12-29 | none       | 81            | 2012-08-28, 2012-09-06, 2012-12-24, 2012-12-26 | end on a closed day, taken for the session after; end just before a day with no session |
      | cal-C-020 | 2027-02-08 | 2076-04-20 | none       | 12316         | 2076-04-16, 2031-01-02, 2027-02-15, 2027-02-11, 2027-02-10, 2027-02-05, 2027-02-04, 2027-02-03 | just after a holiday that follows the Easter of 2076; end at its most with start late in its period |
      | cal-C-021 | 2024-11-19 | 2025-11-19 | none       | 246           | 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-21, 2024-12-23, 2024-12-26, 2025-05-01, 2025-11-17, 2025-11-18, 2025-11-19, 2025-11-21 | end just before 20 November; start just before 20 November |
      | cal-C-022 | 2020-04-21 | 2020-06-11 | 2023-12-22 | 28            | 2020-01-16, 2020-02-06, 2020-03-02, 2020-03-23, 2020-04-23, 2020-04-28, 2020-01-02, 2020-01-23, 2020-02-13, 2020-03-09, 2020-03-30, 2020-04-24, 2020-04-29, 2020-01-09, 2020-01-30, 2020-02-20, 2020-03-16, 2020-04-22, 2020-04-27, 2020-04-30 | end on Corpus Christi; start on an ordinary holiday |
      | cal-C-023 | 2016-03-26 | 2018-03-26 | none       | 497           | 2063-09-12, 2063-09-10, 2018-03-23, 2018-01-02, 2016-03-28, 2016-03-24 | start just after Good Friday; end 2 years after start, on an open day |
      | cal-C-024 | 2019-12-30 | 2019-12-31 | none       | 0             | 2019-12-30, 2020-01-02, 2019-12-30, 2020-01-02 | end just before New Year's Day |
      | cal-C-025 | 2023-10-31 | 2023-11-02 | 2023-12-22 | 0             | 2023-11-03, 2023-10-31, 2023-10-27, 2023-10-26, 2023-11-01, 2023-10-30, 2023-10-26 | end on an ordinary holiday     |
      | cal-C-026 | 2015-07-09 | 2015-12-24 | none       | 113           | 2015-07-07, 2015-07-09, 2015-07-10, 2015-07-13, 2015-07-15, 2026-12-28 | start on a holiday of São Paulo |
      | cal-C-027 | 2013-11-20 | 2014-06-14 | none       | 139           | 2014-01-02, 2014-01-04, 2014-06-11, 2014-01-02, 2014-01-04, 2014-06-11 | start on 20 November           |
      | cal-C-028 | 2002-02-14 | 2038-03-11 | none       | 9042          | 2002-02-14, 2002-02-18, 2002-02-20, 2002-03-29, 2014-11-19, 2024-12-23, 2024-12-26, 2029-12-25, 2038-03-03, 2038-03-05, 2038-03-10, 2038-03-11, 2038-03-12 | just after a holiday that follows the Easter of 2038 |
      | cal-C-029 | 2007-12-22 | 2008-02-01 | 2023-12-27 | 24            | 2007-10-23, 2007-10-24, 2007-10-25, 2007-10-26, 2007-10-29, 2007-10-30, 2007-10-31, 2007-12-27, 2008-01-29, 2008-01-31, 2008-02-01, 2008-02-06, 2008-02-07, 2008-02-08, 2024-11-18 | end just before Carnival       |
      | cal-C-030 | 2018-12-30 | 2049-06-19 | 2023-12-22 | 7633          | 2024-11-20, 2025-04-08, 2025-08-08, 2025-12-05, 2026-04-09, 2025-01-07, 2025-05-12, 2025-09-08, 2026-01-07, 2026-05-12, 2025-02-05, 2025-06-10, 2025-10-07, 2026-02-05, 2026-06-11, 2025-03-10, 2025-07-10, 2025-11-05, 2026-03-10, 2026-07-10 | just after a holiday that follows the Easter of 2049 |
      | cal-C-031 | 2007-12-24 | 2008-02-07 | 2023-12-27 | 25            | 2024-11-19, 2008-02-11, 2008-02-08, 2008-02-07, 2008-02-06, 2008-02-01, 2008-01-30, 2007-12-28, 2007-11-01, 2007-10-31, 2007-10-30, 2007-10-29, 2007-10-26, 2007-10-25, 2007-10-24 | just after a holiday that follows the Easter of 2008 |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-032
    Given the date is 2025-03-03
    And the shift is -161 days
    And the calendar is <calendar>
    And today is 2023-12-29
    And the extraordinary holidays are 2025-02-26, 2025-02-27, 2025-02-28, 2025-02-28, 2025-03-05, 2025-11-10, 2029-02-28, 2029-03-01, 2029-03-02, 2025-02-28
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-032 | trading  | 2024-07-08     | the first of two twins |
      | cal-C-033 | business | 2024-07-10     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-034
    Given the date is 2025-03-03
    And the shift is -161 days
    And the calendar is business
    And today is 2023-12-29
    When the date is shifted
    Then the resulting date is 2024-07-15

    Examples:
      | id        | catches                        |
      | cal-C-034 | extraordinary_holidays ignored |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-035
    Given the extraordinary holidays are <extraordinary_holidays>
    And the calendar is <calendar>
    And the date is <date>
    And the shift is <days> days
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | date       | days  | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-035 | business | 2025-01-01 | -389  | none       | 2023-05-22     | 2024-01-02, 2024-11-08, 2024-11-11, 2024-11-12, 2024-11-13, 2024-11-14, 2024-11-18, 2024-11-19, 2024-11-22, 2024-11-25, 2024-11-26, 2024-11-27, 2024-11-28, 2024-11-29, 2024-12-02, 2024-12-05, 2024-12-06, 2024-12-24, 2025-01-03, 2025-01-20 | date on New Year's Day; a closure of nearly a fortnight |
      | cal-C-036 | business | 2028-11-20 | 1000  | none       | 2032-11-17     | 2031-05-02, 2031-06-12, 2031-08-02 | date on 20 November; days at its most with date late in its period with calendar business |
      | cal-C-037 | trading  | 2028-09-01 | -1000 | 2023-12-21 | 2024-08-21     | 2028-08-30, 2028-08-21, 2028-08-16, 2024-09-03, 2028-08-22, 2028-08-18, 2024-11-20 | a holiday that later became an ordinary one; as_of that tells with days negative |
      | cal-C-038 | trading  | 2028-06-14 | 1000  | none       | 2032-06-24     | 2029-11-01, 2031-12-24, 2029-11-01, 2031-12-24 | date just before Corpus Christi; every holiday named twice with a holiday that changes date |
      | cal-C-039 | trading  | 2024-12-25 | 1     | none       | 2025-01-03     | 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |
      | cal-C-040 | business | 2025-04-19 | -1000 | none       | 2021-04-16     | 2025-04-22, 2025-04-17, 2025-04-15, 2025-04-14, 2025-04-11, 2025-04-10, 2025-04-09, 2021-06-03, 2021-04-22 | date just after Good Friday    |
      | cal-C-041 | trading  | 2024-02-29 | 691   | none       | 2026-12-14     | 2001-02-14, 2024-02-27, 2024-02-28, 2024-02-29, 2024-03-01, 2024-03-04, 2024-04-13, 2024-05-14, 2024-09-10, 2024-12-23, 2024-12-26, 2025-01-01 | date on 29 February            |
      | cal-C-042 | trading  | 2025-11-21 | 879   | none       | 2029-06-19     | 2025-11-21, 2025-11-24, 2025-11-26, 2025-11-27, 2025-11-28, 2029-03-29 | date just after 20 November    |
      | cal-C-043 | business | 2027-08-31 | 1000  | 2023-12-21 | 2031-09-09     | 2031-07-24, 2031-07-22, 2031-07-18, 2029-04-02, 2027-09-01, 2027-08-30, 2031-07-23, 2031-07-21, 2031-07-17, 2027-09-02, 2027-08-31 | as_of that tells with several holidays |
      | cal-C-044 | trading  | 2028-02-26 | -1000 | none       | 2024-02-19     | 2024-11-20, 2024-12-26, 2027-03-15, 2027-12-24, 2027-12-27, 2028-02-21, 2028-02-24 | beside or across 29 February   |
      | cal-C-045 | trading  | 2028-06-15 | 593   | none       | 2030-11-04     | 2028-06-19, 2029-11-01, 2031-12-24 | date on Corpus Christi         |
      | cal-C-046 | trading  | 2025-04-18 | -161  | none       | 2024-08-14     | 2024-08-16, 2024-12-23, 2025-04-09, 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-17, 2025-04-22 | date on Good Friday            |
      | cal-C-047 | trading  | 2028-06-16 | 879   | none       | 2031-12-30     | 2031-02-26, 2031-04-11, 2031-02-26 | date just after Corpus Christi |
      | cal-C-048 | trading  | 2024-07-09 | 879   | none       | 2028-01-25     | 2001-02-14, 2024-07-10, 2027-07-01, 2027-07-05, 2027-11-16 | date on a holiday of São Paulo |
      | cal-C-049 | trading  | 2026-12-31 | -1    | none       | 2026-12-18     | 2027-01-04, 2026-12-30, 2026-12-28, 2026-12-23, 2026-12-21, 2026-12-30, 2026-12-29, 2026-12-24, 2026-12-22 | a closure of the longest with days at -1 |
      | cal-C-050 | trading  | 2024-11-22 | 1     | none       | 2024-12-04     | 2078-12-14, 2024-12-02, 2024-11-28, 2024-11-26, 2024-08-20, 2024-06-28, 2024-06-24, 2024-06-18, 2024-06-12, 2024-06-06, 2024-12-03, 2024-11-29, 2024-11-27, 2024-11-25, 2024-08-16, 2024-06-26, 2024-06-20, 2024-06-14, 2024-06-10, 2024-06-04 | a closure of the longest with days at 1 |
