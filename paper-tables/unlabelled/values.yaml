tables:
  - name: graph-counts
    number: Table 1
    title: The number of unlabelled graphs on n vertices
    experiment: counts
    keys: [n]
    columns: [{name: count, label: graphs}]
    rows:
      - [1,               1]
      - [2,               2]
      - [3,               4]
      - [4,              11]
      - [5,              34]
      - [6,             156]
      - [7,            1044]
      - [8,           12346]
      - [9,          274668]
      - [10,       12005168]
      - [11,     1018997864]
      - [12,   165091172592]
      - [13, 50502031367952]

  - name: fixed-sets
    number: Example 1
    title: The graphs that each permutation σ fixes
    experiment: example
    where: {kind: fixed-set}
    keys: [number]
    columns: [members]
    rows:
      - [1, α1 α2 α3 α4 α5 α6 α7 α8]
      - [2, α1 α2 α5 α8]
      - [3, α1 α3 α6 α8]
      - [4, α1 α4 α7 α8]
      - [5, α1 α8]
      - [6, α1 α8]

  - name: orbits
    number: Example 1
    title: The orbits ω, and their members in all the fixed sets together
    experiment: example
    where: {kind: orbit}
    keys: [number]
    columns: [members, {name: total, value: sum(in_fixed_sets)}]
    rows:
      - [1, α1,       6]
      - [2, α2 α3 α4, 6]
      - [3, α5 α6 α7, 6]
      - [4, α8,       6]

  - name: conjugacy-classes
    number: Example 2
    title: The classes C, and the probabilities of one permutation and of one of its graphs
    experiment: example
    where: {kind: class}
    keys: [number]
    columns:
      - members
      - {name: permutation, value: 1 / size}
      - {name: graph, value: 1 / fixed_graphs}
    rows:
      - [1, σ1,       1/3, 1/8]
      - [2, σ2 σ3 σ4, 1/3, 1/4]
      - [3, σ5 σ6,    1/3, 1/2]
    declare:
      - where: {number: [1, 3]}
        column: permutation
        verdict: refuted
        severity: slip
        reason: >-
          Example 2 sorts six permutations into three classes, and picks a member of each class with
          probability 1/3. But the classes have 1, 3 and 2 members

  # Printed as 1*8/24, 3*4/24 and 2*2/24.
  - name: class-probabilities
    number: Example 2
    title: The probability of each class
    experiment: weights
    where: {n: 3}
    keys: [index]
    columns: [size, {name: fixed, label: fixed graphs, value: 2 ^ pair_cycles}, probability]
    rows:
      - [1, 1, 8,  8/24]
      - [2, 3, 4, 12/24]
      - [3, 2, 2,  4/24]

  - name: figure9-values
    number: §5.3
    title: log₁₀ of the probability of a partition after the first B (here, index)
    experiment: omitted
    keys: [n, index]
    columns: [{name: log10_omitted, label: log₁₀ of the probability}]
    rows:
      - [20,   1,  -3.1]
      - [20, 100, -15.5]
      - [30,   1,  -5.7]
      - [30, 100, -33.1]
    declare:
      - where: {n: 30, index: 1}
        verdict: differs
        reason: >-
          the exponent is {measured:4}, which the paper seems to have cut where it rounds the others;
          it says "about", so this is no erratum
