title: The stretch evaluator on one and two threads
# The subgraph is the first quarter of the edges, so most edges need a search.
command:
  - sh
  - -c
  - head -n 200000 "$1" | "$0" stretch "$1" - --threads "$2" --json
  - "{graphrepro}"
  - "{edge_list}"
  - "{threads}"
with: {dataset: "generate:gnm,n=100000,m=800000"}
matrix:
  threads: [1, 2]
timing: {runs: 5}
