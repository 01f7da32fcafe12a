# Made-up values, standing where a paper's would. Type yours exactly as they are printed.
experiment: degrees
tables:
  - name: table1
    number: Table 1
    title: The largest degree
    keys: [n]
    columns:
      - edges
      - {name: max_degree, label: largest degree, check: band, over: seed}
    rows:
      - [ 100,  400,  36]
      - [ 400, 1600,  74]
      - [1600, 6400, 150]

claims:
  - name: square-root
    says: The largest degree grows as the square root of n.
    let:
      slope: {value: max_degree, take: slope, against: n}
    holds: 0.4 < slope < 0.6
