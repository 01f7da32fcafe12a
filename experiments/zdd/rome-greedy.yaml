# For the three graphs that have a size in Table 4. A stopped build can only leave a band too narrow.
title: Covering forests of the Rome graphs under Greed, from every start vertex
tool: zdd
with: {family: covering-forests, order: greedy, relabel: true, max_nodes: 200000000}
matrix:
  dataset: [grafo7785, grafo10183, grafo11194]
  edges_at_entry: [false, true]
  start_index: {from: 0, to: 99}
  seed: 1
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 900, memory: 6G}
