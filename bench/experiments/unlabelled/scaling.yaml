title: The exact sampler at ten times the graphs, and at ten times the vertices
tool: unlabelled sample
with: {output: /dev/null}
matrix:
  - {n: 1000, count: [4000, 40000]}
  - {n: 10000, count: 400}
timing: {runs: 3}
tables:
  - name: scaling
    rows: [n, count]
    columns:
      - {label: seconds, value: run_seconds, decimals: 3}
      - {label: MiB, value: run_peak_bytes / 2^20, decimals: 0}
