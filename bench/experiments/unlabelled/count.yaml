title: Our G_n
tool: unlabelled count
with: {n: 60}
timing: {runs: 10}
tables:
  - name: counting
    title: Counting the graphs on n vertices
    rows: [n]
    columns:
      - {label: ours (s), value: run_seconds, decimals: 4}
      - {label: PARI/GP (s), value: run_seconds, experiment: burnside, decimals: 2}
      - {label: ours (MiB), value: run_peak_bytes / 2^20, decimals: 0}
      - {label: PARI/GP (MiB), value: run_peak_bytes / 2^20, experiment: burnside, decimals: 0}
