Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2027-09-06
    And the extraordinary holidays are 2027-09-13, 2027-09-09, 2027-09-06, 2027-09-03, 2027-09-10, 2027-09-08, 2027-09-03
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-001 | extraordinary_holidays out of order; a run of holidays around an ordinary one |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it <business_day> a business day
    And it <trading_day> a trading day

    Examples:
      | id        | date       | extraordinary_holidays | business_day | trading_day | catches                        |
      | cal-C-002 | 2027-09-06 | none                   | is           | is          | extraordinary_holidays ignored |
      | cal-C-003 | 2028-02-28 | none                   | is not       | is not      | beside or across 29 February   |
      | cal-C-004 | 2028-11-11 | none                   | is not       | is not      | just before a New York holiday on a Saturday |
      | cal-C-005 | 2022-06-17 | none                   | is           | is          | just before a New York holiday on a Sunday |
      | cal-C-006 | 2027-03-18 | 2027-03-22, 2079-06-14 | is           | is          | extraordinary_holidays with surplus far off |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-007
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | date       | extraordinary_holidays         | catches                        |
      | cal-C-007 | 2025-12-29 | 2025-12-29, 2025-12-29         | a repeated holiday that tells  |
      | cal-C-008 | 2027-07-08 | 2027-07-08, 2027-07-11, 2027-07-12 | extraordinary_holidays with a weekend |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-009
    Given the period starts on 2018-12-24
    And the period ends before 2018-12-24
    And today is 2023-12-21
    And the extraordinary holidays are 2001-02-14, 2018-12-21, 2018-12-24, 2018-12-26, 2018-12-27, 2018-12-28
    When the business days are counted
    Then the count is 0

    Examples:
      | id        | catches                        |
      | cal-C-009 | dates close together, and a holiday after end; dates close together, and a holiday before end |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on 2018-12-17
    And the period ends before 2018-12-24
    And today is 2023-12-21
    And the extraordinary holidays are 2001-02-14, 2018-12-21, 2018-12-24, 2018-12-26, 2018-12-27, 2018-12-28
    When the business days are counted
    Then the count is 4

    Examples:
      | id        | catches       |
      | cal-C-010 | start ignored |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-011
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | extraordinary_holidays | business_days | catches                        |
      | cal-C-011 | 2028-11-22 | 2078-03-05 | none                   | 12344         | beside 20 November after 2024  |
      | cal-C-012 | 2011-01-04 | 2038-04-26 | none                   | 6846          | just after a holiday that follows the Easter of 2038 |
      | cal-C-013 | 2018-11-09 | 2024-04-13 | none                   | 1361          | just before a New York holiday on a Sunday |
      | cal-C-014 | 2010-12-25 | 2057-12-25 | none                   | 11779         | end 47 years after start, on a closed day |
      | cal-C-015 | 2027-12-30 | 2076-04-20 | none                   | 12097         | just after a holiday that follows the Easter of 2076 |
      | cal-C-016 | 2023-04-30 | 2025-04-30 | none                   | 501           | end 2 years after start, on an open day |
      | cal-C-017 | 2013-04-04 | 2014-04-04 | 2013-04-02             | 254           | end 1 years after start, on an open day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-018
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | extraordinary_holidays         | catches                        |
      | cal-C-018 | 2018-05-05 | 2067-08-16 | 2018-05-05 | 12378         | 2024-11-20, 2024-11-20         | a repeated holiday that tells; a holiday that later became an ordinary one |
      | cal-C-019 | 2010-11-12 | 2049-06-19 | none       | 9674          | 2010-11-24, 2010-11-17         | extraordinary_holidays out of order; just before a New York holiday on a Saturday |
      | cal-C-020 | 2004-09-06 | 2008-05-24 | none       | 927           | 2006-01-25                     | just after a holiday that follows the Easter of 2008; a holiday on a day with no session |
      | cal-C-021 | 2010-02-16 | 2059-05-30 | none       | 12349         | 2059-05-27, 2059-05-28, 2059-05-30 | a run of holidays around an ordinary one; several holidays with start on a closed day |
      | cal-C-022 | 2005-11-18 | 2006-11-19 | none       | 248           | 2005-11-21, 2005-11-28, 2005-11-29 | end on a closed day with several holidays |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-023
    Given the date is 2027-02-09
    And the extraordinary holidays are 2027-02-15, 2027-02-15
    And the shift is 589 days
    And the calendar is <calendar>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-023 | trading  | 2029-06-22     | the first of two twins |
      | cal-C-024 | business | 2029-06-19     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-025
    Given the date is <date>
    And the shift is <days> days
    And the calendar is business
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | extraordinary_holidays | resulting_date | catches                        |
      | cal-C-025 | 2027-02-09 | 589  | none                   | 2029-06-18     | extraordinary_holidays ignored |
      | cal-C-026 | 2027-07-06 | -2   | none                   | 2027-07-02     | just before a New York holiday on a Sunday |
      | cal-C-027 | 2023-12-28 | 2    | 2023-12-22, 2023-12-28 | 2024-01-02     | a date past an extraordinary holiday and then a day with no session |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-028
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is <days> days
    And the calendar is <calendar>
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | calendar | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-028 | 2028-11-10 | 1000 | business | 2028-11-10 | 2032-11-12     | 2028-11-14, 2028-11-15, 2028-11-16, 2032-11-11 | a closed day taken off twice; a holiday just before date with as_of given |
      | cal-C-029 | 2026-11-14 | 200  | trading  | none       | 2027-09-09     | 2026-11-24, 2026-11-23, 2026-11-19 | extraordinary_holidays out of order; a run of holidays around an ordinary one |
      | cal-C-030 | 2028-11-17 | -3   | business | 2023-12-27 | 2028-11-10     | 2028-11-13                     | just before a New York holiday on a Saturday; a holiday just after date with as_of given |
      | cal-C-031 | 2026-03-30 | 1000 | business | none       | 2030-04-03     | 2029-12-24                     | a holiday on a day with no session |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-032
    Given the date is <date>
    And the shift is <days> days
    And the calendar is trading
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | as_of      | resulting_date | catches                        |
      | cal-C-032 | 2026-11-21 | 4    | none       | 2026-11-26     | beside 20 November after 2024  |
      | cal-C-033 | 2026-03-19 | 0    | 2023-12-21 | 2026-03-19     | as_of given with calendar trading |
