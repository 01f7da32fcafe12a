# For the three graphs that have a size in Table 4. Its band is over the 6000 orders of starts.yaml;
# building only some of them, or stopping a build, can only leave it too narrow.
title: Covering forests of the Rome graphs under Greed, over the open choices
tool: zdd
with: {family: covering-forests, order: greedy, relabel: true}
matrix:
  - dataset: grafo7785
    max_nodes: 30000000
    <<: &first-numbering {seed: 1, edges_at_entry: [false, true], start_index: {from: 0, to: 99}}
  - {dataset: grafo10183, max_nodes: 130000000, <<: *first-numbering}
  # One numbering leaves this cell undecided, so it gets both ends of each.
  - &ends {dataset: grafo11194, seed: {from: 1, to: 30}, start_by: narrowest, edges_at_entry: false, max_memory: 8G}
  - {<<: *ends, start_by: widest, edges_at_entry: true}
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 900, memory: 10G}
