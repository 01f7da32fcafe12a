# The same runs as in fast.yaml, whose default profile stops them too early to have a time.
title: Covering forests of the Rome graphs under Greed, from the lowest vertex
tool: zdd
with: {family: covering-forests}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  order: greedy
profiles:
  default: {skip: true}
  full: {with: {max_seconds: 600, max_memory: 8G}}
limits: {seconds: 900, memory: 10G}
