title: The numbers of unlabelled graphs and of partitions
tool: unlabelled count
matrix:
  - n: {from: 1, to: 15}
  - n: {from: 20, to: 100, step: 5}
  - n: 141
limits: {seconds: 300, memory: 2G}
tables:
  - name: table1
    title: The number of unlabelled graphs on n vertices
    filter: n <= 20
    rows: [n]
    columns: [{value: count, label: graphs}, partitions]
figures:
  - name: figure2
    number: Figure 2
    title: The partition function
    script: lines.gp
    filter: n <= 100
    x: n
    y: partitions
    log: [y]
    x_label: n
    y_label: p(n)
