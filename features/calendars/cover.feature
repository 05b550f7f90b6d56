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
    And the period ends before 2023-11-02
    And today is 2023-12-22
    And the extraordinary holidays are 2023-11-01, 2023-11-03, 2023-11-01, 2023-10-30, 2023-10-27, 2023-10-26, 2001-02-14
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | business_days | catches                |
      | cal-C-008 | 2023-10-31 | 1             | the first of two twins |
      | cal-C-009 | 2023-11-01 | 0             | start ignored          |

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
      | cal-C-010 | 2017-02-28 | 2017-02-28 | 2023-12-21 | 2017-02-23, 2017-02-24, 2017-03-01, 2024-11-20 | end on Carnival; end just after Carnival |
      | cal-C-011 | 2016-05-25 | 2016-05-25 | 2023-12-26 | 2016-05-27, 2016-05-25, 2016-05-24 | end just before Corpus Christi; start just before Corpus Christi |
      | cal-C-012 | 2002-03-28 | 2002-03-28 | none       | 2002-04-01, 2002-03-26, 2002-03-28, 2001-02-14, 2002-03-27 | end just before Good Friday; start just before Good Friday |
      | cal-C-013 | 2028-06-16 | 2028-06-16 | none       | 2028-06-19, 2028-06-14, 2028-06-16, 2028-06-13 | end just after Corpus Christi; start just after Corpus Christi |
      | cal-C-014 | 2024-02-29 | 2024-02-29 | none       | 2024-03-03, 2024-02-26, 2024-03-01, 2024-02-28 | end on 29 February; start on 29 February |
      | cal-C-015 | 2008-03-21 | 2008-03-21 | none       | 2008-03-24                     | start on Good Friday           |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-016
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-016 | 2027-02-08 | 2076-04-20 | none       | 12312         | 2027-01-29, 2027-02-01, 2027-02-02, 2027-02-03, 2027-02-04, 2027-02-05, 2027-02-10, 2027-02-12, 2040-12-21, 2047-12-17, 2071-04-30, 2076-04-10, 2076-04-14, 2076-04-15, 2076-04-16 | end just after Good Friday; end just before an ordinary holiday |
      | cal-C-017 | 2008-12-31 | 2009-12-31 | 2023-12-21 | 247           | 2058-04-09, 2058-04-09, 2058-04-08, 2058-04-04, 2058-04-02, 2045-01-02, 2024-11-20, 2009-01-05, 2058-04-15, 2058-04-09, 2058-04-05, 2058-04-03, 2058-04-01, 2044-12-29, 2009-01-06, 2009-01-02 | end just before New Year's Day; start just before New Year's Day |
      | cal-C-018 | 2018-12-30 | 2049-06-19 | 2023-12-22 | 7633          | 2024-11-20, 2025-02-05, 2025-04-08, 2025-06-10, 2025-08-08, 2025-10-07, 2025-12-05, 2026-02-05, 2026-04-09, 2026-06-11, 2025-01-07, 2025-03-10, 2025-05-12, 2025-07-10, 2025-09-08, 2025-11-05, 2026-01-07, 2026-03-10, 2026-05-12, 2026-07-10 | a holiday that later became an ordinary one; start on a closed day, taken for the session after |
      | cal-C-019 | 2024-11-19 | 2026-11-19 | none       | 500           | 2024-11-19, 2024-11-14, 2024-11-19, 2024-11-14 | end just before 20 November; start just before 20 November |
      | cal-C-020 | 2009-11-23 | 2010-04-02 | none       | 88            | 2009-11-17, 2009-11-18, 2009-11-19, 2009-11-20, 2009-11-26, 2009-12-24 | start just after 20 November   |
      | cal-C-021 | 2010-06-22 | 2035-12-22 | none       | 6395          | 2031-12-26, 2010-06-22, 2010-06-18, 2031-12-23, 2010-06-22, 2010-06-23, 2010-06-21 | end on a closed day, taken for the session after; end just before a day with no session |
      | cal-C-022 | 2020-04-21 | 2020-05-03 | 2023-12-22 | 0             | 2020-01-16, 2020-03-23, 2020-01-02, 2020-03-09, 2020-04-29, 2020-02-20, 2020-04-27, 2020-02-06, 2020-04-23, 2020-01-23, 2020-03-30, 2020-01-09, 2020-03-16, 2020-04-30, 2020-03-02, 2020-04-28, 2020-02-13, 2020-04-24, 2020-01-30, 2020-04-22 | start on an ordinary holiday; end just after an ordinary holiday |
      | cal-C-023 | 2018-07-09 | 2026-11-22 | none       | 2095          | 2027-03-18, 2027-02-25, 2027-02-02, 2027-01-12, 2026-11-23, 2018-08-06, 2018-08-01, 2027-03-11, 2027-02-18, 2027-01-26, 2027-01-05, 2026-11-19, 2018-08-03, 2018-07-31, 2027-03-04, 2027-02-11, 2027-01-19, 2026-12-28, 2024-01-02, 2018-08-02 | end just after 20 November; start on a holiday of São Paulo |
      | cal-C-024 | 2019-02-28 | 2019-03-01 | none       | 0             | 2019-04-19, 2019-02-28, 2019-02-26, 2019-03-06, 2019-02-27, 2019-02-25, 2019-03-01, 2019-02-26 | end just before Carnival       |
      | cal-C-025 | 2005-02-14 | 2054-05-28 | none       | 12351         | 2022-02-25, 2022-02-25, 2005-02-22, 2005-02-16, 2022-02-25, 2022-02-24, 2005-02-18, 2005-02-14 | end on Corpus Christi          |
      | cal-C-026 | 2007-11-04 | 2008-02-07 | 2023-12-27 | 60            | 2024-11-20, 2008-02-12, 2008-02-10, 2008-02-08, 2008-02-07, 2008-02-06, 2008-02-04, 2008-01-31, 2007-11-05, 2007-11-04, 2007-11-01 | just after a holiday that follows the Easter of 2008 |
      | cal-C-027 | 2013-12-23 | 2021-01-25 | none       | 1775          | 2021-01-21, 2013-12-26, 2013-12-23, 2021-01-21, 2013-12-25, 2013-12-26, 2013-12-23 | end on a holiday of São Paulo  |
      | cal-C-028 | 2023-11-20 | 2073-01-23 | none       | 12313         | 2023-11-17, 2023-11-20, 2023-11-22, 2023-11-24, 2023-11-28, 2023-12-25, 2040-11-29, 2040-12-04, 2073-01-18, 2073-01-20 | start on 20 November           |
      | cal-C-029 | 2002-01-24 | 2038-03-11 | none       | 9056          | 2002-02-08, 2002-02-10, 2002-02-13, 2002-02-15, 2002-02-19, 2024-12-20, 2024-12-24, 2038-03-03, 2038-03-10 | just after a holiday that follows the Easter of 2038 |
      | cal-C-030 | 2016-03-26 | 2065-07-03 | none       | 12325         | 2063-11-13, 2063-11-09, 2063-11-07, 2063-11-05, 2063-10-31, 2063-10-29, 2063-10-25, 2063-10-23, 2063-10-19, 2063-10-17, 2063-10-15, 2063-10-10, 2063-10-08, 2063-10-04, 2063-10-02, 2063-09-12, 2063-09-10, 2018-01-25, 2016-03-28, 2016-03-24 | start just after Good Friday   |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-031
    Given the date is 2025-03-03
    And the shift is 1000 days
    And the calendar is <calendar>
    And today is 2023-12-29
    And the extraordinary holidays are 2029-03-02, 2029-03-01, 2025-03-05, 2025-02-26, 2029-03-02, 2029-02-28, 2025-02-28, 2029-03-02, 2025-11-10, 2025-02-27
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-031 | trading  | 2029-03-20     | the first of two twins |
      | cal-C-032 | business | 2029-03-09     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-033
    Given the date is 2025-03-03
    And the shift is 1000 days
    And the calendar is business
    And today is 2023-12-29
    When the date is shifted
    Then the resulting date is 2029-03-02

    Examples:
      | id        | catches                        |
      | cal-C-033 | extraordinary_holidays ignored |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-034
    Given the date is <date>
    And the shift is <days> days
    And the calendar is <calendar>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days  | calendar | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-034 | 2028-06-16 | 1000  | trading  | none       | 2032-07-21     | 2029-11-02, 2029-11-01, 2029-10-01, 2029-09-24, 2029-09-17, 2029-09-10, 2029-08-31, 2029-08-24, 2029-08-17, 2029-08-10, 2029-08-03, 2029-07-27, 2029-07-20, 2029-07-13, 2029-07-06, 2029-06-29, 2029-06-22, 2029-06-15, 2029-06-08, 2029-06-01 | date just after Corpus Christi; the last of many holidays tells |
      | cal-C-035 | 2027-01-01 | 1     | business | none       | 2027-01-05     | 2028-09-29, 2027-01-04, 2026-12-30, 2026-12-29, 2028-09-29, 2027-01-04, 2026-12-30, 2026-12-29 | date on New Year's Day; every holiday named twice with a holiday that changes date |
      | cal-C-036 | 2025-04-18 | 879   | business | none       | 2028-10-23     | 2025-04-10, 2025-04-11, 2025-04-14, 2025-04-15, 2025-04-16, 2025-04-17, 2025-04-22, 2028-04-17, 2079-06-14 | date on Good Friday; a closure of the longest |
      | cal-C-037 | 2028-06-15 | -1000 | business | 2023-12-21 | 2024-06-04     | 2024-08-22, 2024-09-17, 2024-08-16, 2024-09-11, 2028-08-21, 2024-09-05, 2028-08-16, 2024-08-30, 2024-09-25, 2024-08-26, 2024-09-19, 2024-08-20, 2024-09-13, 2028-08-22, 2024-09-09, 2028-08-18, 2024-09-03, 2024-11-20, 2024-08-28, 2024-09-23 | date on Corpus Christi; a holiday that later became an ordinary one |
      | cal-C-038 | 2025-11-21 | 879   | business | none       | 2029-06-12     | 2025-11-24, 2025-11-27, 2025-11-28, 2025-12-01, 2028-12-28, 2029-01-02, 2029-03-29 | date just after 20 November; beside 20 November after 2024 |
      | cal-C-039 | 2028-02-26 | -1000 | business | none       | 2024-02-29     | 2024-12-24, 2025-11-18, 2025-11-19, 2028-02-18, 2028-02-23 | beside or across 29 February; a holiday that tells on a day with no session |
      | cal-C-040 | 2024-11-20 | 879   | trading  | 2023-12-21 | 2028-06-08     | 2024-11-28, 2024-11-22, 2024-11-27, 2024-11-26 | date on 20 November; as_of that tells with several holidays |
      | cal-C-041 | 2028-06-14 | 1000  | business | none       | 2032-06-23     | 2028-06-16, 2028-06-19, 2028-06-20, 2028-06-21, 2028-06-22, 2028-06-23, 2029-11-01, 2032-06-28 | date just before Corpus Christi; days at its most with date late in its period with calendar business |
      | cal-C-042 | 2025-04-21 | 879   | trading  | none       | 2028-11-09     | 2028-05-02, 2027-12-23, 2025-05-02, 2025-04-28, 2025-04-25, 2025-04-24, 2025-04-23, 2025-04-22, 2021-04-30, 2021-04-29, 2021-04-28, 2021-04-27 | date just after Good Friday    |
      | cal-C-043 | 2024-02-29 | 691   | trading  | none       | 2026-12-11     | 2024-03-01, 2024-12-24, 2024-12-20, 2024-09-09, 2024-05-13, 2024-04-12, 2024-03-01, 2024-03-01 | date on 29 February            |
      | cal-C-044 | 2024-07-09 | 1000  | trading  | none       | 2028-07-19     | 2001-02-14, 2024-07-09, 2024-07-10, 2027-07-01, 2027-07-05 | date on a holiday of São Paulo |
