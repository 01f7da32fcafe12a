# For the three graphs that have a size in Table 4. Each numbering of starts.yaml gives 200 orders, too
# many to build, so its two ends stand for them. The placement of §4.2.2 is the narrower one.
title: Covering forests of the Rome graphs under Greed, for each numbering's narrowest and widest order
tool: zdd
with: {family: covering-forests, order: greedy, relabel: true, max_memory: 4G}
matrix:
  - <<: &numberings {dataset: [grafo7785, grafo10183, grafo11194], seed: {from: 1, to: 30}}
    start_by: narrowest
    edges_at_entry: false
  - {<<: *numberings, start_by: widest, edges_at_entry: true}
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 600, memory: 6G}
