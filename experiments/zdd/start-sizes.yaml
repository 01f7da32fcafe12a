title: Covering forests of the prefectures under the fast orders, from every start vertex
tool: zdd
with: {family: covering-forests, every_start: true, relabel: true}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka]
  order: [bfs, nds, greedy]
  edges_at_entry: &both [false, true]
  seed: &numberings {from: 1, to: 2}
  max_nodes: 400000
profiles:
  # A stopped build can only leave a band too narrow, so the budget rises only where that decides a
  # cell. On Aichi under NDS, each stopped build needs a lower bound on its nodes.
  full:
    matrix:
      - {dataset: [tokyo, osaka], order: [bfs, nds, greedy], <<: &small {edges_at_entry: *both, seed: *numberings, max_nodes: 400000}}
      - {dataset: aichi, order: greedy, <<: *small}
      - {dataset: fukuoka, order: [bfs, greedy], <<: *small}
      - {<<: *small, dataset: aichi, order: bfs, max_nodes: 30000000}
      - {<<: *small, dataset: aichi, order: nds, probe_nodes: 2000000}
      - {<<: *small, dataset: fukuoka, order: nds, max_nodes: 10000000}
    limits: {seconds: 1800}
stand_in_seeds: 1
limits: {seconds: 300, memory: 2G}
