title: Covering forests under our own order
tool: zdd
with: {family: covering-forests, order: best}
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
profiles: # as in orders.yaml, to share its runs
  default: {with: {max_nodes: 10000000}}
  full: {with: {max_nodes: 20000000}}
limits: {seconds: 120, memory: 2G}
tables:
  - name: best
    rows: [dataset]
    columns:
      - {value: frontier_max, label: largest frontier}
      - {value: frontier_mean, label: mean frontier, decimals: 2}
      - {value: nodes, label: ZDD size}
      - {value: count, label: covering forests}
figures:
  - name: sizes
    title: ZDD size of the covering forests of the Rome graphs
    caption: Whiskers are the range over numberings and tie-breaks, under the score without the entering vertex.
    script: points.gp
    where: {dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]}
    x: dataset
    y: nodes
    log: [y]
    x_label: graph
    y_label: nodes
    layers:
      - {experiment: rome-beam, where: {score_entering: false}, over: [seed, stable_ties], label: Beam (ours)}
      - {label: best}
      - {printed: table4, y: beam_nodes, label: Beam (paper)}
