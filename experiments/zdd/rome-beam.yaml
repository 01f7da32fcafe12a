title: Covering forests of the Rome graphs under Beam, over random vertex numberings
tool: zdd
with: {family: covering-forests, order: beam, relabel: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  seed: {from: 1, to: 15}
profiles:
  full: {seed: {from: 1, to: 100}}
limits: {seconds: 600, memory: 2G}
