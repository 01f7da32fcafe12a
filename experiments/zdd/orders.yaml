title: Covering forests under each order, within one budget
tool: zdd
with: {family: covering-forests}
matrix:
  - dataset: &graphs [tokyo, aichi, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
    order: [bfs, nds, greedy, beam, best]
  - {dataset: *graphs, order: exact, max_steps: 1000000}
profiles:
  default: {with: {max_nodes: 10000000}}
  full: {with: {max_nodes: 20000000}}
limits: {seconds: 120, memory: 2G}
figures:
  - name: order-profile
    title: Performance profile of the edge orders
    caption: >-
      The share of the nine graphs on which an order's ZDD is within a factor of the smallest. A build
      that passes 10 million nodes before reduction (20 million in the full profile) counts as
      unsolved. The fast orders start at the lowest vertex, and B&B has a million steps.
    script: profile.gp
    y: nodes
    series: order
    over: dataset
    names: {bfs: BFS, nds: NDS, greedy: Greed, exact: B&B, beam: Beam}
    x_label: ZDD size over the smallest
