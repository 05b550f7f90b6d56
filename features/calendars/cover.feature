Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2025-12-30
    And the extraordinary holidays are 2025-12-09, 2025-12-10, 2025-12-11, 2025-12-12, 2025-12-14, 2025-12-15, 2025-12-16, 2025-12-17, 2025-12-19, 2025-12-22, 2025-12-23, 2025-12-24, 2025-12-26, 2025-12-29, 2025-12-30, 2079-06-14, 2025-12-23
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-001 | a closure by a year's end; a closure around an ordinary holiday |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it <business_day> a business day
    And it <trading_day> a trading day

    Examples:
      | id        | date       | business_day | trading_day | catches                        | extraordinary_holidays         |
      | cal-C-002 | 2025-12-30 | is           | is          | extraordinary_holidays ignored | none                           |
      | cal-C-003 | 2028-02-26 | is not       | is not      | beside or across 29 February   | 2029-08-02, 2029-06-05, 2029-04-04, 2029-01-31, 2028-11-30, 2028-09-27, 2028-07-28, 2028-05-30, 2028-03-28, 2028-03-03, 2029-07-04, 2029-05-04, 2029-03-05, 2029-01-02, 2028-10-27, 2028-08-28, 2028-06-29, 2028-04-28, 2028-03-06, 2028-03-02 |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-004
    Given today is <as_of>
    And the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | as_of      | date       | extraordinary_holidays         | catches                        |
      | cal-C-004 | 2023-12-22 | 2024-11-20 | 2001-02-14, 2024-11-19, 2024-11-20, 2024-11-20, 2024-11-21, 2024-11-25, 2024-11-20 | a holiday that later became an ordinary one; a holiday just after date with as_of given |
      | cal-C-005 | none       | 2028-07-03 | 2029-12-03, 2029-09-28, 2029-07-31, 2029-06-01, 2029-04-02, 2029-01-29, 2028-11-28, 2028-09-25, 2028-07-26, 2028-07-03, 2029-10-30, 2029-08-29, 2029-07-02, 2029-05-02, 2029-03-01, 2028-12-28, 2028-10-25, 2028-08-24, 2028-07-04, 2028-06-30 | a closure across a month's end; the first of many holidays tells |
      | cal-C-006 | none       | 2026-02-26 | 2026-02-04, 2026-02-05, 2026-02-06, 2026-02-09, 2026-02-09, 2026-02-10, 2026-02-11, 2026-02-12, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23, 2026-02-24, 2026-02-25, 2026-02-26, 2079-08-09, 2026-02-20 | a closure of nearly a fortnight; a closure just after a closed weekday |
      | cal-C-007 | none       | 2024-12-24 | 2024-12-25, 2024-12-24, 2024-11-11, 2024-09-12, 2024-07-16, 2024-05-16, 2024-03-15, 2024-01-15, 2023-11-13, 2023-09-12, 2024-12-24, 2024-12-23, 2024-10-11, 2024-08-14, 2024-06-17, 2024-04-16, 2024-02-15, 2023-12-13, 2023-10-11, 2023-08-11 | the last of many holidays tells; a holiday that tells on a day with no session |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-008
    Given the period starts on <start>
    And the period ends before 2023-12-29
    And today is 2023-12-27
    And the extraordinary holidays are 2023-12-20, 2023-12-21, 2023-12-19, 2079-06-14, 2023-12-26, 2023-12-27, 2023-12-22, 2024-01-02, 2024-02-14, 2023-12-28
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | business_days | catches                |
      | cal-C-008 | 2023-12-25 | 0             | the first of two twins |
      | cal-C-009 | 2023-12-18 | 1             | start ignored          |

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
      | cal-C-010 | 2011-04-23 | 2011-04-23 | 2011-04-23 | 2011-04-15, 2011-04-18, 2011-04-19, 2011-04-20, 2011-04-25, 2011-04-26, 2011-04-27 | start just after Good Friday   |
      | cal-C-011 | 2008-11-19 | 2008-11-19 | none       | 2008-11-20, 2008-11-18         | end just before 20 November; start just before 20 November |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-012
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-012 | 2027-05-26 | 2076-09-05 | 2027-05-26 | 12334         | 2076-09-03, 2076-09-01, 2076-08-31, 2076-08-27, 2067-05-06, 2040-12-21, 2076-09-02, 2076-09-01, 2076-08-28, 2076-08-26, 2067-05-05, 2038-01-04 | start just before Corpus Christi |
      | cal-C-013 | 2026-12-31 | 2038-04-22 | none       | 2828          | 2038-05-02, 2027-02-08, 2038-04-26, 2027-01-04, 2038-04-20 | end just before Good Friday; start just before New Year's Day |
      | cal-C-014 | 2012-06-08 | 2057-03-05 | none       | 11205         | 2012-06-13, 2012-06-18, 2057-02-23, 2057-02-26, 2057-02-27, 2057-02-28, 2057-03-01, 2057-03-02, 2057-03-07 | start just after Corpus Christi |
      | cal-C-015 | 2013-11-20 | 2014-07-09 | none       | 148           | 2014-07-04, 2014-05-30, 2014-05-23, 2013-11-20, 2014-06-19, 2014-05-28, 2014-05-21, 2013-11-19, 2014-06-03, 2014-05-27, 2013-11-26, 2013-11-18 | start on 20 November; end on a holiday of São Paulo |
      | cal-C-016 | 2010-02-16 | 2059-05-30 | none       | 12347         | 2059-06-03, 2059-05-28, 2059-05-23, 2010-02-11, 2059-05-30, 2059-05-27, 2028-12-28 | end just after Corpus Christi  |
      | cal-C-017 | 2012-08-30 | 2035-12-22 | none       | 5825          | 2035-07-17, 2035-07-24, 2035-07-31, 2035-08-07, 2035-08-14, 2035-08-21, 2035-08-28, 2035-09-04, 2035-09-12, 2035-09-19, 2035-09-26, 2035-10-03, 2035-10-10, 2035-10-18, 2035-10-25, 2035-11-01, 2035-11-09, 2035-11-19, 2035-12-19, 2035-12-21 | end on a closed day, taken for the session after; end just before a day with no session |
      | cal-C-018 | 2021-07-09 | 2023-06-07 | none       | 477           | 2079-06-14, 2023-06-13, 2023-06-12, 2023-06-09, 2023-06-07, 2023-06-06, 2023-06-02, 2021-07-09, 2021-07-07, 2021-07-05 | end just before Corpus Christi; start on a holiday of São Paulo |
      | cal-C-019 | 2018-12-29 | 2068-04-10 | none       | 12345         | 2018-12-24, 2037-11-09, 2068-04-03, 2068-04-07, 2068-04-08, 2068-04-09, 2068-04-10, 2068-04-14 | start on a closed day, taken for the session after; start just before a day with no session |
      | cal-C-020 | 2024-03-29 | 2025-03-04 | none       | 220           | 2025-03-13, 2025-03-11, 2025-03-10, 2025-03-07, 2025-03-06, 2025-03-05, 2025-02-28, 2025-02-26, 2025-01-20, 2025-01-13, 2025-01-06, 2024-12-27, 2024-12-19, 2024-12-12, 2024-12-05, 2024-11-28, 2024-11-21, 2024-11-12, 2024-11-05, 2024-10-29 | start on Good Friday; end just after Carnival |
      | cal-C-021 | 2003-01-01 | 2003-05-01 | none       | 74            | 2003-05-02, 2003-04-28, 2003-01-07, 2003-01-03, 2002-12-30, 2003-04-30, 2003-01-08, 2003-01-06, 2003-01-02, 2001-02-14 | end on an ordinary holiday     |
      | cal-C-022 | 2005-02-10 | 2005-03-25 | none       | 29            | 2005-03-24, 2005-03-28, 2005-03-24, 2005-02-14, 2001-02-18, 2001-02-14 | end on Good Friday             |
      | cal-C-023 | 2012-06-19 | 2049-06-19 | none       | 9271          | 2049-11-09, 2049-11-01, 2049-10-25, 2049-10-18, 2049-10-08, 2049-10-01, 2049-09-24, 2049-09-17, 2049-09-10, 2049-09-02, 2049-08-26, 2049-08-19, 2049-08-12, 2049-08-05, 2049-07-29, 2049-07-22, 2049-07-15, 2049-06-16, 2049-06-15, 2048-12-24 | end 37 years after start, on a closed day; just after a holiday that follows the Easter of 2049 |
      | cal-C-024 | 2014-03-03 | 2063-06-14 | none       | 12343         | 2014-02-28, 2014-03-05, 2014-03-06, 2014-03-09, 2020-12-28, 2063-06-08, 2063-06-12, 2063-06-13, 2063-06-15, 2063-06-18, 2063-06-20 | end on Corpus Christi          |
      | cal-C-025 | 2011-04-21 | 2060-07-31 | none       | 12350         | 2011-04-25, 2011-04-26, 2011-04-26, 2011-06-23, 2011-04-26 | start just before Good Friday  |
      | cal-C-026 | 2002-10-12 | 2008-03-24 | none       | 1360          | 2002-10-10, 2002-10-11, 2002-10-14, 2002-10-16, 2002-10-18, 2004-01-19, 2005-12-09 | just after a holiday that follows the Easter of 2008 |
      | cal-C-027 | 2024-02-28 | 2024-02-29 | 2023-12-27 | 0             | 2024-03-04, 2024-02-29, 2024-02-26, 2024-03-01, 2024-02-28, 2024-02-14 | end on 29 February             |
      | cal-C-028 | 2018-08-01 | 2026-11-23 | none       | 2079          | 2001-02-14, 2018-07-27, 2018-07-30, 2018-07-31, 2018-08-01, 2018-08-02, 2018-08-03, 2018-08-06, 2026-11-16, 2026-11-19, 2026-11-23, 2026-11-16 | end just after 20 November     |
      | cal-C-029 | 2012-11-21 | 2062-03-04 | none       | 12349         | 2001-02-14, 2012-11-22, 2012-11-26, 2023-12-28, 2024-01-02, 2062-03-03, 2062-03-06, 2062-03-12 | start just after 20 November   |
      | cal-C-030 | 2016-12-30 | 2031-09-03 | 2016-12-30 | 3679          | 2031-09-01, 2024-11-20, 2016-12-28, 2031-08-29, 2017-01-02, 2001-02-14 | a holiday that later became an ordinary one |
      | cal-C-031 | 2017-07-31 | 2054-07-31 | none       | 9267          | 2054-02-03, 2017-08-02, 2017-08-01, 2017-07-28, 2017-08-03, 2017-08-02, 2017-07-31, 2006-03-28 | end 37 years after start, on an open day |
      | cal-C-032 | 2008-02-01 | 2010-02-01 | none       | 499           | 2008-01-28, 2008-01-29, 2008-01-30, 2008-01-31, 2008-02-01, 2008-02-06, 2008-02-07 | end 2 years after start, on an open day |
      | cal-C-033 | 2014-10-14 | 2015-10-14 | 2023-12-27 | 244           | 2014-10-15, 2014-10-16, 2014-10-17, 2014-11-19, 2015-03-05, 2015-10-07, 2015-10-13, 2015-10-14, 2015-10-15, 2024-11-20 | end 1 years after start, on an open day |
      | cal-C-034 | 2022-03-02 | 2038-06-26 | none       | 4086          | 2038-06-25, 2022-03-02, 2038-06-28, 2022-02-25, 2038-06-25, 2001-02-14 | just after a holiday that follows the Easter of 2038 |
      | cal-C-035 | 2027-02-08 | 2076-04-20 | none       | 12320         | 2027-02-11, 2026-12-17, 2026-11-26, 2026-11-04, 2026-10-13, 2026-09-21, 2026-08-28, 2027-01-04, 2026-12-10, 2026-11-18, 2026-10-27, 2026-10-05, 2026-09-14, 2026-08-21, 2026-12-24, 2026-12-03, 2026-11-11, 2026-10-20, 2026-09-28, 2026-09-04 | just after a holiday that follows the Easter of 2076 |
      | cal-C-036 | 2024-02-28 | 2026-02-28 | 2023-12-27 | 501           | 2026-02-27, 2024-02-29, 2024-02-26, 2024-03-01, 2024-02-28, 2024-02-14 | end 2 years after start, on a closed day |
      | cal-C-037 | 2024-02-29 | 2025-03-03 | none       | 241           | 2024-10-29, 2024-11-21, 2024-12-12, 2025-01-06, 2025-02-26, 2025-03-06, 2025-03-11, 2024-11-05, 2024-11-28, 2024-12-19, 2025-01-13, 2025-02-28, 2025-03-07, 2025-03-13, 2024-11-12, 2024-12-05, 2024-12-27, 2025-01-20, 2025-03-05, 2025-03-10 | start on 29 February           |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-038
    Given the date is 2028-02-28
    And the extraordinary holidays are 2028-02-25, 2028-02-28, 2028-02-28, 2028-03-01, 2028-03-02, 2028-03-06, 2079-06-14, 2079-06-22, 2028-03-06
    And the shift is 883 days
    And the calendar is <calendar>
    And today is 2023-12-29
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-038 | trading  | 2031-09-22     | the first of two twins |
      | cal-C-039 | business | 2031-09-15     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-040
    Given the date is 2028-02-28
    And the shift is 883 days
    And the calendar is business
    And today is 2023-12-29
    When the date is shifted
    Then the resulting date is 2031-09-10

    Examples:
      | id        | catches                        |
      | cal-C-040 | extraordinary_holidays ignored |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-041
    Given the calendar is <calendar>
    And the date is <date>
    And the shift is <days> days
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | date       | days  | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-041 | business | 2026-11-22 | 1000  | none       | 2030-12-16     | 2026-11-19, 2026-11-23, 2026-11-24, 2027-12-24, 2028-09-07, 2028-11-01, 2028-11-09, 2028-11-17, 2028-11-27, 2028-12-04, 2028-12-11, 2028-12-18, 2028-12-26, 2029-01-03, 2029-01-10, 2029-01-17, 2029-01-24, 2029-01-31, 2029-02-07, 2029-02-16 | date just after 20 November; beside 20 November after 2024 |
      | cal-C-042 | business | 2028-12-27 | 1000  | none       | 2032-12-30     | 2001-02-14, 2028-12-26, 2029-01-03, 2029-01-04, 2032-12-23, 2032-12-27, 2032-12-28, 2032-12-28, 2032-12-29, 2032-12-28 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |
      | cal-C-043 | business | 2025-04-21 | 1000  | none       | 2029-04-25     | 2021-04-27, 2025-04-15, 2025-04-16, 2025-04-17, 2025-04-22, 2025-04-23, 2025-04-24, 2025-04-25, 2025-04-30 | date just after Good Friday    |
      | cal-C-044 | business | 2023-06-08 | -627  | none       | 2020-11-26     | 2021-09-17, 2023-01-16, 2023-04-21, 2023-05-26, 2023-05-29, 2023-05-30, 2023-06-02, 2023-06-05, 2023-06-07, 2023-06-09, 2023-06-12, 2023-06-13, 2023-06-14, 2023-06-15 | date on Corpus Christi         |
      | cal-C-045 | business | 2025-01-01 | 363   | none       | 2026-06-25     | 2025-01-03, 2025-01-06, 2025-01-07, 2025-01-08, 2025-01-09, 2025-01-10, 2025-01-13, 2026-05-28 | date on New Year's Day         |
      | cal-C-046 | trading  | 2024-02-29 | -4    | none       | 2024-01-29     | 2024-02-22, 2024-02-27, 2024-02-26, 2024-02-23, 2024-02-22, 2024-02-21, 2024-02-20, 2024-02-19, 2024-02-15, 2024-02-14, 2024-02-09, 2024-02-08, 2024-02-07, 2024-02-06, 2024-02-05, 2024-02-01, 2024-01-31, 2024-01-30, 2024-01-26, 2001-02-14 | date on 29 February            |
      | cal-C-047 | business | 2027-03-26 | -1000 | none       | 2023-03-21     | 2027-03-18, 2027-03-19, 2027-03-22, 2027-03-22, 2027-03-23, 2027-03-24, 2027-03-25, 2027-03-22 | date on Good Friday            |
      | cal-C-048 | trading  | 2025-07-09 | -627  | none       | 2022-12-23     | 2025-07-09, 2025-07-07, 2025-07-03, 2023-12-28, 2025-07-08, 2025-07-04, 2024-12-24 | date on a holiday of São Paulo |
      | cal-C-049 | trading  | 2022-06-15 | 1000  | none       | 2026-06-22     | 2026-06-08, 2026-06-13, 2026-06-08 | date just before Corpus Christi |
      | cal-C-050 | trading  | 2024-11-20 | 883   | 2023-12-26 | 2028-06-13     | 2024-11-22                     | date on 20 November            |
      | cal-C-051 | trading  | 2026-06-05 | 645   | none       | 2029-01-11     | 2026-06-08, 2026-06-13, 2026-06-08 | date just after Corpus Christi |
      | cal-C-052 | trading  | 2028-09-30 | 1000  | 2023-12-22 | 2032-10-04     | 2029-01-02, 2030-12-24, 2030-12-25, 2032-12-15, 2032-12-16, 2032-12-17, 2032-12-30 | days at its most with date late in its period with calendar trading |
