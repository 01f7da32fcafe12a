title: Repairing a 9-spanner, as §5 proposes
tool: spanner
with: {method: elkin, stretch: 9, evaluate: true}
matrix:
  dataset: [soc-Slashdot0902, amazon0601]
  repair: [4, 5]
  seed: {from: 1, to: 10}
stand_in_seeds: 5
profiles:
  full: {seed: {from: 1, to: 100}}
limits: {seconds: 300, memory: 2G}
tables:
  - name: repair
    rows: [dataset, repair]
    over: seed
    columns:
      - {value: repaired_edges, label: edges added}
      - {value: edges, label: edges in all}
      - {value: max_stretch, label: largest stretch, take: max}
