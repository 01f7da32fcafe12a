title: Beam on the Rome graphs when it is given one start vertex
tool: order
with: {method: beam, every_start: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
limits: {seconds: 300, memory: 2G}
tables:
  - name: rome-starts
    title: Beam's mean frontier on the Rome graphs
    rows: [dataset]
    over: [start, seed]
    columns:
      - {label: "one start, least", value: frontier_mean, take: min, decimals: 2}
      - {label: "one start, most", value: frontier_mean, take: max, decimals: 2}
      - {label: all starts in one beam, value: frontier_mean, experiment: rome-beam, decimals: 2}
