title: Frontiers of the three fast orders, from every start vertex
tool: order
with: {every_start: true}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  method: [bfs, nds, greedy]
tables:
  - name: frontiers-fast
    title: Frontier sizes of the fast orders, over every start vertex
    rows: [dataset, method]
    over: start
    columns:
      - {value: frontier_max, label: largest, decimals: 1}
      - {value: frontier_mean, label: mean, decimals: 2}
      - {value: frontier_mean, label: mean from the best start, take: min, decimals: 2}
