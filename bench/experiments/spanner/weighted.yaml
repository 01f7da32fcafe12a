title: Weighted spanners beside igraph's, whole process from the text file
command: [./peers/weighted-spanner, "{graphrepro}", "{dataset}", "{side}", "{stretch}"]
requires: [igraph-weighted-spanner, hyperfine]
matrix:
  dataset:
    - rome99
    - generate:preferential,n=82000,m=500000
    - generate:gnm,n=100000,m=500000
  side: [ours, igraph]
  stretch: [3, 5]
alone: true
timing_fields: [seconds]
tables:
  - name: weighted
    rows: [dataset, stretch, side]
    columns:
      - edges
      - {value: lightness, decimals: 2}
      - {value: max_stretch, decimals: 2}
      - {value: seconds, decimals: 3}
