# For the three graphs that have a size in Table 4. A stopped build can only leave a band too narrow.
# Each budget is what decides its cell: on grafo11194, every build must finish.
title: Covering forests of the Rome graphs under Greed, from every start vertex
tool: zdd
with: {family: covering-forests, order: greedy, relabel: true, seed: 1}
matrix:
  - dataset: grafo7785
    max_nodes: 30000000
    <<: &open-choices {edges_at_entry: [false, true], start_index: {from: 0, to: 99}}
  - {dataset: grafo10183, max_nodes: 130000000, <<: *open-choices}
  - {dataset: grafo11194, max_nodes: 400000000, <<: *open-choices}
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 600, memory: 5G}
