title: Covering forests of the Rome graphs under Beam, over the open choices
tool: zdd
# A few orders of grafo10861 take gigabytes. A stopped build can only leave its band too narrow.
with: {family: covering-forests, order: beam, relabel: true, max_nodes: 20000000}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  score_entering: [false, true]
  stable_ties: [false, true]
  seed: {from: 1, to: 5}
profiles:
  full: {seed: {from: 1, to: 50}}
stand_in_seeds: 2
limits: {seconds: 600, memory: 4G}
