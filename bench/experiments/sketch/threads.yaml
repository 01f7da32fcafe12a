title: The SRS of com-dblp on one thread and on two
tool: sketch build
with: {dataset: com-dblp, k: 16, method: srs}
matrix:
  threads: [1, 2]
timing: {runs: 2}
tables:
  - name: threads
    rows: [dataset, threads]
    columns:
      - {label: time (s), value: run_seconds, decimals: 2}
      - {label: sd, value: run_seconds_sd, decimals: 2}
      - {label: memory (MiB), value: run_peak_bytes / 2^20, decimals: 0}
