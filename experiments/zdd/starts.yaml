title: Frontiers of the three fast orders, from every start vertex
tool: order
with: {every_start: true, relabel: true}
matrix:
  - dataset: [tokyo, aichi, osaka, fukuoka]
    method: [bfs, nds, greedy]
    <<: &open-choices {edges_at_entry: [false, true], seed: {from: 1, to: 30}}
  - {dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194], method: greedy, <<: *open-choices}
stand_in_seeds: 2
tables:
  - name: frontiers-fast
    title: Frontier sizes of the fast orders, over every start vertex, 30 numberings and both placements
    rows: [dataset, method]
    over: [start, seed, edges_at_entry]
    columns:
      - {value: frontier_max, label: largest, decimals: 1}
      - {value: frontier_mean, label: mean, decimals: 2}
      - {value: frontier_mean, label: least mean, take: min, decimals: 2}
