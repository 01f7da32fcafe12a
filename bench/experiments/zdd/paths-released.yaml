title: The same paths by release 0.1.0 (e946c53)
command: [graphrepro-released, zdd, "generate:grid,n=196", --order, as-is, --family, paths, --from, "0", --to, "195", --threads, "2", --json]
requires: [graphrepro-released]
timing: {runs: 3}
