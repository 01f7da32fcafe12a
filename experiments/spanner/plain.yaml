# A plain search for each edge is slow, so only Elkin's algorithm gets the large graphs.
title: The plain algorithms beside the tuned ones
tool: spanner
with: {digest: true}
tags: [part]
matrix:
  - part: elkin
    dataset: [soc-Slashdot0902, "generate:gnm,n=500,m=60000"]
    stretch: [3, 5, 9]
    plain: &both [true, false]
  - {part: greedy, dataset: &small [aichi, "generate:gnm,n=300,m=1500"], method: greedy, stretch: 3,
     evaluate: true, plain: *both}
  - {part: repair, dataset: *small, stretch: 7, repair: 2, evaluate: true, plain: *both}
  - {part: weighted, dataset: weighted.txt, method: greedy, weighted: true, stretch: 2,
     evaluate: true, plain: *both}
limits: {seconds: 120, memory: 1G}
