title: Building and counting under fixed edge orders, whole process, one thread
tool: zdd
with: {order: as-is, threads: 1}
matrix:
  dataset:
    - tokyo-ordered
    - aichi-ordered
    - osaka-ordered
    - fukuoka-ordered
    - grafo7785-ordered
    - grafo10183-ordered
    - grafo10586-ordered
    - grafo10861-ordered
    - grafo11194-ordered
  family: [forests, covering-forests]
timing: {runs: 4}
tables:
  - name: builds
    rows: [dataset, family]
    columns:
      - nodes
      - {label: process (s), value: run_seconds, decimals: 3}
      - {label: build alone (s), value: build_seconds, decimals: 4}
      - {label: MiB, value: run_peak_bytes / 2^20, decimals: 0}
