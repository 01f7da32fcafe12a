title: Covering forests of the prefectures under the fast orders, from every start vertex
tool: zdd
with: {family: covering-forests, every_start: true, relabel: true}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka]
  order: [bfs, nds, greedy]
  edges_at_entry: &both [false, true]
  seed: {from: 1, to: 2}
  max_nodes: 400000
profiles:
  # The 30 numberings of starts.yaml. A stopped build can only leave a band too narrow, so the budget
  # rises only where that leaves a cell undecided, and there for two numberings.
  full:
    matrix:
      - {dataset: [tokyo, osaka], order: [bfs, nds, greedy], <<: &small {edges_at_entry: *both, seed: {from: 1, to: 30}, max_nodes: 400000}}
      - {dataset: aichi, order: [nds, greedy], <<: *small}
      - {dataset: fukuoka, order: [bfs, greedy], <<: *small}
      - {<<: [&aichi {dataset: aichi, order: bfs}, *small], seed: &later {from: 3, to: 30}}
      - {<<: [&fukuoka {dataset: fukuoka, order: nds}, *small], seed: *later}
      - {<<: [*aichi, *small], seed: &first [1, 2], max_nodes: 30000000}
      - {<<: [*fukuoka, *small], seed: *first, max_nodes: 10000000}
    limits: {seconds: 1800}
stand_in_seeds: 1
limits: {seconds: 300, memory: 2G}
