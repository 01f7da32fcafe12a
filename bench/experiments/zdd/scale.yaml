title: Ordering and building at ten times the length, on strips of a grid
tool: zdd
with: {dataset: "generate:grid,n={n},width=6", family: covering-forests, threads: 1}
matrix:
  n: [120, 1200]
  order: [greedy, beam, best]
alone: true
tables:
  - name: scale
    rows: [order, n]
    columns:
      - states
      - {label: ordering (s), value: order_seconds, decimals: 4}
      - {label: build (s), value: build_seconds, decimals: 4}
      - {label: MiB, value: run_peak_bytes / 2^20, decimals: 0}
