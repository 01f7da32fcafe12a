title: The input graphs
tool: info
with: {count_isolated: true}
matrix:
  dataset: [email-Enron, com-dblp, web-Google, in-2004, flickr-links]
tables:
  - name: graphs
    rows: [dataset]
    columns: [vertices, isolated, edges, records, loops]
