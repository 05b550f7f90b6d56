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
      | cal-C-001 | several holidays; extraordinary_holidays out of order |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it <business_day> a business day
    And it <trading_day> a trading day

    Examples:
      | id        | date       | business_day | trading_day | extraordinary_holidays         | catches                        |
      | cal-C-002 | 2027-09-06 | is           | is          | none                           | extraordinary_holidays ignored |
      | cal-C-003 | 2023-09-08 | is           | is          | 2023-09-09, 2023-09-10, 2023-09-15, 2079-03-10 | extraordinary_holidays with a weekend; extraordinary_holidays with surplus far off |
      | cal-C-004 | 2028-02-28 | is not       | is not      | none                           | beside or across 29 February   |
      | cal-C-005 | 2022-06-19 | is not       | is not      | none                           | just before a New York holiday on a Sunday |
      | cal-C-006 | 2028-11-11 | is not       | is not      | none                           | just before a New York holiday on a Saturday |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-007
    Given the date is 2025-11-25
    And the extraordinary holidays are 2025-11-25, 2025-11-25
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-007 | a repeated holiday that tells; extraordinary_holidays with a repeat |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-008
    Given the period starts on 2011-12-15
    And the period ends before 2011-12-15
    And today is 2023-12-27
    And the extraordinary holidays are 2011-12-19, 2011-12-15, 2011-12-13, 2011-12-12, 2011-12-16, 2011-12-14, 2011-12-12
    When the business days are counted
    Then the count is 0

    Examples:
      | id        | catches                        |
      | cal-C-008 | dates close together, and a holiday after end; dates close together, and a holiday before end |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-009
    Given the period starts on 2011-12-08
    And the period ends before 2011-12-15
    And today is 2023-12-27
    And the extraordinary holidays are 2011-12-19, 2011-12-15, 2011-12-13, 2011-12-12, 2011-12-16, 2011-12-14, 2011-12-12
    When the business days are counted
    Then the count is 2

    Examples:
      | id        | catches                        |
      | cal-C-009 | start ignored; a repeated holiday that tells |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | catches                        |
      | cal-C-010 | 2014-12-30 | 2049-06-19 | none       | 8635          | just before a New York holiday on a Saturday; just after a holiday that follows the Easter of 2049 |
      | cal-C-011 | 2001-11-11 | 2008-02-07 | 2001-11-11 | 1566          | just before a New York holiday on a Sunday; just after a holiday that follows the Easter of 2008 |
      | cal-C-012 | 2028-11-22 | 2078-03-05 | none       | 12344         | beside 20 November after 2024  |
      | cal-C-013 | 2026-11-10 | 2027-11-10 | none       | 250           | end 1 years after start, on an open day |
      | cal-C-014 | 2025-09-23 | 2027-09-23 | none       | 501           | end 2 years after start, on an open day |
      | cal-C-015 | 2027-11-10 | 2076-04-20 | none       | 12132         | just after a holiday that follows the Easter of 2076 |
      | cal-C-016 | 2010-12-29 | 2012-12-29 | none       | 504           | end 2 years after start, on a closed day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-017
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | business_days | extraordinary_holidays         | catches                        |
      | cal-C-017 | 2010-02-15 | 2059-05-29 | 12349         | 2059-05-27, 2059-05-28, 2059-05-30 | a run of holidays around an ordinary one; end on a closed day with several holidays |
      | cal-C-018 | 2010-08-04 | 2038-04-26 | 6950          | 2029-12-24                     | just after a holiday that follows the Easter of 2038; a holiday on a day with no session |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-019
    Given the date is 2027-02-09
    And the extraordinary holidays are 2027-02-15, 2027-02-15
    And the shift is 589 days
    And the calendar is <calendar>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | catches                |
      | cal-C-019 | trading  | 2029-06-22     | the first of two twins |
      | cal-C-020 | business | 2029-06-19     | calendar ignored       |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-021
    Given the date is <date>
    And the shift is <days> days
    And the calendar is business
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days  | as_of      | extraordinary_holidays | resulting_date | catches                        |
      | cal-C-021 | 2027-02-09 | 589   | none       | none                   | 2029-06-18     | extraordinary_holidays ignored |
      | cal-C-022 | 2022-11-02 | -1000 | none       | none                   | 2018-11-09     | just before a New York holiday on a Sunday |
      | cal-C-023 | 2025-07-14 | -3    | 2023-12-21 | 2025-07-08             | 2025-07-09     | a holiday just before date with as_of given |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-024
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is <days> days
    And the calendar is business
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days  | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-024 | 2028-11-01 | 1     | 2028-11-10     | 2028-11-09, 2028-11-08, 2028-11-07, 2028-11-06, 2028-11-03, 2028-11-01, 2028-11-01 | extraordinary_holidays out of order; a run of holidays around an ordinary one |
      | cal-C-025 | 2027-07-18 | 3     | 2027-07-22     | 2027-07-20, 2027-07-27, 2079-06-14 | date on a closed day with several holidays; extraordinary_holidays with surplus far off |
      | cal-C-026 | 2026-02-24 | -1000 | 2022-02-25     | 2025-12-24                     | a holiday on a day with no session |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-027
    Given the date is <date>
    And the shift is <days> days
    And the calendar is trading
    And today is <as_of>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | as_of      | extraordinary_holidays | resulting_date | catches                        |
      | cal-C-027 | 2023-11-20 | 2    | 2023-11-20 | 2023-11-23             | 2023-11-22     | as_of given with calendar trading; a holiday just after date with as_of given |
      | cal-C-028 | 2028-11-19 | 7    | none       | none                   | 2028-11-29     | beside 20 November after 2024  |
