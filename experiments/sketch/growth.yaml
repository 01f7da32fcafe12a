title: Growth of the sketches with n and k
tool: sketch sizes
with: {dataset: "generate:preferential,n={n}"}
tags: [n]
matrix:
  - {n: [256, 1024], k: [4, 16, 64], seed: {from: 1, to: 30}}
  - {n: [4096, 16384], k: [4, 16, 64], seed: {from: 1, to: 5}}
profiles:
  full:
    matrix: {n: {from: 256, to: 65536, times: 4}, k: [4, 16, 64], seed: {from: 1, to: 30}}
limits: {seconds: 600, memory: 2G}
derive:
  ads_per_vertex: ads_entries / n
  srs_per_vertex: srs_entries / n
  # The ith closest vertex is kept with probability min(1, k/i). This is the sum, to 0.01%.
  predicted: k * (1 + log((n + 0.5) / (k + 0.5)) - 1 / (24 * (k + 0.5)^2))

tables:
  - name: growth
    title: Entries per vertex, on preferential-attachment graphs
    rows: [k, n]
    over: seed
    columns:
      - {value: k * log(n), label: k ln n, take: same, decimals: 1}
      - {value: predicted, label: "ADS, expected", take: same, decimals: 1}
      - {value: ads_per_vertex, label: ADS, decimals: 1}
      - {value: srs_per_vertex, label: SRS, decimals: 1}

figures:
  - name: growth
    title: Entries per vertex against k ln n
    caption: >-
      Preferential-attachment graphs; in each panel n grows fourfold from point to point, from 256.
      Points are means over the seeds.
    x: k * log(n)
    x_label: k ln n
    y_label: entries per vertex
    y_range: [0, ~]
    panels: [k]
    panel_columns: 3
    layers:
      - {y: ads_per_vertex, label: ADS, style: linespoints}
      - {y: srs_per_vertex, label: SRS, style: linespoints}
      - {y: k * log(n), label: k ln n, style: dashed}
