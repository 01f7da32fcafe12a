title: Covering forests of the prefectures under the fast orders, from every start vertex
tool: zdd
with: {family: covering-forests, every_start: true, relabel: true}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka]
  order: [bfs, nds, greedy]
  edges_at_entry: [false, true]
  seed: {from: 1, to: 2}
profiles:
  default: {with: {max_nodes: 400000}}
  full: {with: {max_seconds: 600, max_memory: 4G}, limits: {seconds: 43200, memory: 6G}}
limits: {seconds: 300, memory: 2G}
