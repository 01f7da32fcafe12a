# The paper's web graphs belong to the full profile, so directed graphs get a check of their own.
title: Retrieval on directed graphs
tool: sketch retrieval
with: {k: 16, seed: 1, directed: true}
matrix:
  dataset: "generate:gnm,n=3000,m=9000"
  method: [srs, srs-d, srs-i]
profiles:
  large:
    dataset: ["generate:gnm,n=3000,m=9000", web-NotreDame, cnr-2000]
    method: [srs, srs-i]
    limits: {seconds: 3600, memory: 4G}
limits: {seconds: 300, memory: 2G}
tables:
  - name: directed
    rows: [dataset, method]
    columns:
      - {value: retrieved, label: sketches checked}
      - {value: entries, label: their entries}
      - {value: mismatches, label: unlike the ADS}
