Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings, relations and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2028-10-11
    And the extraordinary holidays are 2028-10-17, 2028-10-11, 2028-10-16, 2028-10-10, 2028-10-13, 2028-10-09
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
      | cal-C-002 | 2028-10-11 | is           | is          | none                           | extraordinary_holidays ignored |
      | cal-C-003 | 2028-02-28 | is not       | is not      | 2001-02-14, 2028-03-02         | beside or across 29 February; extraordinary_holidays with surplus far off |
      | cal-C-004 | 2028-11-09 | is           | is          | none                           | just before a New York holiday on a Saturday |
      | cal-C-005 | 2027-07-03 | is not       | is not      | none                           | just before a New York holiday on a Sunday |
      | cal-C-006 | 2027-01-02 | is not       | is not      | 2027-01-04, 2027-01-04         | extraordinary_holidays with a repeat |
      | cal-C-007 | 2025-01-26 | is not       | is not      | 2025-01-24, 2025-01-25, 2025-01-27 | extraordinary_holidays with a weekend |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-008
    Given the period starts on 2020-11-06
    And the period ends before 2020-11-06
    And today is 2023-12-26
    And the extraordinary holidays are 2020-11-04, 2020-11-04, 2020-11-05, 2020-11-06, 2020-11-09, 2020-11-12, 2020-11-13
    When the business days are counted
    Then the count is 0

    Examples:
      | id        | catches                        |
      | cal-C-008 | dates close together, and a holiday after end; dates close together, and a holiday before end |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-009
    Given the period starts on 2020-10-30
    And the period ends before 2020-11-06
    And today is 2023-12-26
    And the extraordinary holidays are 2020-11-04, 2020-11-04, 2020-11-05, 2020-11-06, 2020-11-09, 2020-11-12, 2020-11-13
    When the business days are counted
    Then the count is 2

    Examples:
      | id        | catches       |
      | cal-C-009 | start ignored |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-010
    Given the period starts on <start>
    And the period ends before <end>
    And today is <as_of>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | as_of      | business_days | catches                        |
      | cal-C-010 | 2005-09-12 | 2008-02-07 | none       | 600           | just after a holiday that follows the Easter of 2008 |
      | cal-C-011 | 2009-11-05 | 2049-06-19 | none       | 9932          | just after a holiday that follows the Easter of 2049 |
      | cal-C-012 | 2025-11-19 | 2026-09-08 | none       | 199           | beside 20 November after 2024  |
      | cal-C-013 | 2010-08-16 | 2011-08-16 | none       | 252           | end 1 years after start, on an open day |
      | cal-C-014 | 2027-07-31 | 2076-04-20 | none       | 12201         | just after a holiday that follows the Easter of 2076 |
      | cal-C-015 | 2025-04-20 | 2027-04-20 | 2025-04-20 | 500           | end 2 years after start, on an open day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-016
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | business_days | extraordinary_holidays         | catches                        |
      | cal-C-016 | 2023-11-11 | 2073-02-21 | 12343         | 2023-11-14, 2023-11-11, 2023-11-09, 2023-11-08 | extraordinary_holidays out of order |
      | cal-C-017 | 2007-11-11 | 2008-12-25 | 283           | 2007-11-08, 2007-11-13, 2079-06-14 | just before a New York holiday on a Sunday; end on a closed day with several holidays |
      | cal-C-018 | 2011-03-22 | 2038-04-26 | 6791          | 2038-04-20, 2038-04-22         | a run of holidays around an ordinary one; just after a holiday that follows the Easter of 2038 |
      | cal-C-019 | 2010-09-02 | 2012-09-02 | 503           | 2011-03-30                     | end 2 years after start, on a closed day |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-020
    Given the date is 2027-01-02
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is 1000 days
    And the calendar is <calendar>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | calendar | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-020 | trading  | 2031-01-21     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08, 2027-01-05 | calendar trading with date on a closed day; clause trading-day with date on a closed day |
      | cal-C-021 | business | 2031-01-10     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08, 2027-01-05 | calendar ignored               |
      | cal-C-022 | business | 2031-01-09     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08 | extraordinary_holidays ignored |

  @calendar.business-day @derived
  Scenario Outline: calendar.shift, from cal-C-023
    Given the date is 2027-06-25
    And the shift is 5 days
    And the calendar is business
    When the date is shifted
    Then the resulting date is 2027-07-02

    Examples:
      | id        | catches                        |
      | cal-C-023 | just before a New York holiday on a Sunday |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-024
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is <days> days
    And the calendar is trading
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | extraordinary_holidays | days | resulting_date | catches                        |
      | cal-C-024 | 2025-09-08 | 2025-09-09, 2001-02-14 | 2    | 2025-09-11     | extraordinary_holidays with surplus far off |
      | cal-C-025 | 2023-11-20 | 2023-11-14, 2023-11-16 | -2   | 2023-11-13     | a run of holidays around an ordinary one |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-026
    Given the date is <date>
    And the shift is <days> days
    And the calendar is trading
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | resulting_date | catches                        |
      | cal-C-026 | 2028-11-06 | 4    | 2028-11-10     | date late in its period; just before a New York holiday on a Saturday |
      | cal-C-027 | 2025-11-19 | 0    | 2025-11-19     | beside 20 November after 2024  |
