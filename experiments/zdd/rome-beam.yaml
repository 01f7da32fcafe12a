title: Covering forests of the Rome graphs under Beam, over the open choices
tool: zdd
with: {family: covering-forests, order: beam, relabel: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  score_entering: [false, true]
  stable_ties: [false, true]
  seed: {from: 1, to: 5}
profiles:
  # A few orders take 140 million states. A stopped build can only leave its band too narrow.
  default: {with: {max_nodes: 20000000}}
  full: {seed: {from: 1, to: 50}}
stand_in_seeds: 2
limits: {seconds: 600, memory: 4G}
