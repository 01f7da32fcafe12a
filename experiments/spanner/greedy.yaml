title: The greedy spanner as a yardstick
tool: spanner
with: {method: greedy, evaluate: true}
matrix:
  dataset: [soc-Slashdot0902, amazon0601]
  stretch: [3, 5, 7, 9]
limits: {seconds: 900, memory: 2G}
tables:
  - name: greedy
    rows: [dataset, stretch]
    columns:
      - edges
      - {value: percent_kept, label: kept (%), decimals: 1}
      - {value: mean_stretch, label: mean stretch, decimals: 2}
      - {value: max_stretch, label: largest stretch}
