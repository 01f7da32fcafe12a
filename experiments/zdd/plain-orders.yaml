# A wide beam finds the same order despite many a fault, so these are narrow.
title: The plain Beam beside the tuned one, and the other orders on small graphs
tool: order
with: {digest: true}
matrix:
  - dataset: [grafo10586, "generate:gnm,n=80,m=200"]
    method: beam
    width: [2, 5, 20]
    score_entering: [false, true]
    stable_ties: [false, true]
    plain: [true, false]
  - dataset: ["generate:glitter-star,n=21", &grid "generate:grid,n=60,width=20"]
    method: [bfs, greedy, exact]
  - {dataset: *grid, method: nds, start_index: [0, 59]}
  - dataset: ["generate:gnm,n=40,m=80,seed=1", "generate:gnm,n=40,m=80,seed=3"]
    method: [exact, beam]
limits: {seconds: 120, memory: 1G}
