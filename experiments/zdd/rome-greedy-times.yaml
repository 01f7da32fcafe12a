# The same runs as in fast.yaml, whose default profile stops them too early to have a time. The two
# that timed out in the paper are stopped early in every profile.
title: Covering forests of the Rome graphs under Greed, from the lowest vertex
tool: zdd
with: {family: covering-forests}
matrix: &timed_out {dataset: [grafo10586, grafo10861], order: greedy, max_nodes: 10000000}
profiles:
  full:
    matrix:
      - *timed_out
      - {dataset: [grafo7785, grafo10183, grafo11194], order: greedy, max_seconds: 600, max_memory: 8G}
limits: {seconds: 900, memory: 10G}
