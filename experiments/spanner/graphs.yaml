title: The input graphs
tool: info
matrix:
  dataset: [soc-Slashdot0902, amazon0601]
tables:
  - name: graphs
    rows: [dataset]
    columns: [vertices, edges, {value: mean_degree, label: mean degree, decimals: 1}, records, loops, repeats]
