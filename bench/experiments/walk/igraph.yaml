title: igraph_random_walk, 10^7 steps, timed around the call
command: [igraph-walk, "{edge_list}", "1e7"]
requires: [igraph-walk]
fields: [walk_seconds, mean_degree]
timing_fields: [walk_seconds]
alone: true
with: {dataset: soc-Slashdot0902}
tags: [repeat]
matrix:
  repeat: [1, 2, 3]
