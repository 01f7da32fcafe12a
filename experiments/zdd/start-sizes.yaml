title: Covering forests of the prefectures under the fast orders, from every start vertex
tool: zdd
with: {family: covering-forests, every_start: true, relabel: true}
matrix:
  - dataset: [tokyo, aichi, osaka, fukuoka]
    order: [bfs, nds, greedy]
    <<: &open-choices {edges_at_entry: [false, true], seed: {from: 1, to: 2}}
profiles:
  default: {with: {max_nodes: 400000}}
  # A stopped build can only leave a band too narrow. So more is spent just where that leaves a cell
  # undecided, and without a node budget where every build has to finish.
  full:
    matrix:
      - {dataset: [tokyo, osaka], order: [bfs, nds, greedy], <<: *open-choices, max_nodes: 400000}
      - {dataset: aichi, order: greedy, <<: *open-choices, max_nodes: 400000}
      - {dataset: fukuoka, order: [bfs, greedy], <<: *open-choices, max_nodes: 400000}
      - {dataset: aichi, order: bfs, <<: *open-choices, max_nodes: 30000000}
      - {dataset: fukuoka, order: nds, <<: *open-choices, max_nodes: 30000000}
      - {dataset: aichi, order: nds, <<: *open-choices, max_seconds: 600, max_memory: 4G}
    limits: {seconds: 7200, memory: 6G}
stand_in_seeds: 1
limits: {seconds: 300, memory: 2G}
