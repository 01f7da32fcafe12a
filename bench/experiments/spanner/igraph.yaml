title: igraph_spanner, whole process from the text file
command: [igraph-spanner, "{edge_list}", "{stretch}"]
requires: [igraph-spanner]
with: {dataset: soc-Slashdot0902}
matrix:
  stretch: [3, 5, 7, 9]
timing: {runs: 3}
