# The published numbers of graphs and of connected graphs: OEIS A000088 and A001349.
experiment: counts
tables:
  - name: published
    title: Graphs on n vertices
    keys: [n]
    columns:
      - {name: all, value: graphs, where: {kind: all}}
      - {name: connected, value: graphs, where: {kind: connected}}
    rows:
      - [4, 11, 6]
      - [5, 34, 21]
      - [6, 156, 112]
      - [7, "1,044", 853]
      - [8, "12,346", "11,117"]
      - [9, "274,668", "261,080"]
