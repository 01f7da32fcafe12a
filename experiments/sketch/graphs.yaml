title: The input graphs
tool: info
matrix:
  dataset: [email-Enron, com-dblp, web-Google, in-2004, flickr-links]
tables:
  - name: graphs
    rows: [dataset]
    columns: [vertices, edges, records, loops]
