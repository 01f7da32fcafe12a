title: Covering forests of the prefectures under B&B and Beam, over random vertex numberings
tool: zdd
with: {family: covering-forests, relabel: true}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka]
  order: [exact, beam]
  seed: {from: 1, to: 100}
profiles:
  default: {with: {max_nodes: 200000}}
  full: {with: {max_memory: 1G}}
limits: {seconds: 300, memory: 2G}
tables:
  - name: searches
    title: B&B and Beam on the prefectures
    rows: [dataset, order]
    over: seed
    columns:
      - {value: frontier_max, label: largest frontier, decimals: 1}
      - {value: frontier_mean, label: mean frontier, decimals: 2}
      - {value: nodes, label: ZDD size, decimals: 0}
