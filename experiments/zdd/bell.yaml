title: States of plain forests, and the frontier at each edge
tool: zdd
with: {family: forests, order: beam, sizes: true}
matrix:
  dataset: [grafo7785, grafo11194]
limits: {seconds: 120, memory: 2G}
