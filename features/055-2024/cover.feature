Feature: 055/2024: cover
  Rows chosen by `make cover` to reach the ends of each domain, twins, pairs of conditions, close
  roundings and untidy lists. Their values are derived by the JavaScript implementation.

  @oc055.I.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-001
    Given the contract is DI1
    And the date is <date>
    And the contract month is <month>
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is <tick>
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    @reading.di1-tick-term.calendar-months
    Examples:
      | id        | date       | month   | tick  | catches                        |
      | 055-C-001 | 2024-04-17 | 2024-08 | 0.005 | the first of two twins         |

    @reading.di1-tick-term.whole-months
    Examples:
      | id        | date       | month   | tick  | catches                        |
      | 055-C-002 | 2024-04-17 | 2024-08 | 0.002 | the first of two twins         |

    @reading.di1-tick-term.months-begun
    Examples:
      | id        | date       | month   | tick  | catches                        |
      | 055-C-003 | 2024-04-17 | 2024-08 | 0.005 | the first of two twins         |

    Examples:
      | id        | date       | month   | tick  | catches                        |
      | 055-C-004 | 2024-05-20 | 2024-08 | 0.002 | date ignored                   |
      | 055-C-005 | 2024-11-18 | 2040-11 | 0.01  | month large; month at its most |
      | 055-C-006 | 2024-07-22 | 2024-08 | 0.002 | month at its least; month at its least, with an answer |
      | 055-C-007 | 2024-05-31 | 2024-08 | 0.002 | an ordinary holiday near with clause 1.dates |

  @oc055.II.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-008
    Given the contract is DAP
    And the date is 2024-05-02
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 0.00025
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 055-C-008 | month left out; an ordinary holiday near |

  @oc055.VI.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-009
    Given the contract is D13-put
    And the date is 2027-05-26
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 1
    And the tick is 0.01
    And the number of decimals in a quote is 2
    And the listed months are 1, 4, 7, 10
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-009 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-010
    Given the contract is CPM
    And the date is 2024-11-21
    When the contract's terms are looked up
    Then the currency is BRL
    And the point value is 100
    And the tick is 0.1
    And the number of decimals in a quote is 3
    And the style is european

    Examples:
      | id        | catches                        |
      | 055-C-010 | an ordinary holiday near; an ordinary holiday near with clause 1.terms |

  @oc055.VIII.1.terms @derived
  Scenario Outline: contract.terms, from 055-C-011
    Given the contract is T10
    And the date is 2028-03-02
    When the contract's terms are looked up
    Then the currency is USD
    And the point value is 1000
    And the tick is 0.001
    And the number of decimals in a quote is 3
    And the listed months are 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12

    Examples:
      | id        | catches                        |
      | 055-C-011 | month left out; beside Carnival |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-012
    Given the contract is DI1
    And the contract month is 2024-06
    And the date is 2024-05-31
    And the price is 11.002
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                |
      | 055-C-012 | the first of two twins |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-013
    Given the contract is DI1
    And the contract month is 2025-06
    And the date is 2024-05-31
    And the price is 11.002
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-013 | month ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-014
    Given the contract is DI1
    And the contract month is 2025-06
    And the date is 2024-05-31
    And the price is 8
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-014 | price ignored |

  @oc055.I.4.a @derived
  Scenario Outline: orders.validate, from 055-C-015
    Given the contract is DI1
    And the contract month is 2024-08
    And the extraordinary holidays are 2024-07-31, 2024-08-01, 2024-08-02, 2024-08-05, 2024-08-06
    And the date is 2024-07-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-015 | a refusal as not-a-trading-day with several holidays |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-016
    Given the contract is DI1
    And the contract month is 2024-08
    And the date is 2024-07-31
    And the price is 120
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-016 | extraordinary_holidays ignored; price at its most, with an answer |

  @oc055.V.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-017
    Given the contract is D12-call
    And the contract month is 2024-08
    And the date is 2024-07-31
    And the price is 120
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-017 | contract ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-018
    Given the contract is DAP
    And the contract month is 2024-07
    And the date is 2024-07-15
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-018 | a refusal as after-deadline with price negative |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-019
    Given the contract is DAP
    And the contract month is 2024-10
    And the date is 2024-07-15
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-019 | month ignored |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-020
    Given the contract is DAP
    And the contract month is 2024-05
    And the date is 2024-04-22
    And the price is 6.002
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-020 | the first of two twins |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-021
    Given the contract is DAP
    And the contract month is 2024-05
    And the date is 2024-04-22
    And the price is 5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches       |
      | 055-C-021 | price ignored |

  @oc055.II.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-022
    Given the contract is DAP
    And the contract month is 2024-08
    And the extraordinary holidays are 2024-08-22, 2024-08-13, 2024-08-15, 2024-08-14
    And the date is 2024-08-14
    And the price is -5
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-022 | a refusal as not-a-trading-day with price negative; a refusal as not-a-trading-day with several holidays |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-023
    Given the contract is DAP
    And the contract month is 2024-08
    And the extraordinary holidays are 2024-08-22, 2024-08-13, 2024-08-15
    And the date is 2024-08-14
    And the price is -5
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-023 | extraordinary_holidays ignored; extraordinary_holidays out of order |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-024
    Given the contract is D13-call
    And the contract month is 2028-04
    And the extraordinary holidays are 2028-04-03, 2028-04-04, 2028-04-05
    And the date is 2028-03-30
    And the price is 50000
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-024 | price at its most, with an answer |

  @oc055.V.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-025
    Given the contract is D13-call
    And the contract month is 2028-05
    And the extraordinary holidays are 2028-04-03, 2028-04-04, 2028-04-05
    And the date is 2028-03-30
    And the price is 50000
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-025 | month ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-026
    Given the contract is D15-call
    And the contract month is 2028-06
    And the extraordinary holidays are 2028-05-30, 2028-06-01, 2028-06-02
    And the date is 2028-05-30
    And the price is 0.01
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-026 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-027
    Given the contract is D15-call
    And the contract month is 2028-06
    And the date is 2028-05-30
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-027 | extraordinary_holidays ignored |

  @oc055.VII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-028
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-18
    And the date is 2024-11-18
    And the price is 0.0
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-028 | an ordinary holiday near; price at 0, with an answer |

  @oc055.VII.2 @derived
  Scenario Outline: orders.validate, from 055-C-029
    Given the contract is CPM
    And the contract month is 2024-11
    And the meeting is to end on 2024-11-11
    And the date is 2024-11-18
    And the price is 0.0
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches             |
      | 055-C-029 | meeting_end ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-030
    Given the contract is T10
    And the contract month is 2024-08
    And the time in New York is 10:46
    And the date is 2024-07-31
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                |
      | 055-C-030 | the first of two twins |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-031
    Given the contract is T10
    And the contract month is 2024-09
    And the time in New York is 10:46
    And the date is 2024-07-31
    And the price is 200
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-031 | month ignored; price at its most, with an answer |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-032
    Given the contract is T10
    And the contract month is 2024-09
    And the time in New York is 10:46
    And the date is 2024-09-02
    And the price is 200
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-032 | date ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-033
    Given the contract is T10
    And the contract month is 2027-06
    And the extraordinary holidays are 2027-05-31, 2027-06-05
    And the time in New York is 10:45
    And the date is 2027-05-28
    And the price is 50
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-033 | an ordinary holiday near; an ordinary holiday near with clause 4.a |

  @oc055.VIII.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-034
    Given the contract is T10
    And the contract month is 2027-06
    And the extraordinary holidays are 2027-05-31, 2027-06-05
    And the time in New York is 10:45
    And the date is 2027-05-28
    And the price is 108.6152
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-034 | price ignored |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-035
    Given the contract is T10
    And the contract month is 2028-02
    And the extraordinary holidays are 2028-01-27, 2028-01-28, 2028-01-30, 2028-02-04, 2028-02-07
    And the time in New York is 10:44
    And the date is 2028-01-27
    And the price is 121.771
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-035 | a refusal as not-a-trading-day with several holidays; a refusal as not-a-trading-day with a holiday that tells |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-036
    Given the contract is T10
    And the contract month is <month>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is <price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | price   | extraordinary_holidays | catches                        |
      | 055-C-036 | 2028-02 | 10:44         | 2028-01-27 | 121.771 | none                   | extraordinary_holidays ignored |
      | 055-C-037 | 2028-09 | 09:30         | 2028-08-30 | 178.550 | 2079-06-14, 2028-08-31 | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-038
    Given the contract is T10
    And the contract month is 2028-09
    And the extraordinary holidays are 2079-06-14, 2028-08-31
    And the time in New York is 21:30
    And the date is 2028-08-30
    And the price is 178.550
    When the order is submitted
    Then it is refused

    Examples:
      | id        | catches               |
      | 055-C-038 | new_york_time ignored |

  @oc055.I.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-039
    Given the contract is DI1
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price   | extraordinary_holidays         | catches                        |
      | 055-C-039 | 2024-07 | 2024-06-28 | 47.000  | 2024-07-02, 2024-07-01, 2024-07-01 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |
      | 055-C-040 | 2040-11 | 2024-11-11 | 0.02    | none                           | month large; month at its most |
      | 055-C-041 | 2024-09 | 2024-08-29 | 105.006 | 2024-08-30, 2024-09-01, 2024-09-02 | extraordinary_holidays with a weekend |
      | 055-C-042 | 2024-06 | 2024-05-29 | 11.446  | 2024-06-03, 2024-06-04, 2024-06-05, 2024-06-06, 2024-06-07, 2024-06-10, 2024-06-11, 2024-06-13, 2024-06-14 | an ordinary holiday near with clause 4.a |
      | 055-C-043 | 2024-08 | 2024-07-31 | 10.000  | 2001-02-14, 2024-08-01, 2024-08-02, 2024-08-05, 2024-08-06, 2024-08-07, 2024-08-08, 2024-08-09, 2024-08-14 | extraordinary_holidays with surplus far off |

  @oc055.II.1.terms @derived
  Scenario Outline: orders.validate, from 055-C-044
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | date       | price | extraordinary_holidays         | catches                        |
      | 055-C-044 | 2024-11 | 2024-11-14 | 30    | 2024-11-18, 2024-11-19, 2024-11-21, 2024-11-23, 2024-11-28, 2024-11-29 | extraordinary_holidays with a weekend; an ordinary holiday near with clause 4.a |
      | 055-C-045 | 2024-06 | 2024-05-31 | 0     | none                           | price at 0; price at 0, with an answer |
      | 055-C-046 | 2024-06 | 2024-05-31 | -5    | none                           | an ordinary holiday near with price negative |
      | 055-C-047 | 2024-05 | 2024-05-14 | -0.06 | 2024-05-13, 2024-05-13         | extraordinary_holidays with a repeat |
      | 055-C-048 | 2024-10 | 2024-10-14 | 30    | 2024-10-15, 2024-10-16, 2024-10-17, 2079-06-14 | extraordinary_holidays with surplus far off |

  @oc055.III.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-049
    Given the contract is IDI-call
    And the contract month is 2026-08
    And the extraordinary holidays are 2026-08-03, 2026-08-04
    And the date is 2026-07-30
    And the price is 43044.63
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-049 | clause 6.a; clause 5 with clause 6.a |

  @oc055.IV.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-050
    Given the contract is IDI-put
    And the contract month is 2026-02
    And the extraordinary holidays are 2026-02-02, 2026-02-03
    And the date is 2026-01-30
    And the price is 0.01
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-050 | clause 6.c; clause 5 with clause 6.c |

  @oc055.V.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-051
    Given the contract is D17-call
    And the contract month is 2025-05
    And the extraordinary holidays are 2025-05-06, 2025-05-02, 2025-05-04
    And the date is 2025-04-29
    And the price is 786.47
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | catches                        |
      | 055-C-051 | extraordinary_holidays out of order; extraordinary_holidays with a weekend |

  @oc055.VI.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-052
    Given the contract is <contract>
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the date is <date>
    And the price is <price>
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | contract | month   | date       | price    | extraordinary_holidays         | catches                        |
      | 055-C-052 | D16-put  | 2027-02 | 2027-01-28 | 0.01     | 2027-02-01, 2027-02-01         | extraordinary_holidays with a repeat |
      | 055-C-053 | D17-put  | 2028-05 | 2028-04-27 | 37075.19 | 2001-02-14, 2028-05-02, 2028-05-03, 2028-05-10, 2028-05-11 | extraordinary_holidays with surplus far off |

  @oc055.VIII.1.dates @derived
  Scenario Outline: orders.validate, from 055-C-054
    Given the contract is T10
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    And the time in New York is <new_york_time>
    And the date is <date>
    And the price is 50
    When the order is submitted
    Then it is accepted

    Examples:
      | id        | month   | new_york_time | date       | extraordinary_holidays         | catches                        |
      | 055-C-054 | 2025-07 | 10:46         | 2025-06-26 | 2025-06-30, 2025-06-30, 2025-07-01 | extraordinary_holidays with a repeat |
      | 055-C-055 | 2025-03 | 10:45         | 2025-02-26 | 2025-02-28, 2025-03-01, 2025-03-05, 2025-03-06, 2025-03-10, 2025-03-11 | extraordinary_holidays with a weekend |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-056
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-09-03, 2025-08-29, 2025-08-29
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-28
    And the final payment is 2025-09-02

    Examples:
      | id        | catches                        |
      | 055-C-056 | extraordinary_holidays out of order; extraordinary_holidays with a repeat |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-057
    Given the contract is T10
    And the contract month is 2025-09
    And the extraordinary holidays are 2025-09-03, 2025-08-29, 2025-08-29
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-28
    And the final payment is 2025-09-01
    And the fixing is 2025-08-28
    And the day of the exchange rate is 2025-08-28

    Examples:
      | id        | catches                        |
      | 055-C-057 | contract ignored; extraordinary_holidays with a repeat |

  @oc055.V.5.a @derived
  Scenario Outline: contract.dates, from 055-C-058
    Given the contract is D11-call
    And the contract month is 2025-01
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is 2025-01-02
    And the last trading day is <last_trading_day>
    And the final payment is 2025-01-03
    And the underlying month is 2025-04

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-058 | 2024-12-26       | 2025-01-08, 2024-12-30, 2024-12-29, 2024-12-27 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-059 | 2025-01-02       | 2025-01-08, 2024-12-30, 2024-12-29, 2024-12-27 | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-060 | 2024-12-27       | 2025-01-08, 2024-12-30, 2024-12-29 | extraordinary_holidays ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | extraordinary_holidays         | catches                        |
      | 055-C-061 | 2025-01-02       | 2025-01-08, 2024-12-30, 2024-12-29 | extraordinary_holidays ignored |

  @oc055.V.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-062
    Given the contract is D17-call
    And the contract month is 2028-09
    And the underlying month is <underlying_month>
    And the extraordinary holidays are 2079-06-14, 2028-08-30
    When the contract's dates are worked out
    Then the expiry is 2028-09-01
    And the last trading day is <last_trading_day>
    And the final payment is 2028-09-04
    And the underlying month is <resulting_underlying_month>

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-062 | 2030-04          | 2028-08-31       | 2030-04                    | the first of two twins   |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-063 | 2030-04          | 2028-09-01       | 2030-04                    | the first of two twins   |

    @reading.last-trading-day.text
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-064 | 2030-06          | 2028-08-31       | 2030-06                    | underlying_month ignored |

    @reading.last-trading-day.b3
    Examples:
      | id        | underlying_month | last_trading_day | resulting_underlying_month | catches                  |
      | 055-C-065 | 2030-06          | 2028-09-01       | 2030-06                    | underlying_month ignored |

  @oc055.I.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-066
    Given the contract is DI1
    And the contract month is 2025-09
    And the extraordinary holidays are 2001-02-14, 2025-08-28
    When the contract's dates are worked out
    Then the expiry is 2025-09-01
    And the last trading day is 2025-08-29
    And the final payment is 2025-09-02

    Examples:
      | id        | catches                        |
      | 055-C-066 | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: contract.dates, from 055-C-067
    Given the contract is DI1
    And the contract month is 2031-06
    And the extraordinary holidays are 2031-05-29, 2031-05-30, 2031-05-31, 2031-06-04
    When the contract's dates are worked out
    Then the expiry is 2031-06-02
    And the last trading day is 2031-05-28
    And the final payment is 2031-06-03

    Examples:
      | id        | catches                        |
      | 055-C-067 | extraordinary_holidays with a weekend |

  @oc055.II.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-068
    Given the contract is DAP
    And the contract month is <month>
    And the extraordinary holidays are <extraordinary_holidays>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-068 | 2045-12 | 2045-12-15 | 2045-12-14       | 2045-12-18    | 2045-12-13, 2045-12-13         | extraordinary_holidays with a repeat |
      | 055-C-069 | 2044-06 | 2044-06-15 | 2044-06-14       | 2044-06-17    | 2044-06-13, 2044-06-10, 2044-06-11 | extraordinary_holidays with a weekend |

  @oc055.II.4.a @derived
  Scenario Outline: contract.dates, from 055-C-070
    Given the contract is DAP
    And the contract month is 2039-02
    And the extraordinary holidays are 2079-06-14, 2039-02-14, 2039-02-16, 2039-02-11, 2039-02-15
    When the contract's dates are worked out
    Then the expiry is 2039-02-17
    And the last trading day is 2039-02-10
    And the final payment is 2039-02-18

    Examples:
      | id        | catches                        |
      | 055-C-070 | clause 4.a with several holidays; an ordinary holiday near with clause 4.a |

  @oc055.III.6.a @derived
  Scenario Outline: contract.dates, from 055-C-071
    Given the contract is IDI-call
    And the contract month is 2027-11
    And the extraordinary holidays are 2027-10-29, 2027-10-30, 2027-11-01
    When the contract's dates are worked out
    Then the expiry is 2027-11-03
    And the last trading day is <last_trading_day>
    And the final payment is 2027-11-04

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-071 | 2027-11-03       | extraordinary_holidays with a weekend |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-072 | 2027-10-28       | extraordinary_holidays with a weekend |

  @oc055.IV.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-073
    Given the contract is IDI-put
    And the contract month is 2027-03
    And the extraordinary holidays are 2027-02-24, 2027-02-24
    When the contract's dates are worked out
    Then the expiry is 2027-03-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-03-02

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-073 | 2027-03-01       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-074 | 2027-02-26       | extraordinary_holidays with a repeat |

  @oc055.IV.6.c @derived
  Scenario Outline: contract.dates, from 055-C-075
    Given the contract is IDI-put
    And the contract month is 2024-11
    And the extraordinary holidays are 2079-06-14, 2024-11-04
    When the contract's dates are worked out
    Then the expiry is 2024-11-01
    And the last trading day is <last_trading_day>
    And the final payment is 2024-11-05

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-075 | 2024-11-01       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-076 | 2024-10-31       | extraordinary_holidays out of order; extraordinary_holidays with surplus far off |

  @oc055.VI.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-077
    Given the contract is D11-put
    And the contract month is 2027-07
    And the extraordinary holidays are 2027-06-28, 2027-06-28
    When the contract's dates are worked out
    Then the expiry is 2027-07-01
    And the last trading day is <last_trading_day>
    And the final payment is 2027-07-02
    And the underlying month is 2027-10

    @reading.last-trading-day.b3
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-077 | 2027-07-01       | extraordinary_holidays with a repeat |

    @reading.last-trading-day.text
    Examples:
      | id        | last_trading_day | catches                        |
      | 055-C-078 | 2027-06-30       | extraordinary_holidays with a repeat |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-079
    Given the contract is CPM
    And the contract month is 2026-04
    And the meeting is to end on 2026-04-22
    And the decision date is 2026-04-23
    And the decision time is 18:30
    And the extraordinary holidays are 2026-04-27, 2026-04-26, 2026-04-24
    When the contract's dates are worked out
    Then the expiry is 2026-04-23
    And the final payment is 2026-04-28

    Examples:
      | id        | catches                        |
      | 055-C-079 | extraordinary_holidays out of order; clause 6.1 with several holidays |

  @oc055.VII.7.a @derived
  Scenario Outline: contract.dates, from 055-C-080
    Given the contract is CPM
    And the contract month is <month>
    And the meeting is to end on <meeting_end>
    And the meeting is cancelled on <cancelled_on>
    And the extraordinary holidays are <extraordinary_holidays>
    And the decision date is <decision_date>
    When the contract's dates are worked out
    Then the expiry is <expiry>
    And the last trading day is <last_trading_day>
    And the final payment is <final_payment>

    Examples:
      | id        | month   | meeting_end | cancelled_on | decision_date | expiry     | last_trading_day | final_payment | extraordinary_holidays         | catches                        |
      | 055-C-080 | 2027-12 | 2027-12-27  | 2027-12-20   | none          | 2027-12-23 | 2027-12-20       | 2027-12-27    | 2027-12-21, 2027-12-22, 2079-06-14 | clause 6.5 with several holidays; a holiday that tells with clause 6.5 |
      | 055-C-081 | 2028-12 | 2028-12-04  | none         | 2028-11-27    | 2028-12-04 | 2028-11-27       | 2028-12-05    | 2028-11-28, 2028-11-28, 2028-11-29, 2028-11-30, 2028-12-01 | clause 6.4 with several holidays; a holiday that tells with clause 6.4 |

  @oc055.VIII.1.dates @derived
  Scenario Outline: contract.dates, from 055-C-082
    Given the contract is T10
    And the contract month is 2028-03
    And the extraordinary holidays are 2028-02-23, 2028-02-27, 2028-03-03
    When the contract's dates are worked out
    Then the expiry is 2028-02-25
    And the last trading day is 2028-02-24
    And the final payment is 2028-02-25
    And the fixing is 2028-02-24
    And the day of the exchange rate is 2028-02-24

    Examples:
      | id        | catches                        |
      | 055-C-082 | extraordinary_holidays with a weekend |

  @oc055.VIII.4.a @derived
  Scenario Outline: contract.dates, from 055-C-083
    Given the contract is T10
    And the contract month is 2028-11
    And the extraordinary holidays are 2079-06-14, 2028-10-30, 2028-11-07
    When the contract's dates are worked out
    Then the expiry is 2028-11-01
    And the final payment is 2028-11-01
    And the fixing is 2028-10-30
    And the day of the exchange rate is 2028-10-31

    Examples:
      | id        | catches                        |
      | 055-C-083 | extraordinary_holidays with surplus far off; an ordinary holiday near with several holidays |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-084
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is -5%
    And the extraordinary holidays are 2035-08-31, 2035-09-03, 2035-09-04, 2035-09-05, 2035-09-06, 2035-09-10, 2035-09-11
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | unit_price | catches                        |
      | 055-C-084 | 2035-09 | 2026-02-18 | 162623.67  | clause 4.a with several holidays; clause 4.a with rate_pct negative |
      | 055-C-085 | 2036-09 | 2026-02-18 | 170799.96  | month ignored                  |
      | 055-C-086 | 2036-09 | 2026-02-23 | 170695.70  | trade_date ignored             |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-087
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-087 | 2036-09 | 2026-02-23 | -5       | 171043.49  | 2035-08-31, 2035-09-03, 2035-09-04, 2035-09-05, 2035-09-06, 2035-09-10, 2035-09-11 | contract ignored; rate_pct at its least |
      | 055-C-088 | 2034-06 | 2027-12-28 | -0.965   | 106423.90  | 2034-06-20, 2034-06-17, 2034-06-14, 2034-06-19, 2034-06-15, 2034-06-13 | clause 4.a with several holidays; clause 4.a with rate_pct negative |
      | 055-C-089 | 2034-07 | 2027-12-28 | -0.965   | 106501.74  | 2034-06-20, 2034-06-17, 2034-06-14, 2034-06-19, 2034-06-15, 2034-06-13 | month ignored                  |
      | 055-C-090 | 2034-07 | 2028-01-28 | -0.965   | 106407.52  | 2034-06-20, 2034-06-17, 2034-06-14, 2034-06-19, 2034-06-15, 2034-06-13 | trade_date ignored             |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-091
    Given the contract is DAP
    And the contract month is 2034-07
    And the trade date is 2028-01-28
    And the rate is 0%
    And the extraordinary holidays are 2034-06-20, 2034-06-17, 2034-06-14, 2034-06-19, 2034-06-15, 2034-06-13
    When the rate is turned into a PU
    Then the PU is 100000.00

    Examples:
      | id        | catches          |
      | 055-C-091 | rate_pct ignored |

  @oc055.I.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-092
    Given the contract is DI1
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | unit_price | extraordinary_holidays         | catches                        |
      | 055-C-092 | 2042-03 | 2026-03-11 | 90.612   | 3.56       | 2042-03-10, 2042-03-04, 2042-03-03, 2042-03-07, 2042-03-03 | month large with rate_pct large; rate_pct large with month large |
      | 055-C-093 | 2030-12 | 2028-11-21 | 120      | 20404.19   | none                           | rate_pct at its most; beside 20 November after 2024 |
      | 055-C-094 | 2044-03 | 2028-03-02 | 0.006    | 99904.64   | none                           | beside or across 29 February; month large with rate_pct small |
      | 055-C-095 | 2031-03 | 2028-09-04 | 9.658    | 79705.47   | none                           | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-096 | 2027-03 | 2026-05-22 | 0.149    | 99886.62   | none                           | unit_price a hair below a boundary of discounted to 2 decimals |
      | 055-C-097 | 2028-04 | 2028-03-30 | 0        | 100000.00  | 2001-02-14, 2028-04-04         | extraordinary_holidays with surplus far off |

  @oc055.I.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-098
    Given the contract is DI1
    And the contract month is 2026-05
    And the trade date is 2025-03-05
    And the rate is 9.65%
    And the extraordinary holidays are 2025-03-13, 2025-03-09, 2025-03-07
    When the rate is turned into a PU
    Then the PU is 89974.01

    Examples:
      | id        | catches                        |
      | 055-C-098 | extraordinary_holidays with a weekend |

  @oc055.II.2.a @derived
  Scenario Outline: rates.unit_price, from 055-C-099
    Given the contract is DAP
    And the contract month is <month>
    And the trade date is <trade_date>
    And the rate is <rate_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the rate is turned into a PU
    Then the PU is <unit_price>

    Examples:
      | id        | month   | trade_date | rate_pct | extraordinary_holidays | unit_price | catches                        |
      | 055-C-099 | 2029-04 | 2026-11-13 | 120      | none                   | 15157.63   | rate_pct at its most; rate_pct at its most, with an answer |
      | 055-C-100 | 2027-03 | 2026-07-07 | 12.788   | none                   | 92158.61   | unit_price a hair above a boundary of discounted to 2 decimals |
      | 055-C-101 | 2029-11 | 2026-03-30 | 0        | 2079-06-14, 2026-03-31 | 100000.00  | extraordinary_holidays with surplus far off |
      | 055-C-102 | 2061-01 | 2024-05-13 | 0        | 2061-01-13, 2061-01-13 | 100000.00  | extraordinary_holidays with a repeat |

  @oc055.II.4.a @derived
  Scenario Outline: rates.unit_price, from 055-C-103
    Given the contract is DAP
    And the contract month is 2028-01
    And the trade date is 2024-09-10
    And the rate is 2.147%
    And the extraordinary holidays are 2024-09-11, 2024-09-14
    When the rate is turned into a PU
    Then the PU is 93171.81

    Examples:
      | id        | catches                        |
      | 055-C-103 | unit_price a hair below a boundary of discounted to 2 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-104
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is 0.02%
    And the extraordinary holidays are 2025-01-20, 2025-01-23, 2025-01-24, 2079-06-14
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | amount          | payment_date | catches                        |
      | 055-C-104 | 2027-09 | 2025-01-21 | 5000000  | 1000             | 494740950000.00 | 2025-01-22   | the first of two twins         |
      | 055-C-105 | 2027-12 | 2025-01-21 | 5000000  | 1000             | 494716800000.00 | 2025-01-22   | month ignored; amount just above a boundary of discounted to 2 decimals |
      | 055-C-106 | 2027-12 | 2025-01-14 | 5000000  | 1000             | 494715200000.00 | 2025-01-15   | date ignored                   |
      | 055-C-107 | 2027-12 | 2025-01-14 | 4999999  | 1000             | 494715101056.96 | 2025-01-15   | quantity ignored               |
      | 055-C-108 | 2027-12 | 2025-01-14 | 4999999  | 100000.00        | -284799943.04   | 2025-01-15   | settlement_price ignored       |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-109
    Given the contract is DI1
    And the contract month is 2027-12
    And the date is 2025-01-14
    And the side is buy
    And the quantity is 4999999
    And the settlement price is 100000.00
    And the trade rate is 0.02%
    When the position is adjusted for the day
    Then the amount is -285999942.80
    And the currency is BRL
    And the payment date is 2025-01-15

    Examples:
      | id        | catches                        |
      | 055-C-109 | extraordinary_holidays ignored |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-110
    Given the contract is DI1
    And the contract month is 2044-10
    And the date is 2028-10-17
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 100000
    And the previous price is <previous_price>
    And the DI rates are 2028-10-09 to 2028-10-11: 50, 2028-10-13 to 2028-10-20: 50
    And the extraordinary holidays are 2028-10-13, 2028-10-16, 2028-10-18, 2028-10-19
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2028-10-20
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-110 | 100000         | 2419200000.00   | 0             | 100483.84                | 0                              | the first of two twins |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-111 | 100000         | 2419317069.03   | 50000.00      | 100483.863414            | 0.01                           | the first of two twins |

    @reading.di1-factor.b3
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-112 | 91692.03       | -39321650000.00 | 0             | 92135.67                 | 0                              | previous_price ignored |

    @reading.di1-factor.text
    Examples:
      | id        | previous_price | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                |
      | 055-C-113 | 91692.03       | -39321529067.26 | 50000.00      | 92135.694187             | 0.01                           | previous_price ignored |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-114
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount          | payment_date | catches                        |
      | 055-C-114 | 2042-05 | 2026-05-18 | 1169997  | 71994            | 100000.00   | none           | -32766935982.00 | 2026-05-19   | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-115 | 2042-05 | 2026-05-18 | 1169997  | 71994            | 96534.36    | none           | -28712147578.92 | 2026-05-19   | trade_price ignored            |
      | 055-C-116 | 2040-12 | 2024-12-26 | 5000000  | 100000           | none        | 120            | 499998100000.00 | 2024-12-27   | trade_rate_pct at its most; trade_rate_pct at its most, with an answer |
      | 055-C-117 | 2040-12 | 2024-12-26 | 5000000  | 100000           | none        | 75             | 499929200000.00 | 2024-12-27   | trade_rate_pct ignored         |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-118
    Given the contract is DI1
    And the contract month is 2030-09
    And the date is 2027-09-14
    And the side is sell
    And the quantity is 2452498
    And the settlement price is 69617
    And the previous price is 100000
    And the DI rates are 2027-09-17: 0.651144, 2027-09-14: 0.651144, 2027-09-09: 0.651144, 2027-09-03: 0.651144, 2027-09-16: 0.651144, 2027-09-13: 0.651144, 2027-09-08: 0.651144, 2027-09-15: 0.651144, 2027-09-10: 0.651144, 2027-09-06: 0.651144
    And the extraordinary holidays are 2027-09-13, 2027-09-09, 2027-09-10
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2027-09-15
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.di1-factor.b3
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-118 | -74539458413.44 | 0             | 100010.28                | 0                              | di_rates_pct small; di_rates_pct small with side sell |

    @reading.di1-factor.text
    Examples:
      | id        | amount          | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-119 | -74539513950.78 | 24524.98      | 100010.302645            | 0.01                           | di_rates_pct small; di_rates_pct small with side sell |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-120
    Given the contract is DI1
    And the contract month is 2030-09
    And the date is 2027-09-14
    And the side is sell
    And the quantity is 2452498
    And the settlement price is 69617
    And the previous price is 100000
    And the DI rates are 2027-09-17: 0, 2027-09-14: 0, 2027-09-09: 0, 2027-09-03: 0, 2027-09-16: 0, 2027-09-13: 0, 2027-09-08: 0, 2027-09-15: 0, 2027-09-10: 0, 2027-09-06: 0
    And the extraordinary holidays are 2027-09-13, 2027-09-09, 2027-09-10
    When the position is adjusted for the day
    Then the amount is -74514246734.00
    And the currency is BRL
    And the payment date is 2027-09-15
    And the corrected previous price is 100000.00

    Examples:
      | id        | catches              |
      | 055-C-120 | di_rates_pct ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-121
    Given the contract is DAP
    And the contract month is <month>
    And the date is 2026-06-30
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 120000
    And the trade rate is -5%
    And the IPCA pro rata values are 2029-07-03: 7639.57, 2026-07-01: 7638.17, 2026-06-28: 7639.57, 2026-06-25: 7638.79, 2026-07-03: 7638.61, 2026-06-30: 7637.95, 2026-06-27: 7639.57, 2026-06-24: 7638.57, 2026-07-02: 7638.39, 2026-06-29: 7638.70, 2026-06-26: 7638.04, 2023-06-24: 7639.57
    And the extraordinary holidays are 2079-06-14, 2026-07-02, 2026-06-29
    When the position is adjusted for the day
    Then the amount is <amount> within 50000.00
    And the currency is BRL
    And the payment date is 2026-07-01

    Examples:
      | id        | month   | amount          | catches                |
      | 055-C-121 | 2027-07 | 139061291418.75 | the first of two twins |
      | 055-C-122 | 2027-10 | 125862245498.12 | month ignored          |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-123
    Given the contract is DAP
    And the contract month is 2027-10
    And the date is 2026-07-03
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is -5%
    And the IPCA pro rata values are 2029-07-03: 7639.57, 2026-07-01: 7638.17, 2026-06-28: 7639.57, 2026-06-25: 7638.79, 2026-07-03: 7638.61, 2026-06-30: 7637.95, 2026-06-27: 7639.57, 2026-06-24: 7638.57, 2026-07-02: 7638.39, 2026-06-29: 7638.70, 2026-06-26: 7638.04, 2023-06-24: 7639.57
    And the extraordinary holidays are 2079-06-14, 2026-07-02, 2026-06-29
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-07-06

    Examples:
      | id        | side | quantity | settlement_price | amount           | amount_within | catches                  |
      | 055-C-123 | sell | 5000000  | 120000           | 126288184303.75  | 50000.00      | date ignored             |
      | 055-C-124 | buy  | 5000000  | 120000           | -126288184303.75 | 50000.00      | side ignored             |
      | 055-C-125 | buy  | 9        | 120000           | -227318.73       | 0.09          | quantity ignored         |
      | 055-C-126 | buy  | 9        | 1000             | 1817919.09       | 0.09          | settlement_price ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-127
    Given the contract is DAP
    And the contract month is 2028-03
    And the date is 2028-03-01
    And the side is sell
    And the quantity is 1
    And the settlement price is 108062.52
    And the trade rate is 1%
    And the IPCA pro rata values are 2028-02-23 to 2028-02-25: 7604.47, 2028-03-01 to 2028-03-06: 7604.47
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within 0.01
    And the currency is BRL
    And the payment date is 2028-03-06

    Examples:
      | id        | amount   | extraordinary_holidays         | catches                        |
      | 055-C-127 | 15380.34 | 2028-03-02, 2028-03-03, 2028-03-07 | an ordinary holiday near with several holidays |
      | 055-C-128 | 15387.83 | 2028-03-02, 2028-03-03         | extraordinary_holidays ignored |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-129
    Given the contract is DAP
    And the contract month is 2027-03
    And the date is 2026-07-22
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 1000
    And the previous price is <previous_price>
    And the DI rates are 2026-07-27: 50, 2026-07-22: 50, 2026-07-17: 50, 2026-07-14: 50, 2026-07-24: 50, 2026-07-21: 50, 2026-07-16: 50, 2026-07-23: 50, 2026-07-20: 50, 2026-07-15: 50
    And the IPCA pro rata values are 2026-07-27: 3000, 2026-07-22: 3000, 2026-07-17: 3000, 2026-07-14: 3000, 2026-07-24: 3000, 2026-07-21: 3000, 2026-07-16: 3000, 2026-07-23: 3000, 2026-07-20: 3000, 2026-07-15: 3000
    And the extraordinary holidays are 2026-07-21, 2026-07-20, 2026-07-17
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2026-07-23
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-129 | 120000         | -449155350000.00 | 0             | 120774.76                | 0                              | previous_price at its most; previous_price at its most, with an answer |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-130 | 120000         | -449155519208.51 | 50000.00      | 120774.805122            | 0.01                           | previous_price at its most; previous_price at its most, with an answer |

    @reading.dap-factor.b3
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-131 | 119999         | -449151600000.00 | 0             | 120773.76                | 0                              | previous_price ignored         |

    @reading.dap-factor.text
    Examples:
      | id        | previous_price | amount           | amount_within | corrected_previous_price | corrected_previous_price_within | catches                        |
      | 055-C-132 | 119999         | -449151744995.85 | 50000.00      | 120773.798666            | 0.01                           | previous_price ignored         |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-133
    Given the contract is DAP
    And the contract month is 2025-10
    And the date is 2025-02-26
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 99676.86
    And the trade price is <trade_price>
    And the IPCA pro rata values are 2025-02-21: 7153.00, 2025-02-24: 7152.38, 2025-02-25: 7152.82, 2025-02-26: 7152.29, 2025-02-27: 7152.73, 2025-02-28: 7152.20, 2025-03-05: 7152.46
    And the extraordinary holidays are 2025-02-27, 2025-02-28
    When the position is adjusted for the day
    Then the amount is <amount> within 50000.00
    And the currency is BRL
    And the payment date is 2025-03-05

    Examples:
      | id        | trade_price | amount           | catches                        |
      | 055-C-133 | 1000        | -882206898761.75 | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-134 | 1000.5      | -882202428580.50 | trade_price ignored            |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-135
    Given the contract is DAP
    And the contract month is 2028-12
    And the date is 2028-11-21
    And the side is buy
    And the quantity is 1
    And the settlement price is 1000
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are 2028-11-14: 20000, 2028-11-16 to 2028-11-17: 20000, 2028-11-21 to 2028-11-24: 20000
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-11-22

    Examples:
      | id        | trade_rate_pct | amount    | catches                        |
      | 055-C-135 | 30             | 485717.10 | trade_rate_pct at its most; trade_rate_pct at its most, with an answer |
      | 055-C-136 | 29             | 485987.85 | trade_rate_pct ignored         |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-137
    Given the contract is DAP
    And the contract month is 2026-11
    And the date is 2026-11-16
    And the side is sell
    And the quantity is 348
    And the settlement price is 113808
    And the previous price is 92539.23
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within 3.48
    And the currency is BRL
    And the payment date is 2026-11-17
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-137 | 4474067.22 | 92653.42                 | 0                              | 2023-11-11: 36.859807, 2026-11-11: 35.859807, 2026-11-12: 36.639807, 2026-11-13: 36.449807, 2026-11-14: 36.859807, 2026-11-15: 36.859807, 2026-11-16: 35.879807, 2026-11-17: 36.659807, 2026-11-18: 36.469807, 2026-11-19: 36.279807, 2029-11-19: 36.859807 | 2023-11-11: 7001.00, 2026-11-11 to 2026-11-13: 7000.00, 2026-11-14: 7001.00, 2026-11-15: 7001.00, 2026-11-16 to 2026-11-19: 7000.00, 2029-11-19: 7001.00 | di_rates_pct large with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct large |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-138 | 4474062.82 | 92653.427218             | 0.01                           | 2023-11-11: 36.859807, 2026-11-11: 35.859807, 2026-11-12: 36.639807, 2026-11-13: 36.449807, 2026-11-14: 36.859807, 2026-11-15: 36.859807, 2026-11-16: 35.879807, 2026-11-17: 36.659807, 2026-11-18: 36.469807, 2026-11-19: 36.279807, 2029-11-19: 36.859807 | 2023-11-11: 7001.00, 2026-11-11 to 2026-11-13: 7000.00, 2026-11-14: 7001.00, 2026-11-15: 7001.00, 2026-11-16 to 2026-11-19: 7000.00, 2029-11-19: 7001.00 | di_rates_pct large with di_rates_pct with all its decimals; di_rates_pct with all its decimals with di_rates_pct large |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-139 | 4513384.26 | 92588.86                 | 0                              | 2023-11-11: 14.818724, 2026-11-11: 14.428724, 2026-11-12: 14.448724, 2026-11-13: 14.468724, 2026-11-14: 14.488724, 2026-11-15: 14.508724, 2026-11-16: 14.528724, 2026-11-17: 14.548724, 2026-11-18: 14.568724, 2026-11-19: 14.588724, 2029-11-19: 14.198724 | 2023-11-11: 7001.00, 2026-11-11 to 2026-11-13: 7000.00, 2026-11-14: 7001.00, 2026-11-15: 7001.00, 2026-11-16 to 2026-11-19: 7000.00, 2029-11-19: 7001.00 | di_rates_pct ignored           |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-140 | 4513380.50 | 92588.866164             | 0.01                           | 2023-11-11: 14.818724, 2026-11-11: 14.428724, 2026-11-12: 14.448724, 2026-11-13: 14.468724, 2026-11-14: 14.488724, 2026-11-15: 14.508724, 2026-11-16: 14.528724, 2026-11-17: 14.548724, 2026-11-18: 14.568724, 2026-11-19: 14.588724, 2029-11-19: 14.198724 | 2023-11-11: 7001.00, 2026-11-11 to 2026-11-13: 7000.00, 2026-11-14: 7001.00, 2026-11-15: 7001.00, 2026-11-16 to 2026-11-19: 7000.00, 2029-11-19: 7001.00 | di_rates_pct ignored           |

    @reading.dap-factor.b3
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-141 | 4924273.52 | 92585.34                 | 0                              | 2023-11-11: 14.818724, 2026-11-11: 14.428724, 2026-11-12: 14.448724, 2026-11-13: 14.468724, 2026-11-14: 14.488724, 2026-11-15: 14.508724, 2026-11-16: 14.528724, 2026-11-17: 14.548724, 2026-11-18: 14.568724, 2026-11-19: 14.588724, 2029-11-19: 14.198724 | 2023-11-11: 7633.91, 2026-11-11: 7633.48, 2026-11-12: 7633.90, 2026-11-13: 7633.35, 2026-11-14: 7633.77, 2026-11-15: 7633.22, 2026-11-16: 7633.64, 2026-11-17: 7633.09, 2026-11-18: 7633.51, 2026-11-19: 7633.93, 2029-11-19: 7633.50 | ipca_pro_rata ignored          |

    @reading.dap-factor.text
    Examples:
      | id        | amount     | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-142 | 4924267.72 | 92585.348737             | 0.01                           | 2023-11-11: 14.818724, 2026-11-11: 14.428724, 2026-11-12: 14.448724, 2026-11-13: 14.468724, 2026-11-14: 14.488724, 2026-11-15: 14.508724, 2026-11-16: 14.528724, 2026-11-17: 14.548724, 2026-11-18: 14.568724, 2026-11-19: 14.588724, 2029-11-19: 14.198724 | 2023-11-11: 7633.91, 2026-11-11: 7633.48, 2026-11-12: 7633.90, 2026-11-13: 7633.35, 2026-11-14: 7633.77, 2026-11-15: 7633.22, 2026-11-16: 7633.64, 2026-11-17: 7633.09, 2026-11-18: 7633.51, 2026-11-19: 7633.93, 2029-11-19: 7633.50 | ipca_pro_rata ignored          |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-143
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-14
    And the side is sell
    And the quantity is 5000000
    And the settlement price is 115.1423
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2022-08-11: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195
    And the extraordinary holidays are 2025-08-21, 2001-02-14, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is 2010056018850.00 within 50000.00
    And the currency is BRL
    And the payment date is 2025-08-18

    Examples:
      | id        | catches                |
      | 055-C-143 | the first of two twins |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-144
    Given the contract is T10
    And the contract month is 2025-09
    And the date is 2025-08-11
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is 181.8584
    And the PTAX rates are 2028-08-19: 7.0261, 2025-08-17: 7.0261, 2025-08-14: 6.0257, 2025-08-11: 6.0261, 2025-08-19: 6.0218, 2025-08-16: 7.0261, 2025-08-13: 6.0226, 2022-08-11: 7.0261, 2025-08-18: 6.0284, 2025-08-15: 6.0191, 2025-08-12: 6.0195
    And the extraordinary holidays are 2025-08-21, 2001-02-14, 2025-08-20, 2025-08-15
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is 2025-08-12

    Examples:
      | id        | side | quantity | settlement_price | amount            | amount_within | catches                  |
      | 055-C-144 | sell | 5000000  | 115.1423         | 2010189451050.00  | 50000.00      | date ignored             |
      | 055-C-145 | buy  | 5000000  | 115.1423         | -2010189451050.00 | 50000.00      | side ignored             |
      | 055-C-146 | buy  | 377      | 115.1423         | -151568284.60     | 3.77          | quantity ignored         |
      | 055-C-147 | buy  | 377      | 200              | 41214807.10       | 3.77          | settlement_price ignored |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-148
    Given the contract is T10
    And the contract month is 2026-06
    And the date is 2026-06-01
    And the side is sell
    And the quantity is 803728
    And the settlement price is 200
    And the previous price is 50
    And the PTAX rates are 2023-05-25: 2, 2026-05-25 to 2026-05-29: 1, 2026-05-30: 2, 2026-05-31: 2, 2026-06-01 to 2026-06-03: 1, 2026-06-04: 2, 2026-06-05: 1, 2029-06-05: 2
    And the extraordinary holidays are 2026-05-28, 2026-05-29, 2026-05-31
    When the position is adjusted for the day
    Then the amount is -120559200000.00
    And the currency is BRL
    And the payment date is 2026-06-02

    Examples:
      | id        | catches                        |
      | 055-C-148 | clause 4.a with several holidays |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-149
    Given the contract is T10
    And the contract month is 2026-06
    And the date is 2026-06-01
    And the side is sell
    And the quantity is 803728
    And the settlement price is 200
    And the previous price is 50
    And the PTAX rates are 2023-05-25: 2, 2026-05-25 to 2026-05-29: 1, 2026-05-30: 2, 2026-05-31: 2, 2026-06-01 to 2026-06-03: 1, 2026-06-04: 2, 2026-06-05: 1, 2029-06-05: 2
    When the position is adjusted for the day
    Then it is refused

    Examples:
      | id        | catches                        |
      | 055-C-149 | extraordinary_holidays ignored |

  @oc055.VIII.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-150
    Given the contract is T10
    And the contract month is 2028-12
    And the date is 2028-10-23
    And the side is buy
    And the quantity is 5000000
    And the settlement price is 50
    And the previous price is <previous_price>
    And the PTAX rates are 2028-10-18 to 2028-10-26: 20
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2028-10-24

    Examples:
      | id        | previous_price | amount           | catches                |
      | 055-C-150 | 50.3713        | -37130000000.00  | the first of two twins |
      | 055-C-151 | 51.3713        | -137130000000.00 | previous_price ignored |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-152
    Given the contract is T10
    And the contract month is 2025-05
    And the date is 2025-04-23
    And the side is sell
    And the quantity is 1
    And the settlement price is 118.1706
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are 2025-04-22, 2025-04-28, 2025-04-29
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2025-04-24

    Examples:
      | id        | trade_price | amount     | catches                | ptax                           |
      | 055-C-152 | 50          | -68170.60  | the first of two twins | 2025-04-15 to 2025-04-17: 1, 2025-04-22 to 2025-04-28: 1 |
      | 055-C-153 | 70.0        | -48170.60  | trade_price ignored    | 2025-04-15 to 2025-04-17: 1, 2025-04-22 to 2025-04-28: 1 |
      | 055-C-154 | 70.0        | -939326.70 | ptax ignored           | 2025-04-15 to 2025-04-17: 19.5, 2025-04-22 to 2025-04-28: 19.5 |

  @oc055.I.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-155
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the trade price is <trade_price>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_rate_pct | trade_price | extraordinary_holidays | amount          | payment_date | catches                        |
      | 055-C-155 | 2040-07 | 2024-07-01 | buy  | 300      | 1000             | 0.032          | none        | none                   | 29547612.00     | 2024-07-02   | month large with trade_rate_pct small; trade_rate_pct small with month large |
      | 055-C-156 | 2027-06 | 2027-05-18 | sell | 5000000  | 85915.54         | 9.676          | none        | none                   | -68775700000.00 | 2027-05-19   | amount just below a boundary of discounted to 2 decimals; amount beyond 32 bits of cents with trade_rate_pct with all its decimals |
      | 055-C-157 | 2026-11 | 2026-10-23 | sell | 5000000  | 90656.74         | none           | 1000        | none                   | 448283700000.00 | 2026-10-26   | trade_price at its least; trade_price at its least, with an answer |
      | 055-C-158 | 2040-06 | 2026-05-27 | sell | 163      | 6908             | 55.788         | none        | 2026-05-25, 2026-05-26 | 1092142.38      | 2026-05-28   | trade_rate_pct large with trade_rate_pct with all its decimals; trade_rate_pct with all its decimals with trade_rate_pct large |

  @oc055.I.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-159
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is 100000
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price>

    Examples:
      | id        | month   | date       | side | quantity | previous_price | extraordinary_holidays | amount      | payment_date | corrected_previous_price | di_rates_pct                   | catches                        |
      | 055-C-159 | 2027-09 | 2027-09-01 | buy  | 62       | 1000           | none                   | -6138000.00 | 2027-09-02   | 1000.00                  | 2027-08-27 to 2027-09-06: 0    | previous_price at its least; previous_price at its least, with an answer |
      | 055-C-160 | 2026-04 | 2026-02-19 | sell | 8584     | 99998.81       | 2026-02-18             | 10214.96    | 2026-02-20   | 99998.81                 | 2026-02-11 to 2026-02-13: 0, 2026-02-18 to 2026-02-24: 0 | an ordinary holiday near with clause 4.a |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-161
    Given the contract is DI1
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-161 | 2031-04 | 2025-12-29 | buy  | 5000000  | 65476            | 9000.00        | -282380000000.00 | 0             | 2026-01-08   | 9000.00                  | 0                              | 2028-12-28: 1, 2025-12-29: 0, 2025-12-27: 1, 2025-12-25: 1, 2025-12-23: 0, 2025-12-31: 0, 2025-12-28: 1, 2025-12-26: 0, 2025-12-24: 0, 2022-12-23: 1 | 2026-01-07, 2026-01-02, 2026-01-06, 2025-12-30, 2026-01-05, 2025-12-30 | di_rates_pct with surplus far off; extraordinary_holidays with a repeat |
      | 055-C-162 | 2029-05 | 2028-02-22 | sell | 40000    | 100000           | 100000         | 0.00             | 0             | 2028-02-23   | 100000.00                | 0                              | 2028-02-25: 0, 2028-02-24: 0, 2028-02-23: 0, 2028-02-22: 0, 2028-02-11: 0, 2028-02-10: 0, 2028-02-09: 0 | 2028-02-21, 2028-02-17, 2028-02-15, 2028-02-18, 2028-02-16, 2028-02-14 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

    @reading.di1-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-163 | 2025-02 | 2025-02-05 | sell | 387      | 100000           | 100000         | -24411.96        | 0             | 2025-02-06   | 100063.08                | 0                              | 2025-02-10: 7.772036, 2025-02-06: 8.332036, 2025-02-04: 8.612036, 2025-01-31: 8.202036, 2025-01-29: 8.482036, 2025-02-07: 8.192036, 2025-02-05: 8.472036, 2025-02-03: 7.782036, 2025-01-30: 8.342036, 2025-01-28: 8.622036 | 2025-02-04, 2025-01-31, 2025-02-03 | amount just below a boundary of b3 factor to 7 decimals |

    @reading.di1-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount           | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-164 | 2025-02 | 2025-02-05 | sell | 387      | 100000           | 100000         | -24418.34        | 3.87          | 2025-02-06   | 100063.096498            | 0.01                           | 2025-02-10: 7.772036, 2025-02-06: 8.332036, 2025-02-04: 8.612036, 2025-01-31: 8.202036, 2025-01-29: 8.482036, 2025-02-07: 8.192036, 2025-02-05: 8.472036, 2025-02-03: 7.782036, 2025-01-30: 8.342036, 2025-01-28: 8.622036 | 2025-02-04, 2025-01-31, 2025-02-03 | amount just below a boundary of b3 factor to 7 decimals |

  @oc055.I.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-165
    Given the contract is DI1
    And the contract month is 2032-03
    And the date is 2028-11-13
    And the side is sell
    And the quantity is 161
    And the settlement price is 100000.00
    And the trade price is 99958.64
    And the extraordinary holidays are 2028-11-14, 2028-11-16, 2028-11-17, 2028-11-18
    When the position is adjusted for the day
    Then the amount is 6658.96
    And the currency is BRL
    And the payment date is 2028-11-21

    Examples:
      | id        | catches                        |
      | 055-C-165 | several holidays with trade_price given; a holiday that tells with trade_price given |

  @oc055.II.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-166
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is buy
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the trade rate is <trade_rate_pct>%
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_price | trade_rate_pct | amount           | amount_within | payment_date | ipca_pro_rata                  | catches                        |
      | 055-C-166 | 2027-05 | 2026-11-30 | 1        | 1000             | 120000      | none           | 551808.65        | 0.01          | 2026-12-01   | 2026-11-25 to 2026-12-03: 18548.19 | trade_price at its most; trade_price at its most, with an answer |
      | 055-C-167 | 2024-09 | 2024-09-13 | 1        | 120000           | none        | 0              | -100000.00       | 0             | 2024-09-16   | 2024-09-10 to 2024-09-18: 20000 | trade_rate_pct at 0, with an answer |
      | 055-C-168 | 2026-11 | 2025-11-17 | 5000000  | 120000           | none        | -5             | -370562750000.00 | 0             | 2025-11-18   | 2025-11-12 to 2025-11-19: 20000, 2025-11-21: 20000 | an ordinary holiday near with trade_rate_pct negative |

  @oc055.II.2.b @derived
  Scenario Outline: futures.daily_settlement, from 055-C-169
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-169 | 2027-12 | 2027-11-18 | buy  | 450      | 62381.72         | 105449         | 95132771.64     | 4.50          | 2027-11-19   | 105449.06                | 0                              | 2024-11-12: 1, 2027-11-12: 0, 2027-11-13: 1, 2027-11-14: 1, 2027-11-15: 1, 2027-11-16 to 2027-11-19: 0, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22 to 2027-11-23: 0, 2030-11-23: 1 | 2024-11-12: 19636.00, 2027-11-12: 19635.00, 2027-11-13: 19636.00, 2027-11-14: 19636.00, 2027-11-15: 19636.00, 2027-11-16: 19634.96, 2027-11-17: 19634.95, 2027-11-18: 19634.94, 2027-11-19: 19634.93, 2027-11-20: 19636.00, 2027-11-21: 19636.00, 2027-11-22: 19635.87, 2027-11-23: 19635.86, 2030-11-23: 19636.00 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-170 | 2028-06 | 2028-06-14 | sell | 1        | 120000           | 119999.84      | -0.96           | 0.01          | 2028-06-16   | 120000.64                | 0                              | 2028-06-09: 1.661848, 2028-06-12: 1.611848, 2028-06-13: 1.271848, 2028-06-14: 0.931848, 2028-06-16: 1.221848, 2028-06-19: 1.171848, 2028-06-20: 1.801848 | 2028-06-09: 6000.40, 2028-06-12: 6000.21, 2028-06-13: 6000.47, 2028-06-14: 6000.73, 2028-06-16: 6000.28, 2028-06-19: 6000.09, 2028-06-20: 6000.35 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-171 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | 83365727.40     | 36758.07      | 2025-03-06   | 69774.81                 | 0                              | 2025-02-26: 2.190000, 2025-02-27: 2.220000, 2025-02-28: 2.250000, 2025-03-05: 2.400000, 2025-03-06: 2.430000, 2025-03-07: 2.460000, 2025-03-10: 2.550000 | 2025-02-26: 7950.59, 2025-02-27: 7950.20, 2025-02-28: 7950.78, 2025-03-05: 7950.77, 2025-03-06: 7950.38, 2025-03-07: 7950.96, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-172 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | 108614938303.50 | 0             | 2027-11-17   | 87356.61                 | 0                              | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-173 | 2029-03 | 2028-05-02 | buy  | 164      | 78507            | 78508.69       | 2205.80         | 0             | 2028-05-03   | 78509.69                 | 0                              | 2031-05-05: 1.314000, 2028-05-03: 0.834000, 2028-04-30: 1.314000, 2028-04-27: 0.804000, 2028-05-05: 0.844000, 2028-05-02: 0.344000, 2028-04-29: 1.314000, 2028-04-26: 0.314000, 2028-05-04: 0.354000, 2028-05-01: 1.314000, 2028-04-28: 0.324000, 2025-04-26: 1.314000 | 2031-05-05: 20000, 2028-05-05: 20000, 2028-05-04: 20000, 2028-05-03: 20000, 2028-05-02: 20000, 2028-05-01: 20000, 2028-04-30: 20000, 2028-04-29: 20000, 2028-04-28: 20000, 2028-04-27: 20000, 2028-04-26: 20000, 2025-04-26: 20000 | amount just below a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount          | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | catches                        |
      | 055-C-174 | 2027-12 | 2027-11-18 | buy  | 450      | 62381.72         | 105449         | 95132757.74     | 4.50          | 2027-11-19   | 105449.053705            | 0.01                           | 2024-11-12: 1, 2027-11-12: 0, 2027-11-13: 1, 2027-11-14: 1, 2027-11-15: 1, 2027-11-16 to 2027-11-19: 0, 2027-11-20: 1, 2027-11-21: 1, 2027-11-22 to 2027-11-23: 0, 2030-11-23: 1 | 2024-11-12: 19636.00, 2027-11-12: 19635.00, 2027-11-13: 19636.00, 2027-11-14: 19636.00, 2027-11-15: 19636.00, 2027-11-16: 19634.96, 2027-11-17: 19634.95, 2027-11-18: 19634.94, 2027-11-19: 19634.93, 2027-11-20: 19636.00, 2027-11-21: 19636.00, 2027-11-22: 19635.87, 2027-11-23: 19635.86, 2030-11-23: 19636.00 | corrected_previous_price just above a boundary of b3 dap factor to 7 decimals; corrected_previous_price a hair above a boundary of b3 dap factor to 7 decimals |
      | 055-C-175 | 2028-06 | 2028-06-14 | sell | 1        | 120000           | 119999.84      | -0.98           | 0.01          | 2028-06-16   | 120000.658750            | 0.01                           | 2028-06-09: 1.661848, 2028-06-12: 1.611848, 2028-06-13: 1.271848, 2028-06-14: 0.931848, 2028-06-16: 1.221848, 2028-06-19: 1.171848, 2028-06-20: 1.801848 | 2028-06-09: 6000.40, 2028-06-12: 6000.21, 2028-06-13: 6000.47, 2028-06-14: 6000.73, 2028-06-16: 6000.28, 2028-06-19: 6000.09, 2028-06-20: 6000.35 | corrected_previous_price just below a boundary of b3 dap factor to 7 decimals |
      | 055-C-176 | 2025-10 | 2025-03-05 | buy  | 3675807  | 69763.40         | 69768.57       | 83426522.09     | 36758.07      | 2025-03-06   | 69774.818321             | 0.01                           | 2025-02-26: 2.190000, 2025-02-27: 2.220000, 2025-02-28: 2.250000, 2025-03-05: 2.400000, 2025-03-06: 2.430000, 2025-03-07: 2.460000, 2025-03-10: 2.550000 | 2025-02-26: 7950.59, 2025-02-27: 7950.20, 2025-02-28: 7950.78, 2025-03-05: 7950.77, 2025-03-06: 7950.38, 2025-03-07: 7950.96, 2025-03-10: 7950.76 | corrected_previous_price just below a boundary of b3 factor to 7 decimals |
      | 055-C-177 | 2027-11 | 2027-11-16 | sell | 1718130  | 87352.74         | 87350.77       | 108614909279.15 | 17181.30      | 2027-11-17   | 87356.613379             | 0.01                           | 2024-11-10: 2.90, 2027-11-10: 1.90, 2027-11-11: 1.80, 2027-11-12: 1.70, 2027-11-13: 2.90, 2027-11-14: 2.90, 2027-11-15: 2.90, 2027-11-16: 1.30, 2027-11-17: 1.20, 2027-11-18: 1.10, 2027-11-19: 1.00, 2030-11-19: 2.90 | 2024-11-10: 20000, 2027-11-10 to 2027-11-12: 20000, 2027-11-13: 20000, 2027-11-14: 20000, 2027-11-15 to 2027-11-19: 20000, 2030-11-19: 20000 | amount just above a boundary of as b3 does to 2 decimals |
      | 055-C-178 | 2029-03 | 2028-05-02 | buy  | 164      | 78507            | 78508.69       | 2212.17         | 1.64          | 2028-05-03   | 78509.697772             | 0.01                           | 2031-05-05: 1.314000, 2028-05-03: 0.834000, 2028-04-30: 1.314000, 2028-04-27: 0.804000, 2028-05-05: 0.844000, 2028-05-02: 0.344000, 2028-04-29: 1.314000, 2028-04-26: 0.314000, 2028-05-04: 0.354000, 2028-05-01: 1.314000, 2028-04-28: 0.324000, 2025-04-26: 1.314000 | 2031-05-05: 20000, 2028-05-05: 20000, 2028-05-04: 20000, 2028-05-03: 20000, 2028-05-02: 20000, 2028-05-01: 20000, 2028-04-30: 20000, 2028-04-29: 20000, 2028-04-28: 20000, 2028-04-27: 20000, 2028-04-26: 20000, 2025-04-26: 20000 | amount just below a boundary of as b3 does to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-179
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the previous price is <previous_price>
    And the DI rates are <di_rates_pct>
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount> within <amount_within>
    And the currency is BRL
    And the payment date is <payment_date>
    And the corrected previous price is <corrected_previous_price> within <corrected_previous_price_within>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount   | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-179 | 2028-04 | 2028-04-18 | sell | 1        | 1000             | 1000           | 74250.00 | 0             | 2028-04-19   | 1000.00                  | 0                              | 2028-04-11 to 2028-04-13: 0, 2028-04-18 to 2028-04-20: 0, 2028-04-24: 0 | 2028-04-11 to 2028-04-13: 3000, 2028-04-17 to 2028-04-20: 3000, 2028-04-24: 3000 | 2028-04-17                     | previous_price at its least; an ordinary holiday near with clause 4.a |

    @reading.dap-factor.b3
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount   | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-180 | 2028-03 | 2028-03-17 | buy  | 1        | 100000           | 100019.74      | 122.35   | 0             | 2028-03-20   | 100024.47                | 0                              | 2031-03-22: 1.94, 2028-03-20: 0.62, 2028-03-17: 0.91, 2028-03-12: 1.94, 2025-03-10: 1.94, 2028-03-22: 0.75, 2028-03-19: 1.94, 2028-03-14: 1.20, 2028-03-11: 1.94, 2028-03-21: 1.17, 2028-03-18: 1.94, 2028-03-13: 0.65, 2028-03-10: 0.94 | 2031-03-22: 20000, 2028-03-22: 20000, 2028-03-21: 20000, 2028-03-20: 20000, 2028-03-19: 20000, 2028-03-18: 20000, 2028-03-17: 20000, 2028-03-16: 20000, 2028-03-15: 20000, 2028-03-14: 20000, 2028-03-13: 20000, 2028-03-12: 20000, 2028-03-11: 20000, 2028-03-10: 20000, 2025-03-10: 20000 | 2028-03-24, 2028-03-16, 2028-03-24, 2028-03-15, 2028-03-23 | amount exactly on a boundary of b3 factor to 7 decimals; extraordinary_holidays with a repeat |
      | 055-C-181 | 2028-02 | 2028-02-01 | buy  | 43       | 79000.53         | 79045.18       | 16092.10 | 0.43          | 2028-02-02   | 79211.87                 | 0                              | 2028-01-24: 13.589865, 2028-01-25: 14.369865, 2028-01-26: 14.179865, 2028-01-27: 13.989865, 2028-01-28: 13.799865, 2028-01-31: 14.199865, 2028-02-01: 14.009865, 2028-02-02: 13.819865, 2028-02-03: 13.629865, 2028-02-04: 14.409865 | 2028-01-24: 7083.29, 2028-01-25: 7083.75, 2028-01-26: 7083.24, 2028-01-27: 7083.70, 2028-01-28: 7083.19, 2028-01-31: 7083.60, 2028-02-01: 7083.09, 2028-02-02: 7083.55, 2028-02-03: 7083.04, 2028-02-04: 7083.50 | 2028-01-27, 2028-01-28, 2028-01-31 | corrected_previous_price just below a boundary of as b3 does to 2 decimals |

    @reading.dap-factor.text
    Examples:
      | id        | month   | date       | side | quantity | settlement_price | previous_price | amount   | amount_within | payment_date | corrected_previous_price | corrected_previous_price_within | di_rates_pct                   | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-182 | 2028-03 | 2028-03-17 | buy  | 1        | 100000           | 100019.74      | 122.37   | 0.01          | 2028-03-20   | 100024.474606            | 0.01                           | 2031-03-22: 1.94, 2028-03-20: 0.62, 2028-03-17: 0.91, 2028-03-12: 1.94, 2025-03-10: 1.94, 2028-03-22: 0.75, 2028-03-19: 1.94, 2028-03-14: 1.20, 2028-03-11: 1.94, 2028-03-21: 1.17, 2028-03-18: 1.94, 2028-03-13: 0.65, 2028-03-10: 0.94 | 2031-03-22: 20000, 2028-03-22: 20000, 2028-03-21: 20000, 2028-03-20: 20000, 2028-03-19: 20000, 2028-03-18: 20000, 2028-03-17: 20000, 2028-03-16: 20000, 2028-03-15: 20000, 2028-03-14: 20000, 2028-03-13: 20000, 2028-03-12: 20000, 2028-03-11: 20000, 2028-03-10: 20000, 2025-03-10: 20000 | 2028-03-24, 2028-03-16, 2028-03-24, 2028-03-15, 2028-03-23 | amount exactly on a boundary of b3 factor to 7 decimals; extraordinary_holidays with a repeat |
      | 055-C-183 | 2028-02 | 2028-02-01 | buy  | 43       | 79000.53         | 79045.18       | 16093.90 | 0.43          | 2028-02-02   | 79211.893659             | 0.01                           | 2028-01-24: 13.589865, 2028-01-25: 14.369865, 2028-01-26: 14.179865, 2028-01-27: 13.989865, 2028-01-28: 13.799865, 2028-01-31: 14.199865, 2028-02-01: 14.009865, 2028-02-02: 13.819865, 2028-02-03: 13.629865, 2028-02-04: 14.409865 | 2028-01-24: 7083.29, 2028-01-25: 7083.75, 2028-01-26: 7083.24, 2028-01-27: 7083.70, 2028-01-28: 7083.19, 2028-01-31: 7083.60, 2028-02-01: 7083.09, 2028-02-02: 7083.55, 2028-02-03: 7083.04, 2028-02-04: 7083.50 | 2028-01-27, 2028-01-28, 2028-01-31 | corrected_previous_price just below a boundary of as b3 does to 2 decimals |

  @oc055.II.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-184
    Given the contract is DAP
    And the contract month is <month>
    And the date is <date>
    And the side is sell
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade rate is <trade_rate_pct>%
    And the IPCA pro rata values are <ipca_pro_rata>
    And the extraordinary holidays are <extraordinary_holidays>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | quantity | settlement_price | trade_rate_pct | amount      | payment_date | ipca_pro_rata                  | extraordinary_holidays         | catches                        |
      | 055-C-184 | 2028-02 | 2028-02-11 | 106      | 120000           | -5             | 10589209.20 | 2028-02-16   | 2028-02-08 to 2028-02-16: 20000 | 2028-02-14, 2028-02-15         | clause 4.a with trade_rate_pct given; clause 4.a with di_rates_pct left out |
      | 055-C-185 | 2028-09 | 2028-08-23 | 478      | 100000.00        | 0              | 0.00        | 2028-08-25   | 2028-08-18: 6964.95, 2028-08-21: 6964.63, 2028-08-22: 6964.20, 2028-08-23: 6964.74, 2028-08-24: 6964.31, 2028-08-25: 6964.85, 2028-08-28: 6964.53 | 2028-08-24, 2028-08-28, 2028-08-29 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc055.VIII.2.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-186
    Given the contract is T10
    And the contract month is 2028-09
    And the date is 2028-08-14
    And the side is buy
    And the quantity is 385
    And the settlement price is 50
    And the trade price is 200
    And the PTAX rates are 2028-08-09 to 2028-08-17: 1
    When the position is adjusted for the day
    Then the amount is -57750000.00
    And the currency is BRL
    And the payment date is 2028-08-15

    Examples:
      | id        | catches                        |
      | 055-C-186 | trade_price at its most, with an answer |

  @oc055.VIII.4.a @derived
  Scenario Outline: futures.daily_settlement, from 055-C-187
    Given the contract is T10
    And the contract month is <month>
    And the date is <date>
    And the side is <side>
    And the quantity is <quantity>
    And the settlement price is <settlement_price>
    And the trade price is <trade_price>
    And the PTAX rates are <ptax>
    And the extraordinary holidays are <extraordinary_holidays>
    And the previous price is <previous_price>
    When the position is adjusted for the day
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | date       | side | quantity | settlement_price | trade_price | previous_price | amount       | payment_date | ptax                           | extraordinary_holidays         | catches                        |
      | 055-C-187 | 2029-09 | 2028-11-13 | sell | 5000000  | 200              | 200         | none           | 0.00         | 2028-11-21   | 2028-11-08 to 2028-11-14: 20, 2028-11-16 to 2028-11-17: 20 | 2028-11-14, 2028-11-16, 2028-11-17 | nothing to settle with several holidays; nothing to settle with a holiday that tells |
      | 055-C-188 | 2026-04 | 2026-03-03 | buy  | 63       | 50               | none        | 200            | -52951185.00 | 2026-03-05   | 2023-02-25: 6.6035, 2026-02-25: 5.6035, 2026-02-26: 5.6067, 2026-02-27: 5.6002, 2026-02-28: 6.6035, 2026-03-01: 6.6035, 2026-03-02: 5.6001, 2026-03-03: 5.6033, 2026-03-04: 5.6065, 2026-03-05: 5.6000, 2026-03-06: 5.6032, 2029-03-06: 6.6035 | 2026-03-02, 2026-03-04, 2079-06-14 | previous_price at its most; several holidays with side buy |
      | 055-C-189 | 2024-12 | 2024-11-11 | buy  | 146      | 149.7            | none        | 50             | 14556200.00  | 2024-11-13   | 2021-11-06: 2, 2024-11-06 to 2024-11-08: 1, 2024-11-09: 2, 2024-11-10: 2, 2024-11-11 to 2024-11-14: 1, 2027-11-14: 2 | 2024-11-12, 2024-11-12         | extraordinary_holidays with a repeat |
      | 055-C-190 | 2029-05 | 2028-11-01 | sell | 1        | 200              | 50          | none           | -150000.00   | 2028-11-07   | 2025-10-27: 2, 2028-10-27: 1, 2028-10-28: 2, 2028-10-29: 2, 2028-10-30 to 2028-11-01: 1, 2028-11-02: 2, 2028-11-03: 1, 2028-11-04: 2, 2028-11-05: 2, 2028-11-06 to 2028-11-07: 1, 2031-11-07: 2 | 2028-11-03, 2028-11-04, 2028-11-06, 2028-11-08, 2028-11-09 | extraordinary_holidays with a weekend |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-191
    Given the date is 2024-11-21
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-191 | -3             | 2990.40  | 2027-12-15: 3001, 2024-12-15: 3000, 2024-11-15: 3000, 2024-10-15: 3000, 2024-09-15: 3000, 2021-09-15: 3001 | the first of two twins         |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-192 | -3             | 2985.61  | 2027-12-15: 3001, 2024-12-15: 3000, 2024-11-15: 3000, 2024-10-15: 3000, 2024-09-15: 3000, 2021-09-15: 3001 | the first of two twins         |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-193 | -3             | 2990.40  | 2027-12-15: 3001, 2024-12-15: 3000, 2024-11-15: 3000, 2024-10-15: 3000, 2024-09-15: 3000, 2021-09-15: 3001 | the first of two twins         |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-194 | -3             | 19935.98 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | ipca_index ignored             |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-195 | -3             | 19904.04 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | ipca_index ignored             |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-196 | -3             | 19935.98 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | ipca_index ignored             |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-197 | 12             | 20240.02 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | projection_pct ignored; projection_pct at its most |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-198 | 12             | 20361.10 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | projection_pct ignored; projection_pct at its most |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | projection_pct | pro_rata | ipca_index                     | catches                        |
      | 055-C-199 | 12             | 20240.02 | 2027-12-15: 20000, 2024-12-15: 20000, 2024-11-15: 20000, 2024-10-15: 20000, 2024-09-15: 20000, 2021-09-15: 20000 | projection_pct ignored; projection_pct at its most |

  @oc055.II.4.a @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-200
    Given the date is 2026-09-08
    And the IPCA indices in force are 2029-10-15: 10184.64, 2026-10-15: 10170.64, 2026-09-15: 10189.64, 2026-08-15: 10186.64, 2026-07-15: 10183.64, 2023-07-15: 10184.64
    And the projection is -1.00%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within 0.01

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-200 | 10114.63 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-201 | 10112.97 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-202 | 10118.62 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-203 | 10110.14 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-204 | 10108.93 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-205 | 10113.77 | 2026-09-01, 2026-08-30, 2026-08-31, 2026-08-28 | extraordinary_holidays with a weekend |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-206 | 10112.97 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-207 | 10111.48 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.stops @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-208 | 10116.83 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.b3
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-209 | 10110.14 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.text
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-210 | 10108.93 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

    @reading.dap-holiday-pro-rata.counts @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | pro_rata | extraordinary_holidays         | catches                        |
      | 055-C-211 | 10113.77 | 2026-09-01, 2026-08-30, 2026-08-31 | extraordinary_holidays ignored |

  @oc055.II.2.pro-rata @derived
  Scenario Outline: rates.ipca_pro_rata, from 055-C-212
    Given the date is <date>
    And the IPCA indices in force are <ipca_index>
    And the projection is <projection_pct>%
    And the extraordinary holidays are <extraordinary_holidays>
    When the IPCA pro rata is calculated
    Then the pro rata is <pro_rata> within <pro_rata_within>

    Examples:
      | id        | date       | projection_pct | extraordinary_holidays | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-212 | 2028-11-21 | 0              | none                   | 6549.00  | 0               | 2028-09-15: 6511, 2028-10-15: 6544, 2028-11-15: 6549, 2028-12-15: 6582 | beside 20 November after 2024  |
      | 055-C-213 | 2028-03-01 | -3             | none                   | 2957.03  | 0.01            | 2028-01-15: 3000, 2028-02-15: 3000, 2028-03-15: 3000, 2028-04-15: 3000 | beside or across 29 February   |
      | 055-C-214 | 2028-11-13 | 0              | 2001-02-14, 2028-11-01 | 7449.00  | 0               | 2025-09-15: 7450, 2028-09-15: 7449, 2028-10-15: 7449, 2028-11-15: 7449, 2028-12-15: 7449, 2031-12-15: 7450 | extraordinary_holidays with surplus far off |
      | 055-C-215 | 2027-11-17 | 0              | 2027-11-18, 2027-11-18 | 3000.00  | 0               | 2024-09-15: 3001, 2027-09-15: 3000, 2027-10-15: 3000, 2027-11-15: 3000, 2027-12-15: 3000, 2030-12-15: 3001 | extraordinary_holidays with a repeat |

    @reading.dap-pro-rata-days.b3
    Examples:
      | id        | date       | projection_pct | extraordinary_holidays | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-216 | 2025-06-16 | 0.03           | none                   | 7764.00  | 0               | 2025-04-15: 7772, 2025-05-15: 7811, 2025-06-15: 7764, 2025-07-15: 7803 | projection_pct small           |

    @reading.dap-pro-rata-days.mixed
    Examples:
      | id        | date       | projection_pct | extraordinary_holidays | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-217 | 2025-06-16 | 0.03           | none                   | 7764.00  | 0               | 2025-04-15: 7772, 2025-05-15: 7811, 2025-06-15: 7764, 2025-07-15: 7803 | projection_pct small           |

    @reading.dap-pro-rata-days.text
    Examples:
      | id        | date       | projection_pct | extraordinary_holidays | pro_rata | pro_rata_within | ipca_index                     | catches                        |
      | 055-C-218 | 2025-06-16 | 0.03           | none                   | 7764.11  | 0.01            | 2025-04-15: 7772, 2025-05-15: 7811, 2025-06-15: 7764, 2025-07-15: 7803 | projection_pct small           |

  @oc055.III.2 @derived
  Scenario Outline: rates.idi, from 055-C-219
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-219 | 2027-11-12 | 2027-11-12 | 10000       | 10000.00              | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | the first of two twins         |
      | 055-C-220 | 2027-11-12 | 2027-11-11 | 10000       | 10016.10              | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | index_date ignored             |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-221 | 2027-11-12 | 2027-11-11 | 2000000     | 2003220.56            | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | index_value ignored            |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-222 | 2027-11-12 | 2027-11-11 | 2000000     | 2003220.57            | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | index_value ignored            |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-223 | 2027-11-12 | 2027-11-11 | 2000000     | 2003220.56            | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | index_value ignored            |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-224 | 2027-11-12 | 2027-11-11 | 2000000     | 2003220.57            | 2030-11-16: 50, 2027-11-14: 50, 2027-11-11: 50, 2027-11-16: 50, 2027-11-13: 50, 2024-11-11: 50, 2027-11-15: 50, 2027-11-12: 50 | index_value ignored            |

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-225 | 2028-09-04 | 2027-08-02 | 547337.41   | 547337.41             | 2027-08-02 to 2027-09-06: 0, 2027-09-08 to 2027-10-11: 0, 2027-10-13 to 2027-11-01: 0, 2027-11-03 to 2027-11-12: 0, 2027-11-16 to 2028-02-25: 0, 2028-03-01 to 2028-04-13: 0, 2028-04-17 to 2028-04-20: 0, 2028-04-24 to 2028-04-28: 0, 2028-05-02 to 2028-06-14: 0, 2028-06-16 to 2028-09-04: 0 | di_rates_pct at its least; beside or across 29 February |
      | 055-C-226 | 2028-11-22 | 2028-11-22 | 45769.03    | 45769.03              | 2031-11-22: 7.15, 2028-11-22: 6.15, 2025-11-22: 7.15 | beside 20 November after 2024  |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-227 | 2027-11-26 | 2026-10-22 | 1910367.79  | 1914507.26            | 2026-10-20 to 2026-10-30: 0.20, 2026-11-03 to 2026-11-19: 0.20, 2026-11-23 to 2026-12-24: 0.20, 2026-12-28 to 2026-12-31: 0.20, 2027-01-04 to 2027-02-05: 0.20, 2027-02-10 to 2027-03-25: 0.20, 2027-03-29 to 2027-04-20: 0.20, 2027-04-22 to 2027-05-26: 0.20, 2027-05-28 to 2027-09-06: 0.20, 2027-09-08 to 2027-10-11: 0.20, 2027-10-13 to 2027-11-01: 0.20, 2027-11-03 to 2027-11-12: 0.20, 2027-11-16 to 2027-11-30: 0.20 | di_rates_pct small; di_rates_pct small with index_date large |
      | 055-C-228 | 2027-01-04 | 2026-12-28 | 473583.97   | 474462.15             | 2026-12-24: 12.38, 2026-12-28 to 2026-12-31: 12.38, 2027-01-04 to 2027-01-05: 12.38 | index_value just below a boundary of idi to 2 decimals |
      | 055-C-229 | 2027-10-28 | 2027-10-26 | 510352.26   | 510896.03             | 2030-11-01: 15.14, 2027-11-01: 14.09, 2027-10-31: 15.14, 2027-10-30: 15.14, 2027-10-29: 14.59, 2027-10-28: 14.11, 2027-10-27: 14.60, 2027-10-26: 14.12, 2027-10-25: 14.61, 2027-10-24: 15.14, 2027-10-23: 15.14, 2027-10-22: 14.14, 2024-10-22: 15.14 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-230 | 2027-11-26 | 2026-10-22 | 1910367.79  | 1914507.26            | 2026-10-20 to 2026-10-30: 0.20, 2026-11-03 to 2026-11-19: 0.20, 2026-11-23 to 2026-12-24: 0.20, 2026-12-28 to 2026-12-31: 0.20, 2027-01-04 to 2027-02-05: 0.20, 2027-02-10 to 2027-03-25: 0.20, 2027-03-29 to 2027-04-20: 0.20, 2027-04-22 to 2027-05-26: 0.20, 2027-05-28 to 2027-09-06: 0.20, 2027-09-08 to 2027-10-11: 0.20, 2027-10-13 to 2027-11-01: 0.20, 2027-11-03 to 2027-11-12: 0.20, 2027-11-16 to 2027-11-30: 0.20 | di_rates_pct small; di_rates_pct small with index_date large |
      | 055-C-231 | 2027-01-04 | 2026-12-28 | 473583.97   | 474462.16             | 2026-12-24: 12.38, 2026-12-28 to 2026-12-31: 12.38, 2027-01-04 to 2027-01-05: 12.38 | index_value just below a boundary of idi to 2 decimals |
      | 055-C-232 | 2027-10-28 | 2027-10-26 | 510352.26   | 510896.03             | 2030-11-01: 15.14, 2027-11-01: 14.09, 2027-10-31: 15.14, 2027-10-30: 15.14, 2027-10-29: 14.59, 2027-10-28: 14.11, 2027-10-27: 14.60, 2027-10-26: 14.12, 2027-10-25: 14.61, 2027-10-24: 15.14, 2027-10-23: 15.14, 2027-10-22: 14.14, 2024-10-22: 15.14 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-233 | 2027-11-26 | 2026-10-22 | 1910367.79  | 1914507.31            | 2026-10-20 to 2026-10-30: 0.20, 2026-11-03 to 2026-11-19: 0.20, 2026-11-23 to 2026-12-24: 0.20, 2026-12-28 to 2026-12-31: 0.20, 2027-01-04 to 2027-02-05: 0.20, 2027-02-10 to 2027-03-25: 0.20, 2027-03-29 to 2027-04-20: 0.20, 2027-04-22 to 2027-05-26: 0.20, 2027-05-28 to 2027-09-06: 0.20, 2027-09-08 to 2027-10-11: 0.20, 2027-10-13 to 2027-11-01: 0.20, 2027-11-03 to 2027-11-12: 0.20, 2027-11-16 to 2027-11-30: 0.20 | di_rates_pct small; di_rates_pct small with index_date large |
      | 055-C-234 | 2027-01-04 | 2026-12-28 | 473583.97   | 474462.16             | 2026-12-24: 12.38, 2026-12-28 to 2026-12-31: 12.38, 2027-01-04 to 2027-01-05: 12.38 | index_value just below a boundary of idi to 2 decimals |
      | 055-C-235 | 2027-10-28 | 2027-10-26 | 510352.26   | 510896.03             | 2030-11-01: 15.14, 2027-11-01: 14.09, 2027-10-31: 15.14, 2027-10-30: 15.14, 2027-10-29: 14.59, 2027-10-28: 14.11, 2027-10-27: 14.60, 2027-10-26: 14.12, 2027-10-25: 14.61, 2027-10-24: 15.14, 2027-10-23: 15.14, 2027-10-22: 14.14, 2024-10-22: 15.14 | index_value a hair above a boundary of idi to 2 decimals |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | catches                        |
      | 055-C-236 | 2027-11-26 | 2026-10-22 | 1910367.79  | 1914505.83            | 2026-10-20 to 2026-10-30: 0.20, 2026-11-03 to 2026-11-19: 0.20, 2026-11-23 to 2026-12-24: 0.20, 2026-12-28 to 2026-12-31: 0.20, 2027-01-04 to 2027-02-05: 0.20, 2027-02-10 to 2027-03-25: 0.20, 2027-03-29 to 2027-04-20: 0.20, 2027-04-22 to 2027-05-26: 0.20, 2027-05-28 to 2027-09-06: 0.20, 2027-09-08 to 2027-10-11: 0.20, 2027-10-13 to 2027-11-01: 0.20, 2027-11-03 to 2027-11-12: 0.20, 2027-11-16 to 2027-11-30: 0.20 | di_rates_pct small; di_rates_pct small with index_date large |
      | 055-C-237 | 2027-01-04 | 2026-12-28 | 473583.97   | 474462.14             | 2026-12-24: 12.38, 2026-12-28 to 2026-12-31: 12.38, 2027-01-04 to 2027-01-05: 12.38 | index_value just below a boundary of idi to 2 decimals |
      | 055-C-238 | 2027-10-28 | 2027-10-26 | 510352.26   | 510896.02             | 2030-11-01: 15.14, 2027-11-01: 14.09, 2027-10-31: 15.14, 2027-10-30: 15.14, 2027-10-29: 14.59, 2027-10-28: 14.11, 2027-10-27: 14.60, 2027-10-26: 14.12, 2027-10-25: 14.61, 2027-10-24: 15.14, 2027-10-23: 15.14, 2027-10-22: 14.14, 2024-10-22: 15.14 | index_value a hair above a boundary of idi to 2 decimals |

  @oc055.III.6.a @derived
  Scenario Outline: rates.idi, from 055-C-239
    Given the date is <date>
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the IDI is brought up to date
    Then the index value is <resulting_index_value>

    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-239 | 2026-04-22 | 2026-04-16 | 2000000     | 2000756.57            | 2023-04-16: 11.00, 2026-04-16: 10.00, 2026-04-18: 11.00, 2026-04-19: 11.00, 2026-04-21: 11.00, 2026-04-22: 10.62, 2029-04-22: 11.00 | 2026-04-17, 2026-04-20, 2079-06-14 | several holidays; clause 2 with several holidays |
      | 055-C-240 | 2027-03-01 | 2027-02-25 | 73486.97    | 73601.38              | 2024-02-23: 49, 2027-02-23 to 2027-02-25: 48, 2027-02-27: 49, 2027-02-28: 49, 2027-03-01 to 2027-03-03: 48, 2030-03-03: 49 | 2027-02-26, 2027-02-26         | extraordinary_holidays with a repeat |

    @reading.idi-rounding.b3
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-241 | 2024-12-03 | 2024-10-16 | 2000000     | 2098907.21            | 2024-12-04: 50, 2024-11-27: 50, 2024-11-22: 50, 2024-11-18: 50, 2024-11-12: 50, 2024-11-07: 50, 2024-11-04: 50, 2024-10-30: 50, 2024-10-25: 50, 2024-10-22: 50, 2024-10-17: 50, 2024-12-03: 50, 2024-11-26: 50, 2024-11-21: 50, 2024-11-14: 50, 2024-11-11: 50, 2024-11-06: 50, 2024-11-01: 50, 2024-10-29: 50, 2024-10-24: 50, 2024-10-21: 50, 2024-10-16: 50, 2024-12-02: 50, 2024-11-25: 50, 2024-11-19: 50, 2024-11-13: 50, 2024-11-08: 50, 2024-11-05: 50, 2024-10-31: 50, 2024-10-28: 50, 2024-10-23: 50, 2024-10-18: 50, 2024-10-15: 50 | 2024-11-29, 2024-11-28         | extraordinary_holidays out of order; di_rates_pct large with index_date large |

    @reading.idi-rounding.carried
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-242 | 2024-12-03 | 2024-10-16 | 2000000     | 2098907.22            | 2024-12-04: 50, 2024-11-27: 50, 2024-11-22: 50, 2024-11-18: 50, 2024-11-12: 50, 2024-11-07: 50, 2024-11-04: 50, 2024-10-30: 50, 2024-10-25: 50, 2024-10-22: 50, 2024-10-17: 50, 2024-12-03: 50, 2024-11-26: 50, 2024-11-21: 50, 2024-11-14: 50, 2024-11-11: 50, 2024-11-06: 50, 2024-11-01: 50, 2024-10-29: 50, 2024-10-24: 50, 2024-10-21: 50, 2024-10-16: 50, 2024-12-02: 50, 2024-11-25: 50, 2024-11-19: 50, 2024-11-13: 50, 2024-11-08: 50, 2024-11-05: 50, 2024-10-31: 50, 2024-10-28: 50, 2024-10-23: 50, 2024-10-18: 50, 2024-10-15: 50 | 2024-11-29, 2024-11-28         | extraordinary_holidays out of order; di_rates_pct large with index_date large |

    @reading.idi-rounding.half-up
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-243 | 2024-12-03 | 2024-10-16 | 2000000     | 2098907.19            | 2024-12-04: 50, 2024-11-27: 50, 2024-11-22: 50, 2024-11-18: 50, 2024-11-12: 50, 2024-11-07: 50, 2024-11-04: 50, 2024-10-30: 50, 2024-10-25: 50, 2024-10-22: 50, 2024-10-17: 50, 2024-12-03: 50, 2024-11-26: 50, 2024-11-21: 50, 2024-11-14: 50, 2024-11-11: 50, 2024-11-06: 50, 2024-11-01: 50, 2024-10-29: 50, 2024-10-24: 50, 2024-10-21: 50, 2024-10-16: 50, 2024-12-02: 50, 2024-11-25: 50, 2024-11-19: 50, 2024-11-13: 50, 2024-11-08: 50, 2024-11-05: 50, 2024-10-31: 50, 2024-10-28: 50, 2024-10-23: 50, 2024-10-18: 50, 2024-10-15: 50 | 2024-11-29, 2024-11-28         | extraordinary_holidays out of order; di_rates_pct large with index_date large |

    @reading.idi-rounding.truncate
    Examples:
      | id        | date       | index_date | index_value | resulting_index_value | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-244 | 2024-12-03 | 2024-10-16 | 2000000     | 2098907.09            | 2024-12-04: 50, 2024-11-27: 50, 2024-11-22: 50, 2024-11-18: 50, 2024-11-12: 50, 2024-11-07: 50, 2024-11-04: 50, 2024-10-30: 50, 2024-10-25: 50, 2024-10-22: 50, 2024-10-17: 50, 2024-12-03: 50, 2024-11-26: 50, 2024-11-21: 50, 2024-11-14: 50, 2024-11-11: 50, 2024-11-06: 50, 2024-11-01: 50, 2024-10-29: 50, 2024-10-24: 50, 2024-10-21: 50, 2024-10-16: 50, 2024-12-02: 50, 2024-11-25: 50, 2024-11-19: 50, 2024-11-13: 50, 2024-11-08: 50, 2024-11-05: 50, 2024-10-31: 50, 2024-10-28: 50, 2024-10-23: 50, 2024-10-18: 50, 2024-10-15: 50 | 2024-11-29, 2024-11-28         | extraordinary_holidays out of order; di_rates_pct large with index_date large |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-245
    Given the contract is D13-call
    And the contract month is 2028-01
    And the trade date is 2027-02-11
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2027-02-12, 2027-02-17, 2079-06-14
    When the premium is settled
    Then the amount is 250000000000.00
    And the currency is BRL
    And the payment date is 2027-02-15

    Examples:
      | id        | catches                        |
      | 055-C-245 | amount beyond 32 bits of cents; extraordinary_holidays with surplus far off |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-246
    Given the contract is D13-call
    And the contract month is 2028-03
    And the trade date is 2027-02-11
    And the premium is 50000
    And the quantity is 5000000
    And the extraordinary holidays are 2027-02-12, 2027-02-17, 2079-06-14
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-246 | month ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.premium, from 055-C-247
    Given the contract is IDI-call
    And the contract month is 2026-04
    And the trade date is 2026-02-09
    And the premium is 0.01
    And the quantity is 5000000
    And the extraordinary holidays are 2026-02-25, 2026-02-24, 2026-02-13, 2026-02-12, 2026-02-11, 2026-02-10, 2026-02-10
    When the premium is settled
    Then the amount is 50000.00
    And the currency is BRL
    And the payment date is 2026-02-18

    Examples:
      | id        | catches                        |
      | 055-C-247 | clause 3 with several holidays; a holiday that tells with clause 3 |

  @oc055.III.3 @derived
  Scenario Outline: options.premium, from 055-C-248
    Given the contract is IDI-call
    And the contract month is 2026-04
    And the trade date is 2026-02-06
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are 2026-02-25, 2026-02-24, 2026-02-13, 2026-02-12, 2026-02-11, 2026-02-10, 2026-02-10
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is 2026-02-09

    Examples:
      | id        | premium | quantity | amount     | catches            |
      | 055-C-248 | 0.01    | 5000000  | 50000.00   | trade_date ignored |
      | 055-C-249 | 1.01    | 5000000  | 5050000.00 | premium ignored    |
      | 055-C-250 | 1.01    | 4999999  | 5049998.99 | quantity ignored   |

  @oc055.VI.2 @derived
  Scenario Outline: options.premium, from 055-C-251
    Given the contract is D13-put
    And the contract month is 2028-07
    And the trade date is 2028-01-20
    And the premium is 50000
    And the quantity is 1
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is 50000.00
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-251 | 2028-01-25   | 2028-01-24, 2028-01-21, 2028-01-23 | extraordinary_holidays with a weekend |
      | 055-C-252 | 2028-01-21   | none                           | extraordinary_holidays ignored |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-253
    Given the contract is D14-call
    And the contract month is 2028-12
    And the trade date is 2028-11-21
    And the premium is 20933.23
    And the quantity is 64
    When the premium is settled
    Then the amount is 1339726.72
    And the currency is BRL
    And the payment date is 2028-11-22

    Examples:
      | id        | catches                       |
      | 055-C-253 | beside 20 November after 2024 |

  @oc055.V.2 @derived
  Scenario Outline: options.premium, from 055-C-254
    Given the contract is D11-call
    And the contract month is 2028-12
    And the trade date is 2028-11-21
    And the premium is 20933.23
    And the quantity is 64
    When the premium is settled
    Then it is refused

    Examples:
      | id        | catches          |
      | 055-C-254 | contract ignored |

  @oc055.VII.3 @derived
  Scenario Outline: options.premium, from 055-C-255
    Given the contract is CPM
    And the contract month is <month>
    And the trade date is <trade_date>
    And the premium is <premium>
    And the quantity is <quantity>
    And the extraordinary holidays are <extraordinary_holidays>
    When the premium is settled
    Then the amount is <amount>
    And the currency is BRL
    And the payment date is <payment_date>

    Examples:
      | id        | month   | trade_date | premium | quantity | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-255 | 2024-11 | 2024-11-25 | 0.1     | 5000000  | 50000000.00    | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium at its least; premium at its least, with an answer |
      | 055-C-256 | 2024-11 | 2024-11-25 | 64.709  | 5000000  | 32354500000.00 | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | premium ignored; premium with all its decimals with quantity large |
      | 055-C-257 | 2024-11 | 2024-11-25 | 64.709  | 309      | 1999508.10     | 2024-11-29   | 2024-11-28, 2024-11-26, 2024-11-27, 2001-02-14 | quantity ignored               |
      | 055-C-258 | 2024-11 | 2024-11-25 | 64.709  | 309      | 1999508.10     | 2024-11-26   | none                           | extraordinary_holidays ignored |
      | 055-C-259 | 2024-05 | 2024-05-02 | 100     | 1        | 10000.00       | 2024-05-06   | 2024-05-03, 2024-05-03         | premium at its most; premium at its most, with an answer |
      | 055-C-260 | 2024-11 | 2024-11-18 | 7       | 83893    | 58725100.00    | 2024-11-22   | 2024-11-19, 2024-11-21, 2024-11-25 | an ordinary holiday near with several holidays |
      | 055-C-261 | 2024-09 | 2024-09-19 | 76.9    | 3546133  | 27269762770.00 | 2024-09-23   | 2024-09-20, 2024-09-21, 2024-09-24 | extraordinary_holidays with a weekend |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-262
    Given the contract is IDI-call
    And the index date is 2028-03-01
    And the index value is 2000000
    And the DI rates are 2028-03-10: 50, 2028-03-09: 50, 2028-03-08: 50, 2028-03-07: 50, 2028-03-06: 50, 2028-03-03: 50, 2028-03-02: 50, 2028-03-01: 50
    And the extraordinary holidays are 2028-03-10, 2028-03-03, 2028-03-02
    And the contract month is 2028-03
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is 2000000.00
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-03-06

    Examples:
      | id        | strike | quantity | amount           | catches                |
      | 055-C-262 | 10000  | 32       | 63680000.00      | the first of two twins |
      | 055-C-263 | 10001  | 32       | 63679968.00      | strike ignored         |
      | 055-C-264 | 10001  | 4021268  | 8002319298732.00 | quantity ignored       |

  @oc055.III.4 @derived
  Scenario Outline: options.idi_exercise, from 055-C-265
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is 10000
    And the DI rates are 2025-09-30 to 2025-10-02: 32.25
    And the contract month is 2025-10
    And the strike is 2000000
    And the quantity is 221
    And the holder's instruction is block
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | index_date | resulting_index_value | catches                |
      | 055-C-265 | 2025-10-01 | 10000.00              | the first of two twins |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | resulting_index_value | catches                |
      | 055-C-266 | 2025-09-30 | 10011.09              | index_date ignored     |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | resulting_index_value | catches                |
      | 055-C-267 | 2025-09-30 | 10011.10              | index_date ignored     |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | resulting_index_value | catches                |
      | 055-C-268 | 2025-09-30 | 10011.09              | index_date ignored     |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | resulting_index_value | catches                |
      | 055-C-269 | 2025-09-30 | 10011.10              | index_date ignored     |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-270
    Given the contract is IDI-put
    And the index date is 2027-11-01
    And the index value is 212745.20
    And the DI rates are 2027-11-01: 0, 2027-11-03: 0
    And the extraordinary holidays are 2027-11-03
    And the contract month is 2027-11
    And the strike is 2000000
    And the quantity is 53
    When the IDI options expire
    Then the index value is 212745.20
    And the options are exercised
    And the amount is 94724504.40
    And the payment date is 2027-11-04

    Examples:
      | id        | catches                |
      | 055-C-270 | the first of two twins |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-271
    Given the contract is IDI-put
    And the index date is 2027-11-01
    And the index value is 212745.20
    And the DI rates are 2027-11-01: 0, 2027-11-03: 0
    And the contract month is 2027-11
    And the strike is 2000000
    And the quantity is 53
    When the IDI options expire
    Then the index value is 212745.20
    And the options are exercised
    And the amount is 94724504.40
    And the payment date is 2027-11-03

    Examples:
      | id        | catches                        |
      | 055-C-271 | extraordinary_holidays ignored |

  @oc055.III.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-272
    Given the contract is IDI-call
    And the index date is 2028-11-27
    And the index value is 2000000
    And the DI rates are <di_rates_pct>
    And the contract month is 2028-12
    And the strike is 10000
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is 2028-12-04

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-272 | 2000287.52            | 9951437600000.00 | the first of two twins | 2028-11-27: 0.61, 2028-11-28: 0.81, 2028-11-29: 1.01, 2028-11-30: 1.21, 2028-12-01: 1.41 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-273 | 2000287.53            | 9951437650000.00 | the first of two twins | 2028-11-27: 0.61, 2028-11-28: 0.81, 2028-11-29: 1.01, 2028-11-30: 1.21, 2028-12-01: 1.41 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-274 | 2000287.50            | 9951437500000.00 | the first of two twins | 2028-11-27: 0.61, 2028-11-28: 0.81, 2028-11-29: 1.01, 2028-11-30: 1.21, 2028-12-01: 1.41 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-275 | 2000287.53            | 9951437650000.00 | the first of two twins | 2028-11-27: 0.61, 2028-11-28: 0.81, 2028-11-29: 1.01, 2028-11-30: 1.21, 2028-12-01: 1.41 |

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-276 | 2000132.15            | 9950660750000.00 | di_rates_pct ignored   | 2028-11-27: 0.15, 2028-11-28: 0.49, 2028-11-29: 0.83, 2028-11-30: 0.20, 2028-12-01: 0.54 |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-277 | 2000132.15            | 9950660750000.00 | di_rates_pct ignored   | 2028-11-27: 0.15, 2028-11-28: 0.49, 2028-11-29: 0.83, 2028-11-30: 0.20, 2028-12-01: 0.54 |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-278 | 2000132.13            | 9950660650000.00 | di_rates_pct ignored   | 2028-11-27: 0.15, 2028-11-28: 0.49, 2028-11-29: 0.83, 2028-11-30: 0.20, 2028-12-01: 0.54 |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | amount           | catches                | di_rates_pct                   |
      | 055-C-279 | 2000132.15            | 9950660750000.00 | di_rates_pct ignored   | 2028-11-27: 0.15, 2028-11-28: 0.49, 2028-11-29: 0.83, 2028-11-30: 0.20, 2028-12-01: 0.54 |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-280
    Given the contract is IDI-put
    And the index date is 2028-11-27
    And the index value is 2000000
    And the DI rates are 2028-11-27: 0.15, 2028-11-28: 0.49, 2028-11-29: 0.83, 2028-11-30: 0.20, 2028-12-01: 0.54
    And the contract month is 2028-12
    And the strike is 10000
    And the quantity is 5000000
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are not exercised
    And the amount is 0

    @reading.idi-rounding.b3
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-280 | 2000132.15            | contract ignored |

    @reading.idi-rounding.half-up
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-281 | 2000132.15            | contract ignored |

    @reading.idi-rounding.truncate
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-282 | 2000132.13            | contract ignored |

    @reading.idi-rounding.carried
    Examples:
      | id        | resulting_index_value | catches          |
      | 055-C-283 | 2000132.15            | contract ignored |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-284
    Given the contract is IDI-call
    And the index date is 2027-04-20
    And the index value is 507389.85
    And the DI rates are 2027-04-16 to 2027-04-20: 0, 2027-04-22 to 2027-04-28: 0, 2027-05-03: 0, 2027-05-06 to 2027-05-07: 0
    And the extraordinary holidays are 2027-04-29, 2027-04-30, 2027-05-04, 2027-05-05
    And the contract month is 2027-05
    And the strike is 507889.85
    And the quantity is 206
    When the IDI options expire
    Then the index value is 507389.85
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-284 | nothing to settle with several holidays; nothing to settle with a holiday that tells |

  @oc055.III.6.a @derived
  Scenario Outline: options.idi_exercise, from 055-C-285
    Given the contract is IDI-call
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-285 | 2026-12-01 | 2000000     | 2026-12 | 10000      | 438      | 2000000.00            | 871620000.00 | 2026-12-03   | 2029-12-03: 50, 2026-11-30: 50, 2026-12-03: 50, 2023-11-28: 50, 2026-12-01: 50 | 2026-12-02, 2026-12-02         | extraordinary_holidays with a repeat |
      | 055-C-286 | 2026-04-29 | 1599869.75  | 2026-05 | 1599369.75 | 1        | 1599869.75            | 500.00       | 2026-05-07   | 2023-04-28: 1, 2026-04-28 to 2026-04-30: 0, 2026-05-01: 1, 2026-05-02: 1, 2026-05-03: 1, 2026-05-04 to 2026-05-07: 0, 2029-05-07: 1 | 2026-05-05, 2026-05-06, 2079-06-14 | extraordinary_holidays with surplus far off |

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-287 | 2028-09-22 | 451473.06   | 2028-10 | 450973.06  | 364      | 451790.90             | 297693.76    | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-288 | 2028-11-22 | 525899.82   | 2028-12 | 486337.83  | 431      | 531856.46             | 19618529.53  | 2028-12-06   | 2028-12-07: 50, 2028-12-06: 50, 2028-12-05: 50, 2028-12-04: 50, 2028-12-01: 50, 2028-11-30: 50, 2028-11-29: 50, 2028-11-28: 50, 2028-11-27: 50, 2028-11-24: 50, 2028-11-23: 50, 2028-11-22: 50, 2028-11-21: 50, 2028-11-17: 50 | 2028-12-05, 2028-11-30, 2028-12-01, 2028-11-29 | beside 20 November after 2024; clause 6.a with several holidays |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-289 | 2028-09-22 | 451473.06   | 2028-10 | 450973.06  | 364      | 451790.91             | 297697.40    | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-290 | 2028-11-22 | 525899.82   | 2028-12 | 486337.83  | 431      | 531856.47             | 19618533.84  | 2028-12-06   | 2028-12-07: 50, 2028-12-06: 50, 2028-12-05: 50, 2028-12-04: 50, 2028-12-01: 50, 2028-11-30: 50, 2028-11-29: 50, 2028-11-28: 50, 2028-11-27: 50, 2028-11-24: 50, 2028-11-23: 50, 2028-11-22: 50, 2028-11-21: 50, 2028-11-17: 50 | 2028-12-05, 2028-11-30, 2028-12-01, 2028-11-29 | beside 20 November after 2024; clause 6.a with several holidays |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-291 | 2028-09-22 | 451473.06   | 2028-10 | 450973.06  | 364      | 451790.91             | 297697.40    | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-292 | 2028-11-22 | 525899.82   | 2028-12 | 486337.83  | 431      | 531856.48             | 19618538.15  | 2028-12-06   | 2028-12-07: 50, 2028-12-06: 50, 2028-12-05: 50, 2028-12-04: 50, 2028-12-01: 50, 2028-11-30: 50, 2028-11-29: 50, 2028-11-28: 50, 2028-11-27: 50, 2028-11-24: 50, 2028-11-23: 50, 2028-11-22: 50, 2028-11-21: 50, 2028-11-17: 50 | 2028-12-05, 2028-11-30, 2028-12-01, 2028-11-29 | beside 20 November after 2024; clause 6.a with several holidays |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike     | quantity | resulting_index_value | amount       | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-293 | 2028-09-22 | 451473.06   | 2028-10 | 450973.06  | 364      | 451790.88             | 297686.48    | 2028-10-06   | 2028-10-09: 3, 2028-10-06: 3, 2028-10-02: 3, 2028-09-29: 3, 2028-09-28: 3, 2028-09-27: 3, 2028-09-26: 3, 2028-09-25: 3, 2028-09-22: 3, 2028-09-21: 3, 2028-09-20: 3 | 2028-10-05, 2028-10-04, 2028-10-03 | index_value just below a boundary of idi to 2 decimals; index_value a hair below a boundary of idi to 2 decimals |
      | 055-C-294 | 2028-11-22 | 525899.82   | 2028-12 | 486337.83  | 431      | 531856.43             | 19618516.60  | 2028-12-06   | 2028-12-07: 50, 2028-12-06: 50, 2028-12-05: 50, 2028-12-04: 50, 2028-12-01: 50, 2028-11-30: 50, 2028-11-29: 50, 2028-11-28: 50, 2028-11-27: 50, 2028-11-24: 50, 2028-11-23: 50, 2028-11-22: 50, 2028-11-21: 50, 2028-11-17: 50 | 2028-12-05, 2028-11-30, 2028-12-01, 2028-11-29 | beside 20 November after 2024; clause 6.a with several holidays |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-295
    Given the contract is IDI-put
    And the index date is 2025-09-30
    And the index value is 10000
    And the DI rates are 2025-10-01: 6.02, 2025-09-30: 6.02
    And the contract month is 2025-10
    And the strike is 10000
    And the quantity is 209
    When the IDI options expire
    Then the index value is 10002.32
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | catches                        |
      | 055-C-295 | index_value just above a boundary of idi to 2 decimals |

  @oc055.IV.5 @derived
  Scenario Outline: options.idi_exercise, from 055-C-296
    Given the contract is IDI-put
    And the index date is 2028-01-28
    And the index value is 367372.18
    And the DI rates are 2031-02-02: 1, 2028-02-01: 0, 2028-01-30: 1, 2028-01-28: 0, 2025-01-27: 1, 2028-02-02: 0, 2028-01-31: 0, 2028-01-29: 1, 2028-01-27: 0
    And the contract month is 2028-02
    And the strike is 391961
    And the quantity is 1
    When the IDI options expire
    Then the index value is 367372.18
    And the options are exercised
    And the amount is 24588.82
    And the payment date is 2028-02-02

    Examples:
      | id        | catches                   |
      | 055-C-296 | di_rates_pct out of order |

  @oc055.IV.6.c @derived
  Scenario Outline: options.idi_exercise, from 055-C-297
    Given the contract is IDI-put
    And the index date is <index_date>
    And the index value is <index_value>
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    And the contract month is <month>
    And the strike is <strike>
    And the quantity is <quantity>
    When the IDI options expire
    Then the index value is <resulting_index_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    @reading.idi-rounding.b3
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-297 | 2028-07-26 | 1363009.59  | 2028-08 | 2000000   | 1        | 1371810.14            | 628189.86        | 2028-08-03   | 2028-07-25 to 2028-08-10: 50   | 2028-08-01, 2028-08-08, 2028-08-09 | clause 6.c with several holidays |
      | 055-C-298 | 2027-12-28 | 10000       | 2028-01 | 544302.47 | 5000000  | 10064.56              | 2671189550000.00 | 2028-01-06   | 2028-01-07: 50, 2027-12-31: 50, 2027-12-28: 50, 2028-01-06: 50, 2027-12-30: 50, 2027-12-27: 50, 2028-01-04: 50, 2027-12-29: 50, 2027-12-24: 50 | 2028-01-05, 2028-01-03         | an ordinary holiday near with clause 6.c; index_value at its least, with an answer |

    @reading.idi-rounding.carried
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-299 | 2028-07-26 | 1363009.59  | 2028-08 | 2000000   | 1        | 1371810.15            | 628189.85        | 2028-08-03   | 2028-07-25 to 2028-08-10: 50   | 2028-08-01, 2028-08-08, 2028-08-09 | clause 6.c with several holidays |
      | 055-C-300 | 2027-12-28 | 10000       | 2028-01 | 544302.47 | 5000000  | 10064.57              | 2671189500000.00 | 2028-01-06   | 2028-01-07: 50, 2027-12-31: 50, 2027-12-28: 50, 2028-01-06: 50, 2027-12-30: 50, 2027-12-27: 50, 2028-01-04: 50, 2027-12-29: 50, 2027-12-24: 50 | 2028-01-05, 2028-01-03         | an ordinary holiday near with clause 6.c; index_value at its least, with an answer |

    @reading.idi-rounding.half-up
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-301 | 2028-07-26 | 1363009.59  | 2028-08 | 2000000   | 1        | 1371810.15            | 628189.85        | 2028-08-03   | 2028-07-25 to 2028-08-10: 50   | 2028-08-01, 2028-08-08, 2028-08-09 | clause 6.c with several holidays |
      | 055-C-302 | 2027-12-28 | 10000       | 2028-01 | 544302.47 | 5000000  | 10064.56              | 2671189550000.00 | 2028-01-06   | 2028-01-07: 50, 2027-12-31: 50, 2027-12-28: 50, 2028-01-06: 50, 2027-12-30: 50, 2027-12-27: 50, 2028-01-04: 50, 2027-12-29: 50, 2027-12-24: 50 | 2028-01-05, 2028-01-03         | an ordinary holiday near with clause 6.c; index_value at its least, with an answer |

    @reading.idi-rounding.truncate
    Examples:
      | id        | index_date | index_value | month   | strike    | quantity | resulting_index_value | amount           | payment_date | di_rates_pct                   | extraordinary_holidays         | catches                        |
      | 055-C-303 | 2028-07-26 | 1363009.59  | 2028-08 | 2000000   | 1        | 1371810.13            | 628189.87        | 2028-08-03   | 2028-07-25 to 2028-08-10: 50   | 2028-08-01, 2028-08-08, 2028-08-09 | clause 6.c with several holidays |
      | 055-C-304 | 2027-12-28 | 10000       | 2028-01 | 544302.47 | 5000000  | 10064.55              | 2671189600000.00 | 2028-01-06   | 2028-01-07: 50, 2027-12-31: 50, 2027-12-28: 50, 2028-01-06: 50, 2027-12-30: 50, 2027-12-27: 50, 2028-01-04: 50, 2027-12-29: 50, 2027-12-24: 50 | 2028-01-05, 2028-01-03         | an ordinary holiday near with clause 6.c; index_value at its least, with an answer |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-305
    Given the contract is D18-call
    And the contract month is 2028-10
    And the underlying month is 2037-05
    And the date is 2028-10-03
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is exercise
    And the DI rates are 2025-10-04: 50, 2028-10-04 to 2028-10-05: 50, 2031-10-05: 50
    And the extraordinary holidays are 2028-10-02, 2028-10-04, 2028-10-05, 2079-06-14
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2037-05
    And the quantity is 1
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 1833.83
    And the payment date is 2028-10-06

    Examples:
      | id        | catches                        |
      | 055-C-305 | di_rates_pct large with strike_pct large; strike_pct large with di_rates_pct large |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-306
    Given the contract is D18-call
    And the contract month is 2028-12
    And the underlying month is 2037-05
    And the date is 2028-10-03
    And the strike rate is 60%
    And the quantity is 1
    And the holder's instruction is exercise
    And the DI rates are 2025-10-04: 50, 2028-10-04 to 2028-10-05: 50, 2031-10-05: 50
    And the extraordinary holidays are 2028-10-02, 2028-10-04, 2028-10-05, 2079-06-14
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches       |
      | 055-C-306 | month ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-307
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is 2027-02
    And the date is 2025-06-02
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    And the extraordinary holidays are 2025-06-03
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2027-02
    And the quantity is 5000000
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 99586.69
    And the payment date is 2025-06-04

    Examples:
      | id        | catches                        |
      | 055-C-307 | quantity large with strike_pct small; strike_pct small with quantity large |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-308
    Given the contract is D19-call
    And the contract month is 2025-06
    And the underlying month is 2027-02
    And the date is 2025-07-03
    And the strike rate is 0.25%
    And the quantity is 5000000
    And the holder's instruction is exercise
    And the DI rates are 2025-06-03: 0.320284
    And the extraordinary holidays are 2025-06-03
    When the options on DI1 come up for exercise
    Then it is refused

    Examples:
      | id        | catches      |
      | 055-C-308 | date ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-309
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    And the underlying month is <underlying_month>
    And the DI rates are <di_rates_pct>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-309 | D11-call | 2027-10 | 2027-10-04 | 50.173     | 746      | none             | 2028-01                    | 746                | 90626.16   | 0                 | 2027-10-06   | 2027-09-30, 2027-10-01, 2027-10-05 | none                           | the first of two twins         |
      | 055-C-310 | D11-call | 2027-10 | 2027-10-04 | 49.173     | 746      | none             | 2028-01                    | 746                | 90772.84   | 0                 | 2027-10-06   | 2027-09-30, 2027-10-01, 2027-10-05 | none                           | strike_pct ignored             |
      | 055-C-311 | D11-call | 2027-10 | 2027-10-04 | 49.173     | 3800564  | none             | 2028-01                    | 3800564            | 90772.84   | 0                 | 2027-10-06   | 2027-09-30, 2027-10-01, 2027-10-05 | none                           | quantity ignored               |
      | 055-C-312 | D11-call | 2027-10 | 2027-10-04 | 49.173     | 3800564  | none             | 2028-01                    | 3800564            | 90628.90   | 0                 | 2027-10-05   | 2027-09-30, 2027-10-01         | none                           | extraordinary_holidays ignored |
      | 055-C-313 | D16-call | 2027-09 | 2027-09-01 | 15.328     | 5000000  | 2035-08          | 2035-08                    | 5000000            | 32592.97   | 0                 | 2027-09-03   | 2027-09-02, 2027-09-02         | 2030-09-02: 50, 2027-09-02: 50, 2024-09-02: 50 | the first of two twins         |
      | 055-C-314 | D16-call | 2027-09 | 2027-09-01 | 15.328     | 5000000  | 2036-08          | 2036-08                    | 5000000            | 28309.13   | 0                 | 2027-09-03   | 2027-09-02, 2027-09-02         | 2030-09-02: 50, 2027-09-02: 50, 2024-09-02: 50 | underlying_month ignored       |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-315 | D13-call | 2025-01 | 2025-01-03 | 0.25       | 30       | none             | 2026-01                    | 30                 | 99751.61   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0                  | di_rates_pct at its least; di_rates_pct at its least, with an answer |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-316 | D13-call | 2025-01 | 2025-01-03 | 0.25       | 30       | none             | 2026-01                    | 30                 | 99750.62   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 0                  | di_rates_pct at its least; di_rates_pct at its least, with an answer |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-317 | D13-call | 2025-01 | 2025-01-03 | 0.25       | 30       | none             | 2026-01                    | 30                 | 99912.24   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 50                 | di_rates_pct ignored; di_rates_pct large with strike_pct small |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-318 | D13-call | 2025-01 | 2025-01-03 | 0.25       | 30       | none             | 2026-01                    | 30                 | 99911.25   | 0.02              | 2025-01-06   | 2025-01-02                     | 2025-01-02: 50                 | di_rates_pct ignored; di_rates_pct large with strike_pct small |

  @oc055.V.3 @derived
  Scenario Outline: options.di1_exercise, from 055-C-319
    Given the contract is D13-call
    And the contract month is 2025-01
    And the date is 2025-01-03
    And the strike rate is 0.25%
    And the quantity is 30
    And the holder's instruction is block
    And the DI rates are 2025-01-02: 50
    And the extraordinary holidays are 2025-01-02
    When the options on DI1 come up for exercise
    Then the options are not exercised

    Examples:
      | id        | catches             |
      | 055-C-319 | instruction ignored |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-320
    Given the contract is D12-call
    And the contract month is 2027-07
    And the date is 2027-07-02
    And the strike rate is 60%
    And the quantity is 15
    And the holder's instruction is exercise
    And the DI rates are 2030-07-08: 29.342216, 2027-07-08: 28.342216, 2024-07-08: 29.342216
    And the extraordinary holidays are 2027-07-08, 2027-07-01, 2027-07-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-01
    And the quantity is 15
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is 79056.94
    And the payment date is 2027-07-05

    Examples:
      | id        | catches                |
      | 055-C-320 | the first of two twins |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-321
    Given the contract is D13-put
    And the contract month is 2027-07
    And the date is 2027-07-02
    And the strike rate is 60%
    And the quantity is 15
    And the holder's instruction is exercise
    And the DI rates are 2030-07-08: 29.342216, 2027-07-08: 28.342216, 2024-07-08: 29.342216
    And the extraordinary holidays are 2027-07-08, 2027-07-01, 2027-07-01
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2028-07
    And the quantity is 15
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 62733.57
    And the payment date is 2027-07-05

    Examples:
      | id        | catches          |
      | 055-C-321 | contract ignored |

  @oc055.V.4 @derived
  Scenario Outline: options.di1_exercise, from 055-C-322
    Given the contract is <contract>
    And the contract month is <month>
    And the underlying month is <underlying_month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the DI rates are <di_rates_pct>
    And the extraordinary holidays are <extraordinary_holidays>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | underlying_month | date       | strike_pct | quantity | di_rates_pct     | extraordinary_holidays | resulting_underlying_month | resulting_quantity | unit_price | payment_date | catches                        |
      | 055-C-322 | D18-call | 2026-06 | 2027-09          | 2026-06-01 | 0.273      | 37       | none             | none                   | 2027-09                    | 37                 | 99659.79   | 2026-06-02   | unit_price just below a boundary of discounted to 2 decimals; strike_pct small with di_rates_pct left out |
      | 055-C-323 | D12-call | 2026-07 | none             | 2026-07-01 | 24.524     | 974      | 2026-06-30: 0.34 | 2026-06-30             | 2027-01                    | 974                | 89535.54   | 2026-07-02   | di_rates_pct small with underlying_month left out; di_rates_pct small with strike_pct with all its decimals |
      | 055-C-324 | D16-call | 2028-03 | 2029-08          | 2028-03-01 | 11         | 287      | none             | none                   | 2029-08                    | 287                | 86363.85   | 2028-03-02   | beside or across 29 February   |
      | 055-C-325 | D19-call | 2026-12 | 2027-08          | 2026-12-01 | 21.70      | 220      | none             | none                   | 2027-08                    | 220                | 87796.68   | 2026-12-02   | unit_price just above a boundary of discounted to 2 decimals |

  @oc055.V.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-326
    Given the contract is <contract>
    And the contract month is <month>
    And the date is <date>
    And the strike rate is <strike_pct>%
    And the quantity is <quantity>
    And the holder's instruction is exercise
    And the extraordinary holidays are <extraordinary_holidays>
    And the underlying month is <underlying_month>
    And the DI rates are <di_rates_pct>
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is <resulting_underlying_month>
    And the quantity is <resulting_quantity>
    And the holder's side is buy
    And the holder's side in PU is sell
    And the PU is <unit_price> within <unit_price_within>
    And the payment date is <payment_date>

    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-326 | D13-call | 2029-01 | 2029-01-02 | 8.446      | 80       | none             | 2030-01                    | 80                 | 92389.98   | 0                 | 2029-01-05   | 2029-01-10, 2029-01-04, 2029-01-03 | none                           | an ordinary holiday near with several holidays |
      | 055-C-327 | D18-call | 2027-12 | 2027-12-01 | 13.852     | 3        | 2036-09          | 2036-09                    | 3                  | 32403.83   | 0                 | 2027-12-03   | 2027-12-02, 2027-12-05, 2027-12-07 | none                           | extraordinary_holidays with a weekend |

    @reading.di1-option-holiday-days.exercise
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-328 | D14-call | 2028-12 | 2028-12-06 | 60         | 8        | 2029-03          | 2029-03                    | 8                  | 90085.55   | 0.04              | 2028-12-08   | 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-07, 2028-12-07 | 2025-12-01: 1.310000, 2028-12-01: 0.310000, 2028-12-02: 1.310000, 2028-12-03: 1.310000, 2028-12-04: 0.150000, 2028-12-05: 0.420000, 2028-12-07: 0.960000, 2031-12-07: 1.310000 | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

    @reading.di1-option-holiday-days.original
    Examples:
      | id        | contract | month   | date       | strike_pct | quantity | underlying_month | resulting_underlying_month | resulting_quantity | unit_price | unit_price_within | payment_date | extraordinary_holidays         | di_rates_pct                   | catches                        |
      | 055-C-329 | D14-call | 2028-12 | 2028-12-06 | 60         | 8        | 2029-03          | 2029-03                    | 8                  | 89582.90   | 0.04              | 2028-12-08   | 2028-12-01, 2028-12-04, 2028-12-05, 2028-12-07, 2028-12-07 | 2025-12-01: 1.310000, 2028-12-01: 0.310000, 2028-12-02: 1.310000, 2028-12-03: 1.310000, 2028-12-04: 0.150000, 2028-12-05: 0.420000, 2028-12-07: 0.960000, 2031-12-07: 1.310000 | di_rates_pct small with strike_pct large; strike_pct large with di_rates_pct small |

  @oc055.VI.5.a @derived
  Scenario Outline: options.di1_exercise, from 055-C-330
    Given the contract is D13-put
    And the contract month is 2028-07
    And the date is 2028-07-03
    And the strike rate is 13.444%
    And the quantity is 20
    And the holder's instruction is exercise
    And the DI rates are 2031-07-04: 15.315989, 2025-07-04: 15.315989, 2028-07-04: 14.315989
    And the extraordinary holidays are 2028-07-04, 2028-07-04
    When the options on DI1 come up for exercise
    Then the options are exercised
    And the underlying month is 2029-07
    And the quantity is 20
    And the holder's side is sell
    And the holder's side in PU is buy
    And the PU is 88370.11
    And the payment date is 2028-07-05

    Examples:
      | id        | catches                        |
      | 055-C-330 | di_rates_pct with all its decimals with strike_pct with all its decimals; strike_pct with all its decimals with di_rates_pct with all its decimals |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-331
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the decision time is <decision_time>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    And the meeting is cancelled on <cancelled_on>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | decision_time | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | cancelled_on | strike | fixing_value | amount         | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-331 | 2024-05-15  | 2024-05-16    | 19:00         | -3.00      | 1449665  | 8.555             | 5.555            | 5.805                 | none         | 97.00  | 97.000       | 14496650000.00 | 2024-05-24   | 2024-05-17, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23 | the first of two twins         |
      | 055-C-332 | 2024-05-15  | 2024-05-16    | 19:00         | -3.00      | 5000000  | 8.555             | 5.555            | 5.805                 | none         | 97.00  | 97.000       | 50000000000.00 | 2024-05-24   | 2024-05-17, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23 | quantity ignored               |
      | 055-C-333 | 2024-05-22  | 2024-05-16    | 19:00         | -3.00      | 5000000  | 8.555             | 5.555            | 5.805                 | none         | 97.00  | 97.000       | 50000000000.00 | 2024-05-27   | 2024-05-17, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23 | meeting_end ignored            |
      | 055-C-334 | 2024-05-22  | 2024-05-15    | 19:00         | -3.00      | 5000000  | 8.555             | 5.555            | 5.805                 | none         | 97.00  | 97.000       | 50000000000.00 | 2024-05-24   | 2024-05-17, 2024-05-17, 2024-05-20, 2024-05-21, 2024-05-22, 2024-05-23 | decision_date ignored          |
      | 055-C-335 | 2024-05-13  | 2024-05-14    | 09:30         | 3.00       | 13       | 45                | 48.00            | none                  | none         | 103.00 | 103.00       | 130000.00      | 2024-05-17   | 2024-05-15, 2024-05-16, 2079-06-14 | the first of two twins         |
      | 055-C-336 | 2024-05-13  | 2024-05-14    | 21:30         | 3.00       | 13       | 45                | 48.00            | none                  | none         | 103.00 | 103.00       | 130000.00      | 2024-05-20   | 2024-05-15, 2024-05-16, 2079-06-14 | decision_time ignored          |
      | 055-C-337 | 2024-06-04  | none          | none          | 0          | 2184907  | none              | none             | none                  | 2024-05-27   | 100    | 100          | 21849070000.00 | 2024-06-03   | 2024-05-28, 2024-05-29, 2024-06-01 | clause 6.5 with several holidays; cancelled_on given with several holidays |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_exercise, from 055-C-338
    Given the meeting is to end on 2024-06-04
    And the meeting is cancelled on 2024-05-31
    And the extraordinary holidays are 2024-05-28, 2024-05-29, 2024-06-01
    And the option is on a change of 0 points
    And the quantity is 2184907
    When the Copom options expire
    Then the strike is 100
    And the fixing value is 100
    And the options are exercised
    And the amount is 21849070000.00
    And the payment date is 2024-06-04

    Examples:
      | id        | catches              |
      | 055-C-338 | cancelled_on ignored |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-339
    Given the meeting is to end on 2024-11-18
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    And the announced range goes up to 6.25%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 50000000000.00
    And the payment date is 2024-11-21

    Examples:
      | id        | catches                        |
      | 055-C-339 | an ordinary holiday near with clause 6.2; target_before_pct small with target_after_high_pct given |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-340
    Given the meeting is to end on 2024-11-18
    And the option is on a change of 3.00 points
    And the quantity is 5000000
    And the Selic target before the meeting is 3.5%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is <fixing_value>
    And the options are not exercised
    And the amount is 0

    Examples:
      | id        | target_after_pct | target_after_high_pct | fixing_value | catches                       |
      | 055-C-340 | 6.00             | 6.25                  | 102.500      | target_before_pct ignored     |
      | 055-C-341 | 7.00             | 6.25                  | 102.750      | target_after_pct ignored      |
      | 055-C-342 | 7.00             | 6.75                  | 103.250      | target_after_high_pct ignored |

  @oc055.VII.4 @derived
  Scenario Outline: options.copom_exercise, from 055-C-343
    Given the meeting is to end on <meeting_end>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the decision date is <decision_date>
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | change_pct | quantity | target_before_pct | target_after_pct | decision_date | strike | fixing_value | amount     | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-343 | 2024-08-26  | 2.00       | 498      | 3.564             | 5.564            | none          | 102.00 | 102.000      | 4980000.00 | 2024-08-28   | 2024-08-23                     | target_before_pct small with target_before_pct with all its decimals; target_before_pct with all its decimals with target_before_pct small |
      | 055-C-344 | 2024-05-07  | -0.10      | 10       | 13.492            | 13.392           | 2024-05-02    | 99.90  | 99.900       | 100000.00  | 2024-05-06   | none                           | an ordinary holiday near with clause 6.4; an ordinary holiday near with change_pct negative |
      | 055-C-345 | 2024-09-02  | 3.00       | 1        | 45                | 48.00            | none          | 103.00 | 103.00       | 10000.00   | 2024-09-04   | 2024-09-02, 2024-09-01, 2024-08-30 | extraordinary_holidays with a weekend |

  @oc055.VII.6.1 @derived
  Scenario Outline: options.copom_exercise, from 055-C-346
    Given the meeting is to end on 2024-05-24
    And the decision date is 2024-05-28
    And the decision time is 19:01
    And the option is on a change of 3.00 points
    And the quantity is 8806
    And the Selic target before the meeting is 3%
    And the Selic target announced is 6.00%
    When the Copom options expire
    Then the strike is 103.00
    And the fixing value is 103.00
    And the options are exercised
    And the amount is 88060000.00
    And the payment date is 2024-05-31

    Examples:
      | id        | catches                        |
      | 055-C-346 | an ordinary holiday near with clause 6.1; target_before_pct small with decision_date given |

  @oc055.VII.7.a @derived
  Scenario Outline: options.copom_exercise, from 055-C-347
    Given the meeting is to end on <meeting_end>
    And the decision date is <decision_date>
    And the extraordinary holidays are <extraordinary_holidays>
    And the option is on a change of <change_pct> points
    And the quantity is <quantity>
    And the Selic target before the meeting is <target_before_pct>%
    And the Selic target announced is <target_after_pct>%
    And the announced range goes up to <target_after_high_pct>%
    When the Copom options expire
    Then the strike is <strike>
    And the fixing value is <fixing_value>
    And the options are exercised
    And the amount is <amount>
    And the payment date is <payment_date>

    Examples:
      | id        | meeting_end | decision_date | change_pct | quantity | target_before_pct | target_after_pct | target_after_high_pct | strike | fixing_value | amount      | payment_date | extraordinary_holidays         | catches                        |
      | 055-C-347 | 2024-09-26  | 2024-09-20    | 1.00       | 8972     | 31.863            | 32.863           | none                  | 101.00 | 101.000      | 89720000.00 | 2024-10-02   | 2024-09-30, 2024-09-25, 2024-09-27, 2024-09-24, 2024-09-26, 2024-09-23 | quantity large with target_before_pct large; target_before_pct large with quantity large |
      | 055-C-348 | 2024-06-03  | none          | 3.00       | 1        | 42.034            | 45.034           | 45.284                | 103.00 | 103.000      | 10000.00    | 2024-06-07   | 2024-06-04, 2024-06-05         | target_before_pct large with target_after_high_pct given |

  @oc055.VII.6.5 @derived
  Scenario Outline: options.copom_cancellation, from 055-C-349
    Given the expiry is listed
    And the open interest is 5000000
    When the Copom cancels its meeting
    Then the treatment is settled-early

    Examples:
      | id        | catches                        |
      | 055-C-349 | open_contracts at its most; open_contracts at its most, with an answer |
