Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2027-09-06
    And the extraordinary holidays are 2027-09-08, 2027-09-06, 2027-09-03, 2027-09-02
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
      | cal-C-004 | 2022-06-19 | none                   | is not       | is not      | just before a New York holiday on a Sunday |
      | cal-C-005 | 2028-11-11 | none                   | is not       | is not      | just before a New York holiday on a Saturday |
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
      | cal-C-007 | 2025-11-25 | 2025-11-25, 2025-11-25         | a repeated holiday that tells; extraordinary_holidays with a repeat |
      | cal-C-008 | 2027-11-19 | 2027-11-19, 2027-11-21, 2027-11-23 | extraordinary_holidays with a weekend |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-009
    Given the period starts on 2011-12-15
    And the period ends before 2011-12-15
    And today is 2023-12-27
    And the extraordinary holidays are 2011-12-19, 2011-12-15, 2011-12-13, 2011-12-12, 2011-12-16, 2011-12-14, 2011-12-12
    When the business days are counted
    Then the count is 0

    Examples:
      | id        | catches                        |
      | cal-C-009 | dates close together, and a holiday after end; dates close together, and a holiday before end |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on 2011-12-08
    And the period ends before 2011-12-15
    And today is 2023-12-27
    And the extraordinary holidays are 2011-12-19, 2011-12-15, 2011-12-13, 2011-12-12, 2011-12-16, 2011-12-14, 2011-12-12
    When the business days are counted
    Then the count is 2

    Examples:
      | id        | catches                        |
      | cal-C-010 | start ignored; a repeated holiday that tells |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-011
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | extraordinary_holidays | business_days | catches                        |
      | cal-C-011 | 2014-12-30 | 2049-06-19 | none       | none                   | 8635          | just before a New York holiday on a Saturday; just after a holiday that follows the Easter of 2049 |
      | cal-C-012 | 2001-11-11 | 2008-02-07 | 2001-11-11 | none                   | 1566          | just after a holiday that follows the Easter of 2008 |
      | cal-C-013 | 2028-11-22 | 2078-03-05 | none       | none                   | 12344         | beside 20 November after 2024  |
      | cal-C-014 | 2025-06-18 | 2038-04-26 | none       | none                   | 3217          | just after a holiday that follows the Easter of 2038 |
      | cal-C-015 | 2027-11-10 | 2076-04-20 | none       | none                   | 12132         | just after a holiday that follows the Easter of 2076 |
      | cal-C-016 | 2013-04-04 | 2014-04-04 | none       | 2013-04-02             | 254           | end 1 years after start, on an open day |
      | cal-C-017 | 2027-11-11 | 2029-11-11 | none       | 2043-04-30, 2043-05-04 | 500           | end 2 years after start, on a closed day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-018
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | business_days | extraordinary_holidays         | catches                        |
      | cal-C-018 | 2010-02-15 | 2059-05-29 | 12349         | 2059-05-27, 2059-05-28, 2059-05-30 | a run of holidays around an ordinary one; end on a closed day with several holidays |
      | cal-C-019 | 2027-02-25 | 2076-06-07 | 12342         | 2064-12-24                     | a holiday on a day with no session |
      | cal-C-020 | 2019-04-16 | 2021-04-16 | 502           | 2019-04-18                     | end 2 years after start, on an open day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-021
    Given the date is 2027-02-09
    And the extraordinary holidays are 2027-02-15, 2027-02-15
    And the shift is 589 days
    And the calendar is <calendar>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-021 | trading  | 2029-06-22     | the first of two twins |
      | cal-C-022 | business | 2029-06-19     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-023
    Given the date is <date>
    And the shift is <days> days
    And the calendar is business
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days  | as_of      | extraordinary_holidays | resulting_date | catches                        |
      | cal-C-023 | 2027-02-09 | 589   | none       | none                   | 2029-06-18     | extraordinary_holidays ignored |
      | cal-C-024 | 2028-11-19 | -5    | none       | none                   | 2028-11-10     | beside 20 November after 2024; just before a New York holiday on a Saturday |
      | cal-C-025 | 2022-11-02 | -1000 | none       | none                   | 2018-11-09     | just before a New York holiday on a Sunday |
      | cal-C-026 | 2023-01-03 | 0     | 2023-12-28 | 2023-01-02             | 2023-01-03     | a holiday just before date with as_of given |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-027
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is <days> days
    And the calendar is <calendar>
    And today is <as_of>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | calendar | as_of      | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-027 | 2026-11-14 | 200  | trading  | none       | 2027-09-09     | 2026-11-24, 2026-11-23, 2026-11-19 | extraordinary_holidays out of order; a run of holidays around an ordinary one |
      | cal-C-028 | 2028-11-10 | 1000 | business | 2028-11-10 | 2032-11-16     | 2028-11-14, 2028-11-15, 2028-11-16, 2032-11-10, 2032-11-11 | a day closed twice in shift; extraordinary_holidays with surplus far off |
      | cal-C-029 | 2027-12-27 | -5   | business | none       | 2027-12-17     | 2027-12-24                     | a holiday on a day with no session |
      | cal-C-030 | 2022-10-13 | -2   | business | 2022-10-13 | 2022-10-07     | 2022-10-10                     | a holiday just after date with as_of given |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-031
    Given the date is 2025-12-30
    And the shift is 9 days
    And the calendar is trading
    And today is 2023-12-28
    When the date is shifted
    Then the resulting date is 2026-01-14

    Examples:
      | id        | catches                        |
      | cal-C-031 | as_of given with calendar trading |
