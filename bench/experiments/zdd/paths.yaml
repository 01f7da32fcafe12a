title: Corner-to-corner paths of the 14 by 14 grid, row by row, whole process
command: ["{graphrepro}", zdd, "generate:grid,n=196", --order, as-is, --family, paths, --from, "0", --to, "195", "--count-only={count_only}", --threads, "{threads}", --json]
matrix:
  count_only: [false, true]
  threads: [1, 2]
timing: {runs: 3}
tables:
  - name: paths
    rows: [count_only, threads]
    columns:
      - states
      - {label: process (s), value: run_seconds, decimals: 2}
      - {label: MiB, value: run_peak_bytes / 2^20, decimals: 0}
