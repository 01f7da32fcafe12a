# Orders alone are cheap, so even the default has the 100 combinations that can exclude a value.
title: Frontiers of the Rome graphs under Beam, over the open choices
tool: order
with: {method: beam, relabel: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  score_entering: [false, true]
  stable_ties: [false, true]
  seed: {from: 1, to: 25}
profiles:
  full: {seed: {from: 1, to: 50}}
stand_in_seeds: 2
limits: {seconds: 120, memory: 2G}
tables:
  - name: rome-frontiers
    title: Beam's frontiers on the Rome graphs, under each reading
    rows: [dataset, score_entering, stable_ties]
    over: seed
    columns:
      - {label: "largest, least", value: frontier_max, take: min}
      - {label: "largest, most", value: frontier_max, take: max}
      - {label: "mean, least", value: frontier_mean, take: min, decimals: 2}
      - {label: "mean, most", value: frontier_mean, take: max, decimals: 2}
