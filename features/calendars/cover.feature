Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2026-12-24
    And the extraordinary holidays are 2026-12-30, 2026-12-27, 2026-12-24, 2026-12-18, 2026-12-29, 2026-12-25, 2026-12-23, 2026-12-28, 2026-12-24, 2026-12-22
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-001 | a holiday that tells on a day with no session |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the date is looked up in the calendars
    Then it <business_day> a business day
    And it <trading_day> a trading day

    Examples:
      | id        | date       | as_of      | business_day | trading_day | catches                        | extraordinary_holidays         |
      | cal-C-002 | 2026-12-24 | none       | is           | is not      | extraordinary_holidays ignored | 2026-12-30, 2026-12-27, 2026-12-26, 2026-12-18, 2026-12-29, 2026-12-25, 2026-12-23, 2026-12-28, 2026-12-26, 2026-12-22 |
      | cal-C-003 | 2024-11-20 | 2023-12-26 | is not       | is not      | the first of two twins         | 2024-11-22, 2024-11-21, 2024-11-19, 2024-11-18, 2024-10-22, 2024-09-23, 2024-08-23, 2024-07-25, 2024-06-26, 2024-05-27, 2024-04-25, 2024-03-26, 2024-02-26, 2024-01-24, 2023-12-22, 2023-11-23, 2023-10-23, 2023-09-21, 2023-08-22, 2023-07-24 |
      | cal-C-004 | 2024-11-20 | 2023-11-30 | is           | is          | as_of ignored                  | 2024-11-22, 2024-11-21, 2024-11-19, 2024-11-18, 2024-10-22, 2024-09-23, 2024-08-23, 2024-07-25, 2024-06-26, 2024-05-27, 2024-04-25, 2024-03-26, 2024-02-26, 2024-01-24, 2023-12-22, 2023-11-23, 2023-10-23, 2023-09-21, 2023-08-22, 2023-07-24 |
      | cal-C-005 | 2024-02-29 | none       | is           | is          | 29 February lost               | 2024-04-01, 2024-03-01, 2024-02-26, 2024-03-05, 2024-02-28 |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-006
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | date       | as_of      | extraordinary_holidays         | catches                        |
      | cal-C-006 | 2025-04-29 | none       | 2025-04-29, 2025-04-30, 2025-04-25, 2025-04-28, 2079-06-14, 2025-01-17, 2025-01-24, 2025-04-16, 2025-04-22, 2025-04-14, 2025-04-15, 2025-04-23, 2025-04-24, 2025-04-08, 2025-04-09, 2025-01-31, 2025-02-07, 2025-04-10, 2025-04-11 | a closure of the longest; a closure of nearly a fortnight |
      | cal-C-007 | 2028-03-01 | none       | 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02, 2028-02-24, 2028-02-25, 2028-03-01, 2028-03-02 | beside or across 29 February; a closure across a month's end |
      | cal-C-008 | 2024-11-20 | 2023-12-22 | 2001-02-14, 2024-11-13, 2024-11-14, 2024-11-15, 2024-11-18, 2024-11-19, 2024-11-20, 2024-11-21, 2024-11-25 | a holiday that later became an ordinary one; date on a closed day with several holidays |
      | cal-C-009 | 2026-01-02 | none       | 2026-01-02, 2026-06-03, 2026-10-01, 2027-02-03, 2027-06-08, 2026-03-03, 2026-07-03, 2026-11-03, 2027-03-08, 2027-07-07, 2026-04-01, 2026-08-03, 2026-12-03, 2027-04-07, 2027-08-05, 2026-05-05, 2026-09-01, 2027-01-05, 2027-05-07, 2027-09-03 | the first of many holidays tells |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on <start>
    And the period ends before 2058-04-13
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-010 | 2008-12-31 | 2023-12-21 | 12370         | 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15, 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15 | start just before New Year's Day; start on a day with no session, taken for the session before |
      | cal-C-011 | 2009-01-05 | 2023-12-21 | 12369         | 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15, 2009-01-02, 2009-01-05, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15 | start ignored                  |
      | cal-C-012 | 2009-01-05 | 2023-12-21 | 12370         | 2009-01-02, 2009-01-04, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15, 2009-01-02, 2009-01-04, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15 | extraordinary_holidays ignored |
      | cal-C-013 | 2009-01-05 | none       | 12346         | 2009-01-02, 2009-01-04, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15, 2009-01-02, 2009-01-04, 2009-01-06, 2024-11-20, 2058-04-11, 2058-04-15 | as_of ignored                  |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-014
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-014 | 2017-02-28 | 2017-02-28 | 2023-12-21 | 0             | 2024-11-20, 2017-02-24, 2017-03-03, 2017-02-23, 2017-03-01, 2017-02-21 | end on Carnival; start just after Carnival |
      | cal-C-015 | 2015-11-23 | 2015-11-23 | none       | 0             | 2015-12-01, 2015-11-26, 2015-11-20, 2015-11-30, 2015-11-24, 2015-11-18 | end just after 20 November; start just after 20 November |
      | cal-C-016 | 2014-04-21 | 2014-04-21 | 2023-12-27 | 0             | 2024-11-19, 2014-04-29, 2014-04-25, 2014-04-23, 2014-04-22, 2014-04-17, 2014-04-16, 2014-04-14, 2001-02-14 | end on an ordinary holiday     |
      | cal-C-017 | 2010-04-01 | 2010-04-01 | none       | 0             | 2010-03-27, 2010-03-29, 2010-03-30, 2010-03-31, 2010-04-01, 2010-04-05, 2010-04-07 | end just before Good Friday    |
      | cal-C-018 | 2002-11-20 | 2052-02-29 | none       | 12357         | 2053-10-16, 2053-09-15, 2053-08-15, 2053-07-18, 2053-06-20, 2053-05-19, 2053-04-18, 2053-03-20, 2053-02-14, 2053-01-17, 2052-12-19, 2052-11-14, 2052-10-14, 2052-09-13, 2052-08-15, 2052-07-12, 2052-06-14, 2052-05-17, 2052-04-15, 2052-03-01 | end on 29 February             |
      | cal-C-019 | 2027-02-16 | 2064-02-16 | none       | 9269          | 2027-02-15                     | end 37 years after start, on a closed day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-020
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    And today is <as_of>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-020 | 2022-12-31 | 2042-12-31 | none       | 5009          | 2042-12-24, 2022-12-29, 2023-01-04, 2022-12-27, 2023-01-02 | end 20 years after start, on an open day; end on a day with no session |
      | cal-C-021 | 2027-02-08 | 2076-04-20 | none       | 12314         | 2076-07-08, 2076-06-30, 2076-04-29, 2076-04-20, 2031-01-02, 2027-02-11, 2027-02-04, 2076-07-06, 2076-06-26, 2076-04-27, 2076-04-16, 2027-02-15, 2027-02-10, 2027-02-03, 2076-07-02, 2076-06-24, 2076-04-23, 2049-07-05, 2027-02-12, 2027-02-05 | a closure of nearly a fortnight; just after a holiday that follows the Easter of 2076 |
      | cal-C-022 | 2007-12-22 | 2008-05-22 | 2023-12-27 | 93            | 2024-11-14, 2008-02-06, 2008-01-31, 2008-01-28, 2007-12-26, 2007-10-30, 2007-10-26, 2007-10-24, 2007-10-22, 2008-02-07, 2008-02-01, 2008-01-30, 2007-12-27, 2007-11-01, 2007-10-29, 2007-10-25, 2007-10-23, 2001-02-14 | end on Corpus Christi; start on a closed day, taken for the session after |
      | cal-C-023 | 2012-09-07 | 2012-12-29 | none       | 71            | 2013-01-02, 2012-12-24, 2012-09-07, 2012-08-28, 2012-12-28, 2012-09-13, 2012-09-06, 2012-12-26, 2012-09-11, 2012-09-04 | into summer time               |
      | cal-C-024 | 2018-07-09 | 2053-07-09 | none       | 8764          | 2053-07-14, 2053-07-11, 2053-07-10, 2053-07-09, 2053-07-08, 2053-07-07, 2018-07-17, 2018-07-13, 2018-07-11, 2018-07-09, 2018-07-07, 2018-07-06, 2018-07-04 | end on a holiday of São Paulo; start on a holiday of São Paulo |
      | cal-C-025 | 2025-06-18 | 2055-06-18 | none       | 7507          | 2061-06-13, 2061-06-10, 2061-06-08, 2061-06-07, 2061-06-06, 2055-06-29, 2055-06-28, 2055-06-25, 2055-06-24, 2055-06-23, 2055-06-16, 2055-06-14, 2053-03-26, 2048-04-01, 2048-03-30, 2038-02-23, 2025-06-24, 2025-05-19, 2025-05-15, 2025-05-13 | end just after Corpus Christi; end 30 years after start, on an open day |
      | cal-C-026 | 2003-04-18 | 2049-02-28 | 2023-12-21 | 11516         | 2003-04-15, 2003-04-16, 2003-04-17, 2003-04-22, 2003-04-23, 2003-04-25, 2023-12-28, 2024-01-02, 2049-03-03, 2049-03-04, 2049-03-05, 2049-03-08, 2049-03-09, 2049-03-10 | start on Good Friday           |
      | cal-C-027 | 2024-11-19 | 2025-11-19 | none       | 243           | 2025-11-21, 2025-11-17, 2024-12-23, 2024-11-22, 2024-11-19, 2024-11-13, 2025-11-19, 2025-05-01, 2024-11-28, 2024-11-21, 2024-11-18, 2025-11-18, 2024-12-26, 2024-11-26, 2024-11-19, 2024-11-14 | end just before 20 November; start just before 20 November |
      | cal-C-028 | 2016-02-29 | 2064-12-26 | none       | 12231         | 2064-12-23, 2016-03-03, 2016-02-26, 2016-03-07, 2016-03-01 | start on 29 February; end just after an ordinary holiday |
      | cal-C-029 | 2013-03-28 | 2051-03-31 | none       | 9523          | 2013-03-25, 2013-03-26, 2013-04-02, 2051-03-20, 2051-03-24, 2051-03-27, 2051-03-28, 2051-03-29, 2051-04-03 | end on Good Friday             |
      | cal-C-030 | 2015-06-05 | 2017-06-05 | none       | 498           | 2017-06-07, 2017-06-01, 2017-05-31, 2015-06-09, 2015-06-05, 2015-06-04, 2015-06-02, 2015-05-29 | start just after Corpus Christi; end 2 years after start, on an open day |
      | cal-C-031 | 2026-12-27 | 2063-12-27 | none       | 9259          | 2001-02-14, 2026-12-23, 2026-12-24, 2026-12-28, 2026-12-29, 2026-12-30, 2027-01-04, 2050-12-07, 2063-12-21, 2063-12-26, 2079-06-14, 2050-12-07 | end 37 years after start, on an open day |
      | cal-C-032 | 2018-11-20 | 2053-11-20 | none       | 8772          | 2018-11-16, 2018-11-19, 2018-11-21, 2053-11-14, 2053-11-21 | end 35 years after start, on a closed day |
      | cal-C-033 | 2021-12-23 | 2059-12-23 | none       | 9516          | 2021-12-23, 2021-12-25, 2021-12-27, 2059-12-17, 2059-12-19, 2059-12-23, 2059-12-26 | end 38 years after start, on an open day |
      | cal-C-034 | 2005-10-12 | 2040-05-30 | 2003-10-07 | 8691          | 2005-10-10, 2005-10-13, 2005-10-17, 2011-07-11, 2040-05-25, 2040-05-29, 2040-05-30, 2040-06-01 | end just before Corpus Christi |
      | cal-C-035 | 2026-01-01 | 2043-01-01 | none       | 4256          | 2025-12-30, 2026-02-16, 2043-01-05, 2043-01-13, 2026-01-02, 2042-12-26, 2043-01-07, 2079-06-14, 2026-01-05, 2043-01-02, 2043-01-09, 2026-01-05 | end 17 years after start, on a closed day |
      | cal-C-036 | 2020-12-30 | 2056-12-30 | none       | 9016          | 2020-12-24, 2020-12-30, 2021-01-01, 2021-01-04, 2040-09-03, 2057-01-02 | end 36 years after start, on a closed day |
      | cal-C-037 | 2010-07-12 | 2029-07-12 | none       | 4766          | 2010-07-09, 2010-07-13, 2021-01-05, 2029-07-10, 2029-07-12, 2029-07-13, 2029-07-17, 2029-07-18, 2029-07-19, 2029-07-20, 2029-07-23, 2029-07-24, 2029-07-25 | end 19 years after start, on an open day |
      | cal-C-038 | 2002-04-29 | 2023-04-29 | none       | 5274          | 2023-05-02, 2023-04-28, 2002-05-07, 2002-05-03, 2002-05-01, 2002-04-30, 2002-04-26 | end 21 years after start, on a closed day |
      | cal-C-039 | 2008-07-07 | 2012-07-07 | none       | 1007          | 2008-07-06, 2008-07-11, 2012-07-04, 2012-07-07, 2012-07-11, 2012-07-12, 2012-07-13 | end 4 years after start, on a closed day |
      | cal-C-040 | 2004-12-22 | 2008-05-24 | none       | 849           | 2008-05-28, 2008-05-26, 2008-05-21, 2005-02-07, 2005-01-04, 2005-01-03, 2004-12-27, 2004-12-23, 2004-12-22, 2004-12-22 | just after a holiday that follows the Easter of 2008 |
      | cal-C-041 | 2011-01-31 | 2045-01-31 | none       | 8526          | 2011-01-25, 2023-01-02, 2045-01-30, 2045-02-01 | end 34 years after start, on an open day |
      | cal-C-042 | 2022-02-27 | 2058-02-27 | none       | 9000          | 2058-02-28, 2058-02-27, 2058-02-22, 2058-02-20, 2058-02-18, 2058-02-15, 2058-02-13, 2052-01-02, 2051-12-28, 2049-12-06, 2044-12-12, 2044-12-08, 2034-11-03, 2022-03-04, 2022-03-02, 2022-02-23, 2022-01-27, 2022-01-24, 2022-01-21 | end 36 years after start, on an open day |
      | cal-C-043 | 2013-07-11 | 2030-07-11 | none       | 4259          | 2030-07-23, 2030-07-19, 2030-07-17, 2030-07-15, 2030-07-12, 2030-07-05, 2013-08-26, 2013-07-15, 2013-07-12 | end 17 years after start, on an open day |
      | cal-C-044 | 2024-05-28 | 2044-05-28 | none       | 5012          | 2044-05-31, 2024-05-23, 2035-02-13 | end 20 years after start, on a closed day |
      | cal-C-045 | 2027-06-22 | 2060-06-22 | none       | 8265          | 2027-06-16, 2027-06-18, 2027-06-21, 2035-12-24 | end 33 years after start, on an open day |
      | cal-C-046 | 2005-01-23 | 2026-01-23 | none       | 5269          | 2005-01-18, 2005-01-19, 2005-01-21, 2005-01-25, 2005-01-27, 2005-03-15, 2026-01-21, 2026-01-23 | end 21 years after start, on an open day |
      | cal-C-047 | 2002-05-29 | 2021-05-29 | none       | 4771          | 2002-05-25, 2002-05-28, 2002-05-29, 2002-06-03, 2002-06-05, 2021-05-26, 2021-05-31, 2021-06-02, 2021-06-03, 2021-06-04, 2021-06-05, 2021-06-06, 2021-06-09, 2021-06-10 | end 19 years after start, on a closed day |
      | cal-C-048 | 2003-04-23 | 2049-03-04 | 2023-12-21 | 11514         | 2049-03-09, 2049-03-03, 2015-11-23, 2003-04-25, 2003-04-15, 2049-03-08, 2024-01-02, 2015-11-19, 2003-04-23, 2049-03-05, 2023-12-28, 2003-04-25, 2003-04-17 | just after a holiday that follows the Easter of 2049 |
      | cal-C-049 | 2009-10-31 | 2013-10-31 | none       | 1004          | 2009-10-30, 2009-11-04, 2013-10-28, 2013-10-31, 2013-11-04, 2013-11-05, 2013-11-06 | end 4 years after start, on an open day |
      | cal-C-050 | 2011-01-24 | 2014-01-24 | none       | 750           | 2011-03-10, 2011-02-02, 2011-01-27, 2011-01-21, 2011-01-17, 2011-01-11, 2011-01-05, 2010-12-30, 2010-12-24, 2010-12-20, 2011-02-04, 2011-01-31, 2011-01-25, 2011-01-19, 2011-01-13, 2011-01-07, 2011-01-03, 2010-12-28, 2010-12-22, 2010-12-16 | end 3 years after start, on an open day |
      | cal-C-051 | 2021-12-30 | 2023-12-30 | none       | 496           | 2021-12-24, 2021-12-28, 2021-12-30, 2022-01-03, 2022-09-14, 2023-10-02, 2023-12-26, 2023-12-28, 2024-01-02, 2024-01-04 | end 2 years after start, on a closed day |
      | cal-C-052 | 2002-01-29 | 2038-03-11 | none       | 9048          | 2038-03-12, 2038-03-05, 2024-12-26, 2002-03-29, 2002-02-14, 2002-02-06, 2002-01-25, 2038-03-11, 2038-03-03, 2024-12-23, 2002-02-20, 2002-02-08, 2002-02-05, 2001-02-14, 2038-03-10, 2029-12-25, 2014-11-19, 2002-02-18, 2002-02-07, 2002-01-28 | just after a holiday that follows the Easter of 2038 |
      | cal-C-053 | 2021-04-05 | 2059-04-05 | none       | 9514          | 2021-03-31, 2021-04-01, 2021-04-02, 2059-03-27, 2059-03-31, 2059-04-01, 2059-04-02, 2059-04-03, 2059-04-04, 2059-04-07 | end 38 years after start, on a closed day |
      | cal-C-054 | 2013-08-30 | 2043-08-30 | none       | 7516          | 2013-07-25, 2013-07-27, 2013-07-31, 2013-09-05, 2026-05-07, 2036-06-11, 2036-06-13, 2041-06-07, 2043-08-26, 2043-08-28, 2043-09-04, 2043-09-05, 2043-09-06, 2043-09-09, 2043-09-10, 2049-08-18, 2049-08-19, 2049-08-20, 2049-08-22, 2049-08-25 | end 30 years after start, on a closed day |
      | cal-C-055 | 2004-01-24 | 2038-01-24 | none       | 8526          | 2012-12-24, 2002-01-29, 2002-01-26, 2002-01-24 | end 34 years after start, on a closed day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-056
    Given the date is <date>
    And the shift is <days> days
    And the calendar is <calendar>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days  | calendar | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-056 | 2025-03-03 | -389  | trading  | 2023-11-30 | 2023-08-09     | 2025-02-26, 2025-03-03, 2025-02-28, 2025-02-28, 2025-03-05, 2025-11-10, 2029-02-28, 2029-03-01, 2029-03-02, 2025-02-28 | the first of two twins         |
      | cal-C-057 | 2025-03-03 | -389  | business | 2023-11-30 | 2023-08-14     | 2025-02-26, 2025-03-03, 2025-02-28, 2025-02-28, 2025-03-05, 2025-11-10, 2029-02-28, 2029-03-01, 2029-03-02, 2025-02-28 | calendar ignored               |
      | cal-C-058 | 2028-11-20 | 1000  | trading  | none       | 2032-12-10     | 2030-12-23, 2030-12-26, 2031-05-02, 2031-06-12, 2031-08-02, 2032-11-17, 2032-12-01, 2032-12-02, 2032-12-03, 2032-12-06, 2032-12-07, 2032-12-08, 2032-12-09 | the first of two twins         |
      | cal-C-059 | 2028-11-20 | 1000  | trading  | none       | 2032-12-13     | 2030-12-23, 2030-12-26, 2031-05-02, 2031-06-06, 2031-08-02, 2032-11-17, 2032-12-01, 2032-12-02, 2032-12-03, 2032-12-06, 2032-12-07, 2032-12-08, 2032-12-09 | extraordinary_holidays ignored |
      | cal-C-060 | 2027-02-08 | -1000 | business | 2027-02-08 | 2023-01-13     | 2025-07-22, 2025-08-20, 2025-09-18, 2025-10-17, 2025-11-17, 2025-12-17, 2026-01-19, 2026-02-19, 2026-03-20, 2026-04-22, 2026-05-22, 2026-06-23, 2026-07-22, 2026-08-20, 2026-09-21, 2026-10-21, 2026-11-23, 2026-12-22, 2027-01-22, 2027-02-11 | the first of two twins         |
      | cal-C-061 | 2027-02-08 | -1000 | business | 2023-11-30 | 2023-01-18     | 2025-07-22, 2025-08-20, 2025-09-18, 2025-10-17, 2025-11-17, 2025-12-17, 2026-01-19, 2026-02-19, 2026-03-20, 2026-04-22, 2026-05-22, 2026-06-23, 2026-07-22, 2026-08-20, 2026-09-21, 2026-10-21, 2026-11-23, 2026-12-22, 2027-01-22, 2027-02-11 | as_of ignored                  |
      | cal-C-062 | 2028-02-26 | -1000 | business | none       | 2024-02-28     | 2024-11-20, 2024-12-26, 2024-12-26, 2027-03-15, 2027-12-24, 2027-12-27, 2028-02-21, 2028-02-24, 2024-12-26, 2024-11-20, 2024-12-26, 2024-12-26, 2027-03-15, 2027-12-24, 2027-12-27, 2028-02-21, 2028-02-24, 2024-12-26 | 29 February lost; beside or across 29 February |
      | cal-C-063 | 2024-12-25 | 1     | trading  | none       | 2025-01-08     | 2024-12-23, 2024-12-24, 2024-12-26, 2024-12-27, 2024-12-30, 2025-01-02, 2025-01-03, 2025-01-06, 2025-01-07 | a date past a day with no session and then an extraordinary holiday; a date past an extraordinary holiday and then a day with no session |
      | cal-C-064 | 2027-01-25 | 1000  | trading  | none       | 2031-02-11     | 2030-02-07, 2030-02-06, 2030-02-05, 2027-02-08, 2027-02-01, 2027-01-28, 2027-01-26, 2027-01-22, 2027-01-20, 2027-01-19 | date on a holiday of São Paulo |
      | cal-C-065 | 2028-06-16 | 1000  | business | none       | 2032-06-22     | 2028-06-05, 2028-06-06, 2028-06-07, 2028-06-08, 2028-06-09, 2028-06-12, 2028-06-13, 2028-06-16, 2028-06-19, 2029-11-01, 2031-12-24, 2031-12-26, 2032-01-05, 2032-06-24, 2032-06-28 | date just after Corpus Christi; days at its most with date late in its period with calendar business |
      | cal-C-066 | 2025-01-01 | -1000 | business | none       | 2020-12-11     | 2025-01-20, 2025-01-03, 2024-12-24, 2024-12-06, 2024-12-05, 2024-12-02, 2024-11-29, 2024-11-28, 2024-11-27, 2024-11-26, 2024-11-25, 2024-11-22, 2024-11-19, 2024-11-18, 2024-11-14, 2024-11-13, 2024-11-12, 2024-11-11, 2024-11-08, 2024-01-02 | date on New Year's Day; a closure of nearly a fortnight |
      | cal-C-067 | 2022-06-16 | 703   | business | none       | 2025-04-15     | 2022-06-10, 2022-06-23, 2022-06-14, 2022-06-24, 2022-06-15, 2022-09-26, 2022-06-17, 2022-09-27, 2022-06-20, 2022-09-28, 2022-06-22, 2078-10-06 | date on Corpus Christi         |
      | cal-C-068 | 2028-06-14 | -1    | trading  | none       | 2028-06-02     | 2032-06-28, 2031-12-26, 2029-11-01, 2028-06-12, 2028-06-08, 2028-06-06, 2032-06-24, 2031-12-24, 2028-06-13, 2028-06-09, 2028-06-07, 2028-06-05 | date just before Corpus Christi; a closure of the longest with days at -1 |
      | cal-C-069 | 2028-04-14 | -1000 | trading  | none       | 2024-03-26     | 2001-02-14, 2026-10-30, 2026-11-03, 2026-11-04, 2026-11-05, 2028-04-03, 2028-04-03, 2028-04-04, 2028-04-05, 2028-04-06, 2028-04-07, 2028-04-10, 2028-04-12, 2028-04-17, 2028-04-18, 2028-04-19, 2028-04-20, 2028-04-03 | date on Good Friday            |
      | cal-C-070 | 2024-02-29 | 1000  | business | none       | 2028-03-07     | 2028-04-07, 2028-04-05, 2028-04-03, 2028-03-30, 2028-03-28, 2028-03-24, 2028-03-22, 2028-03-20, 2028-02-24, 2028-02-21, 2028-02-18, 2024-03-13, 2024-03-08, 2024-03-07, 2024-03-06, 2024-03-04, 2024-03-01, 2024-02-29, 2024-02-27, 2024-02-26 | date on 29 February            |
      | cal-C-071 | 2026-11-22 | -1000 | business | 2023-12-26 | 2022-11-23     | 2026-11-23, 2026-11-19, 2026-11-17, 2026-11-19, 2026-11-18 | date just after 20 November    |
      | cal-C-072 | 2023-11-16 | 703   | business | none       | 2026-09-08     | 2026-09-04, 2026-09-03, 2023-11-17, 2023-11-16 | 20 November taken as closed before 2024 |
      | cal-C-073 | 2028-09-08 | -1000 | trading  | 2023-12-21 | 2024-08-09     | 2028-09-06, 2028-09-01, 2028-08-21, 2025-06-26, 2024-08-20, 2024-08-15, 2024-08-12, 2028-09-05, 2028-08-30, 2028-08-18, 2024-11-20, 2024-08-19, 2024-08-14, 2028-09-04, 2028-08-22, 2028-08-16, 2024-09-03, 2024-08-16, 2024-08-13 | a holiday that later became an ordinary one |
      | cal-C-074 | 2027-08-31 | 1000  | business | 2023-12-21 | 2031-09-10     | 2031-07-23, 2031-07-21, 2031-07-17, 2029-03-29, 2027-09-02, 2027-08-31, 2027-08-27, 2031-07-22, 2031-07-18, 2031-07-16, 2027-09-06, 2027-09-01, 2027-08-30 | as_of that tells with several holidays |
      | cal-C-075 | 2024-05-28 | 1     | trading  | none       | 2024-06-10     | 2078-06-16, 2024-06-06, 2024-06-04, 2024-05-31, 2024-02-22, 2023-12-28, 2023-12-21, 2023-12-15, 2023-12-11, 2023-12-05, 2024-06-07, 2024-06-05, 2024-06-03, 2024-05-29, 2024-02-20, 2023-12-26, 2023-12-19, 2023-12-13, 2023-12-07, 2023-12-01 | a closure of the longest with days at 1 |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-076
    Given the extraordinary holidays are 2025-12-26, 2024-06-13, 2024-06-11, 2024-06-07, 2024-04-01, 2024-03-27, 2024-03-25, 2001-02-14, 2025-12-23, 2024-06-12, 2024-06-10, 2024-04-03, 2024-03-28, 2024-03-26, 2024-03-22
    And the calendar is trading
    And the date is 2024-04-01
    And the shift is 1 days
    When the date is shifted
    Then the resulting date is 2024-04-02

    Examples:
      | id        | catches                     |
      | cal-C-076 | date just after Good Friday |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-077
    Given today is <as_of>
    And the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | as_of      | start      | end        | business_days | extraordinary_holidays         | catches                        |
      | cal-C-077 | 2023-12-22 | 2024-01-02 | 2031-01-02 | 1750          | 2001-02-14, 2023-12-28, 2024-01-02, 2024-01-04, 2024-01-08, 2024-02-12, 2030-12-19, 2030-12-20, 2030-12-23, 2030-12-24, 2030-12-26, 2030-12-27, 2030-12-30, 2031-01-03, 2031-01-06, 2030-12-23 | end 7 years after start, on an open day |
      | cal-C-078 | none       | 2025-11-24 | 2054-11-24 | 7260          | 2054-11-23, 2054-11-19, 2001-02-14 | end 29 years after start, on an open day |
      | cal-C-079 | none       | 2018-09-05 | 2050-09-05 | 8015          | 2050-09-06, 2050-09-01, 2050-08-30, 2029-12-26 | end 32 years after start, on an open day |
      | cal-C-080 | none       | 2020-01-02 | 2036-01-02 | 4007          | 2036-01-02, 2035-12-28         | end 16 years after start, on an open day |
      | cal-C-081 | none       | 2003-12-31 | 2006-12-31 | 734           | 2007-01-02, 2005-04-11, 2005-04-07, 2005-04-04, 2005-04-01, 2005-03-28, 2005-03-24, 2005-03-21, 2005-03-18, 2005-03-14, 2005-03-10, 2005-03-07, 2005-02-28, 2005-02-24, 2005-02-21, 2005-01-06, 2005-01-03, 2004-12-30, 2004-01-06, 2004-01-02 | end 3 years after start, on a closed day |
      | cal-C-082 | 2023-12-22 | 2026-01-02 | 2031-01-02 | 1245          | 2024-01-02, 2024-01-07, 2024-02-12, 2025-12-26, 2025-12-30, 2026-01-02, 2030-12-19, 2030-12-20, 2030-12-23, 2030-12-24, 2030-12-26, 2030-12-27, 2030-12-30, 2031-01-02, 2031-01-03, 2031-01-06, 2031-01-08, 2031-01-10 | end 5 years after start, on an open day |
      | cal-C-083 | none       | 2005-07-05 | 2037-07-05 | 8025          | 2037-07-06, 2037-07-04, 2015-06-06, 2005-07-07, 2003-06-29 | end 32 years after start, on a closed day |
