title: Our exact sampler, writing graph6
command: ["{graphrepro}", unlabelled, sample, --n, "{n}", --count, "{count}", -o, /dev/null, --json]
matrix:
  - {n: 10, count: 2000000}
  - {n: 100, count: 40000}
  - {n: 1000, count: 400}
timing: {runs: 10}
tables:
  - name: sampling
    title: Writing random graphs as graph6
    rows: [n, count]
    columns:
      - {label: exact (s), value: run_seconds, decimals: 4}
      - {label: genrang (s), value: run_seconds, experiment: genrang, decimals: 3}
      - {label: exact (MiB), value: run_peak_bytes / 2^20, decimals: 0}
      - {label: genrang (MiB), value: run_peak_bytes / 2^20, experiment: genrang, decimals: 0}
  - name: speed-ups
    title: Times faster than nauty-genrang
    rows: [n, count]
    summary: [geomean]
    digits: 3
    columns:
      - label: exact sampler
        let:
          peer: {value: run_seconds, experiment: genrang}
          ours: {value: run_seconds}
        value: peer / ours
