title: igraph_read_graph_edgelist and igraph_simplify
command: [igraph-read, "{edge_list}"]
requires: [igraph-read]
with: {dataset: com-dblp}
timing: {runs: 10, warmup: 1}
