title: Covering forests under the fast orders, from the lowest vertex
tool: zdd
with: {family: covering-forests}
matrix:
  - {dataset: [tokyo, aichi, osaka, fukuoka], order: [bfs, nds, greedy]}
  - {dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194], order: greedy}
profiles:
  default: {with: {max_nodes: 10000000}}
  full:
    with: {max_seconds: 600, max_memory: 8G}
    matrix:
      dataset: [tokyo, aichi, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
      order: [bfs, nds, greedy]
limits: {seconds: 900, memory: 10G}
tables:
  - name: fast
    rows: [dataset, order]
    columns:
      - {value: frontier_max, label: largest frontier}
      - {value: states, label: nodes before reduction}
