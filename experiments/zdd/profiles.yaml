title: The frontier along each order
tool: order
with: {sizes: true}
matrix:
  - {dataset: &graphs [aichi, grafo7785], method: [bfs, nds, greedy]}
  - {dataset: *graphs, method: exact, max_steps: 1000000}
  - {dataset: *graphs, method: [beam, best]}
limits: {seconds: 120, memory: 2G}
figures:
  - name: frontier-aichi
    <<: &profile
      caption: >-
        The fast orders start at the lowest vertex, and exact has a million steps. Each further
        vertex in the frontier multiplies the states by about three.
      script: lines.gp
      style: steps
      unfold: frontier_sizes
      x: position
      y: element
      panels: [method]
      panel_columns: 3
      y_range: [0, 25]
      x_label: edge
      y_label: frontier size
    title: Frontier size along the edge order, on the rebuilt Aichi
    where: {dataset: aichi}
  - name: frontier-rome
    <<: *profile
    title: Frontier size along the edge order, on grafo7785
    where: {dataset: grafo7785}
