title: Reading 0.5 and 5 million edges as adjacency lists
build: [experiments/reading/write-lists, ../build/lists]
command: ["{graphrepro}", info, "../build/lists/{vertices}.adjlist", --json]
matrix:
  vertices: [100000, 1000000]
timing: {runs: 10, warmup: 1}
