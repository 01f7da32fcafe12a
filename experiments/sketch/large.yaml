# No verdict or figure needs these, so they have a profile of their own.
title: Graphs of the kind and size of the paper's three largest
tool: sketch build
with: {k: 16, seed: 1}
matrix:
  - {dataset: [web-NotreDame, cnr-2000], directed: true, method: &methods [ads, srs, srs-i]}
  - {dataset: "generate:preferential,n=1715256,m=15550782", method: *methods}
profiles:
  default: {skip: true}
  large: {}
limits: {seconds: 3600, memory: 4G}
tables:
  - name: large
    rows: [dataset, method]
    columns:
      - vertices
      - arcs
      - {value: bytes / 1e6, label: size (MB), decimals: 2}
      - {value: build_seconds, label: time (s), decimals: 1}
      - {value: run_peak_bytes / 1e6, label: peak memory (MB), decimals: 0}
