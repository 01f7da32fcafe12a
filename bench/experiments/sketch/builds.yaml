title: The ADS and our SRS builder on Enron, one thread
tool: sketch build
with: {dataset: email-Enron, k: 16, threads: 1}
matrix:
  method: [ads, srs]
timing: {runs: 8}
tables:
  - name: builds
    rows: [dataset, method]
    columns:
      - {label: time (s), value: run_seconds, decimals: 3}
      - {label: sd, value: run_seconds_sd, decimals: 3}
      - {label: memory (MiB), value: run_peak_bytes / 2^20, decimals: 0}
