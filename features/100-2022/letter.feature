Feature: 100/2022, letter: launch of government-bond loans and repos
  Loans and specific repos of federal government bonds, with B3 as central counterparty. The fee is
  quantity x price x ((1 + i) ^ (n / 252) - 1); the annex gives i and n.

  @oc100.letter.launch
  Rule: Repos start on 12 September 2022, and loans on 10 October 2022
    The letter made this timetable conditional on the regulators' approval. A contract made on its
    product's launch date is charged as the annex says. A system that computes fees need not refuse
    an earlier one, so none is tested.

    Background:
      Given the price is 1000.00
      And the quantity is 100000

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
