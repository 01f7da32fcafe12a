title: The input graphs
tool: info
matrix:
  dataset: [tokyo, aichi, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
tables:
  - name: graphs
    rows: [dataset]
    columns: [vertices, edges]
