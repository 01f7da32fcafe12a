title: Beam on the Rome graphs when it is given one start vertex
tool: order
with: {method: beam, every_start: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
profiles:
  default: {skip: true}
  full: {skip: false}
limits: {seconds: 300, memory: 2G}
tables:
  - name: rome-starts
    title: Beam's frontiers on the Rome graphs, over the start vertices
    rows: [dataset]
    over: [start, seed]
    columns:
      - {label: "largest, least", value: frontier_max, take: min}
      - {label: "largest, most", value: frontier_max, take: max}
      - {label: "mean, least", value: frontier_mean, take: min, decimals: 2}
      - {label: "mean, most", value: frontier_mean, take: max, decimals: 2}
