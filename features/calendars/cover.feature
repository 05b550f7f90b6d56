Feature: calendars: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.day, from cal-C-001
    Given the date is 2027-12-21
    And the extraordinary holidays are 2027-12-20, 2027-12-21, 2027-12-22, 2079-06-14
    When the date is looked up in the calendars
    Then it is not a business day
    And it is not a trading day

    Examples:
      | id        | catches                        |
      | cal-C-001 | several holidays; clause trading-day with several holidays |

  @calendar.business-day @derived
  Scenario Outline: calendar.day, from cal-C-002
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    When the date is looked up in the calendars
    Then it <business_day> a business day
    And it <trading_day> a trading day

    Examples:
      | id        | date       | business_day | trading_day | extraordinary_holidays         | catches                        |
      | cal-C-002 | 2027-12-21 | is           | is          | none                           | extraordinary_holidays ignored |
      | cal-C-003 | 2028-11-20 | is not       | is not      | 2028-11-28, 2028-11-21, 2028-11-21 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | cal-C-004 | 2028-02-29 | is not       | is not      | none                           | beside or across 29 February   |
      | cal-C-005 | 2028-07-05 | is           | is          | 2028-07-10, 2028-07-15, 2028-07-17 | extraordinary_holidays with a weekend |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.count, from cal-C-006
    Given the period starts on <start>
    And the period ends before 2008-02-10
    And today is 2023-12-29
    And the extraordinary holidays are 2008-02-07, 2008-01-30, 2008-02-06
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | business_days | catches                        |
      | cal-C-006 | 2008-02-02 | 1             | several holidays with start on a closed day; a holiday that tells with start on a closed day |
      | cal-C-007 | 2008-02-01 | 2             | start ignored                  |

  @calendar.business-day @derived
  Scenario Outline: calendar.count, from cal-C-008
    Given the period starts on <start>
    And the period ends before <end>
    And the extraordinary holidays are <extraordinary_holidays>
    When the business days are counted
    Then the count is <business_days>

    Examples:
      | id        | start      | end        | extraordinary_holidays | business_days | catches                        |
      | cal-C-008 | 2008-11-09 | 2058-02-20 | 2008-11-05, 2008-11-05 | 12351         | end at its most; end at its most, with an answer |
      | cal-C-009 | 2025-11-19 | 2026-09-08 | none                   | 199           | beside 20 November after 2024  |

  @calendar.extraordinary-holiday @derived
  Scenario Outline: calendar.shift, from cal-C-010
    Given the date is <date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the shift is <days> days
    And the calendar is <calendar>
    When the date is shifted
    Then the resulting date is <resulting_date>

    Examples:
      | id        | date       | days | calendar | resulting_date | extraordinary_holidays         | catches                        |
      | cal-C-010 | 2027-01-02 | 1000 | trading  | 2031-01-21     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08, 2027-01-05 | calendar trading with date on a closed day; clause trading-day with date on a closed day |
      | cal-C-011 | 2027-01-02 | 1000 | business | 2031-01-10     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08, 2027-01-05 | calendar ignored               |
      | cal-C-012 | 2027-01-02 | 1000 | business | 2031-01-09     | 2027-01-12, 2027-01-07, 2027-01-04, 2027-01-11, 2027-01-06, 2027-01-04, 2027-01-08 | extraordinary_holidays ignored |
      | cal-C-013 | 2026-01-27 | -3   | trading  | 2026-01-21     | 2001-02-14, 2026-01-22         | extraordinary_holidays with surplus far off |

  @calendar.trading-day @derived
  Scenario Outline: calendar.shift, from cal-C-014
    Given the date is 2028-11-22
    And the shift is 5 days
    And the calendar is trading
    When the date is shifted
    Then the resulting date is 2028-11-29

    Examples:
      | id        | catches                        |
      | cal-C-014 | date late in its period; beside 20 November after 2024 |
