title: Covering forests under the fast orders, from the lowest vertex
tool: zdd
with: {family: covering-forests}
matrix:
  - {dataset: &maps [tokyo, aichi, osaka, fukuoka], order: &fast [bfs, nds, greedy], max_nodes: 10000000}
  - {dataset: &rome [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194], order: *fast, max_nodes: 10000000}
profiles:
  # The builds that timed out in the paper go only as far as a comparison with Beam needs.
  full:
    matrix:
      - {dataset: *maps, order: *fast, max_seconds: 600, max_memory: 8G}
      - {dataset: *rome, order: [bfs, nds], max_nodes: 10000000}
      - {dataset: [grafo7785, grafo10183, grafo11194], order: greedy, max_seconds: 600, max_memory: 8G}
      - {dataset: grafo10586, order: greedy, max_nodes: 20000000}
      - {dataset: grafo10861, order: greedy, max_nodes: 700000000, states_only: true}
limits: {seconds: 900, memory: 10G}
tables:
  - name: fast
    rows: [dataset, order]
    columns:
      - {value: frontier_max, label: largest frontier}
      - {value: states, label: nodes before reduction}
