Feature: 100/2022, letter: launch of government-bond loans and repos
  Loans and specific repos of federal government bonds, with B3 as central counterparty. The fee is
  quantity x price x ((1 + i) ^ (n / 252) - 1); the annex gives i and n.

  @oc100.letter.launch
  Rule: Repos start on 12 September 2022, and loans on 10 October 2022
    The letter made this timetable conditional on the regulators' approval. The suite takes no
    contract to exist before its product's launch, so one made earlier is refused, even if it ends
    after it. One made on the launch date is charged as the annex says.

    Background:
      Given the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: A fixed-rate contract made before the launch
      Given the operation is <operation>
      And the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then it is refused as not-launched

      Examples:
        | id        | operation | trade      | end        | rate | di                              | catches                                           |
        | 100-L-001 | repo      | 2022-09-09 | 2022-09-16 | 13.5 | 2022-09-09 to 2022-09-16: 13.65 | a repo accepted on the Dia Útil before its launch |
        | 100-L-002 | lending   | 2022-10-07 | 2022-10-11 | 0.15 | none                            | a loan accepted on the Dia Útil before its launch |
        | 100-L-003 | lending   | 2022-09-12 | 2022-09-16 | 0.15 | none                            | the repo's launch date applied to loans           |

    @derived
    Scenario Outline: A floating contract made before the launch
      Given the operation is <operation>
      And the trade date is <trade>
      And the end date is <end>
      And the rate floats at <share>% of the CDI
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then it is refused as not-launched

      Examples:
        | id        | operation | trade      | end        | share | di                              | catches                                 |
        | 100-L-004 | repo      | 2022-09-09 | 2022-09-16 | 99    | 2022-09-09 to 2022-09-16: 13.65 | the launch checked for fixed repos only |
        | 100-L-005 | lending   | 2022-10-07 | 2022-10-11 | 1     | 2022-10-07 to 2022-10-11: 13.65 | the launch checked for fixed loans only |

    @derived
    Scenario Outline: A fixed-rate contract made on the launch date
      Given the operation is <operation>
      And the trade date is <trade>
      And the end date is <end>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id        | operation | trade      | end        | rate | di                              | fee    | catches                                                          |
        | 100-L-006 | repo      | 2022-09-12 | 2022-09-16 | 13.5 | 2022-09-12 to 2022-09-16: 13.65 | 476.12 | repos launched a day late, or with loans (n = 4; i = 0.00030000) |
        | 100-L-007 | lending   | 2022-10-10 | 2022-10-14 | 0.15 | none                            | 357.09 | loans launched a day late (n = 3; i = 0.00030000)                |

    @derived
    Scenario Outline: A floating contract made on the launch date
      Given the operation is <operation>
      And the trade date is <trade>
      And the end date is <end>
      And the rate floats at <share>% of the CDI
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id        | operation | trade      | end        | share | di                                                               | fee    | catches                                                               |
        | 100-L-008 | repo      | 2022-09-12 | 2022-09-16 | 99    | 2022-09-12 to 2022-09-16: 13.65                                  | 407.20 | floating repos launched later than fixed ones (n = 4; i = 0.00025657) |
        | 100-L-009 | lending   | 2022-10-10 | 2022-10-14 | 1     | 2022-10-10 to 2022-10-11: 13.65, 2022-10-13 to 2022-10-14: 13.65 | 304.95 | floating loans launched later than fixed ones (n = 3; i = 0.00025619) |

  @oc100.letter.holidays
  Rule: Nothing is contracted or settled on a national holiday
    The same goes for the optional days off on which banks close, Carnival and Corpus Christi. Both
    the trade date and the end date must be Dias Úteis. A local holiday does not stop business.

    Background:
      Given the price is 1000.00
      And the quantity is 100000

    @derived
    Scenario Outline: A loan that starts or ends on a closed day
      Given the operation is lending
      And the trade date is <trade>
      And the end date is <end>
      And the rate is 0.15%
      When the government-bond fee is calculated
      Then it is refused as not-a-business-day

      Examples:
        | id        | trade      | end        | catches                                    |
        | 100-L-010 | 2024-05-01 | 2024-05-08 | a trade on a national holiday              |
        | 100-L-011 | 2024-11-11 | 2024-11-15 | a settlement on a national holiday         |
        | 100-L-012 | 2025-03-03 | 2025-03-10 | a trade on Carnival Monday                 |
        | 100-L-013 | 2024-05-27 | 2024-05-30 | a settlement on Corpus Christi             |
        | 100-L-014 | 2024-11-20 | 2024-11-25 | a trade on 20 November once it is national |
        | 100-L-015 | 2024-06-08 | 2024-06-12 | a trade on a Saturday                      |
        | 100-L-016 | 2024-06-04 | 2024-06-09 | a settlement on a Sunday                   |

    @derived
    Scenario Outline: A repo that starts or ends on a closed day
      Given the operation is repo
      And the trade date is <trade>
      And the end date is <end>
      And the rate is 10.25%
      And the DI rates are 2024-05-24 to 2024-05-29: 10.40, 2024-05-31 to 2024-06-05: 10.40
      When the government-bond fee is calculated
      Then it is refused as not-a-business-day

      Examples:
        | id        | trade      | end        | catches                               |
        | 100-L-017 | 2024-05-30 | 2024-06-04 | the trade date checked for loans only |
        | 100-L-018 | 2024-05-27 | 2024-05-30 | the end date checked for loans only   |

    @derived
    Scenario Outline: Days on which business goes on
      Given the operation is lending
      And the trade date is <trade>
      And the end date is <end>
      And the rate is 0.15%
      When the government-bond fee is calculated
      Then the fee is <fee>

      Examples:
        | id        | trade      | end        | fee    | catches                                                                       |
        | 100-L-019 | 2024-01-25 | 2024-01-30 | 357.09 | a trade refused on São Paulo's city holiday (n = 3; i = 0.00030000)           |
        | 100-L-020 | 2024-07-02 | 2024-07-09 | 595.15 | a settlement refused on São Paulo's state holiday (n = 5; i = 0.00030000)     |
        | 100-L-021 | 2023-11-20 | 2023-11-22 | 238.06 | a trade refused on 20 November before it was national (n = 2; i = 0.00030000) |
        | 100-L-022 | 2024-05-29 | 2024-05-31 | 119.03 | a contract refused for a holiday inside its term (n = 1; i = 0.00030000)      |

  @oc100.letter.payer
  Rule: The borrower pays the fee of a loan, and the buyer that of a repo
    There are four fees, for loans and for repos, each at a fixed rate or at a share of the CDI. In
    a repo the buyer is the party that puts up the cash and receives the bonds.

    Background:
      Given the trade date is 2024-06-03
      And the end date is 2024-07-03
      And the price is 1000.00
      And the quantity is 100000

    @stated
    Scenario Outline: Who pays at a fixed rate
      Given the operation is <operation>
      And the rate is <rate>%
      And the DI rates are <di>
      When the government-bond fee is calculated
      Then the payer is <payer>

      Examples:
        | id        | operation | rate  | di                              | payer    | catches                                            |
        | 100-L-023 | lending   | 0.15  | none                            | borrower | the lender charged                                 |
        | 100-L-024 | repo      | 10.25 | 2024-06-03 to 2024-07-03: 10.40 | buyer    | the seller charged, as the party that borrows cash |

    @stated
    Scenario Outline: Who pays at a floating rate
      Given the operation is <operation>
      And the rate floats at <share>% of the CDI
      And the DI rates are 2024-06-03 to 2024-07-03: 10.40
      When the government-bond fee is calculated
      Then the payer is <payer>

      Examples:
        | id        | operation | share | payer    | catches                               |
        | 100-L-025 | lending   | 1     | borrower | the lender charged on a floating loan |
        | 100-L-026 | repo      | 99    | buyer    | the seller charged on a floating repo |
