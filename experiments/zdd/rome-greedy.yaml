title: Covering forests of the Rome graphs under Greed, from every start vertex
tool: zdd
with: {family: covering-forests, order: greedy, every_start: true, relabel: true, max_seconds: 600, max_memory: 4G}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  edges_at_entry: [false, true]
  seed: 1
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 64000, memory: 6G}
