title: A graph of Enron's size, and one ten times as large
tool: sketch build
with: {k: 16, threads: 2}
tags: [times]
matrix:
  - {times: 1, dataset: "generate:preferential,n=36692,m=183831", method: [ads, srs]}
  - {times: 10, dataset: "generate:preferential,n=366920,m=1838310", method: [ads, srs]}
alone: true
tables:
  - name: tenfold
    rows: [method, times]
    columns:
      - {label: entries, value: entries, take: same}
      - {label: time (s), value: build_seconds, take: same, decimals: 2}
      - {label: memory (MiB), value: run_peak_bytes / 2^20, take: same, decimals: 0}
