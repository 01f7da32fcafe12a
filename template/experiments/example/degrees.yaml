title: The largest degree under preferential attachment
command: [./degrees.sh, "{dataset}"]
folder: "{scratch}"    # so that runs side by side never share the files that they write
fields: [edges, max_degree]
with:
  dataset: "generate:preferential,n={n},seed={seed}"
matrix:
  n: [100, 400, 1600]
  seed: {from: 1, to: 10}
profiles:
  full: {seed: {from: 1, to: 100}}
limits: {seconds: 60, memory: 1G}

tables:
  - {name: degrees, rows: [n], over: seed, columns: [edges, max_degree]}

figures:
  - name: degrees
    x: n
    y: max_degree
    x_label: vertices
    y_label: largest degree
    log: [x, y]
    layers:
      - {label: ours}
      - {printed: table1}
