title: Size and stretch of Elkin's spanners
tool: spanner
with: {method: elkin, evaluate: true}
matrix:
  dataset: [soc-Slashdot0902, amazon0601]
  stretch: [3, 5, 7, 9]
  seed: {from: 1, to: 100}
stand_in_seeds: 5
profiles:
  full: {seed: {from: 1, to: 1000}}
limits: {seconds: 300, memory: 2G}

tables:
  - name: results
    rows: [dataset, stretch]
    over: seed
    columns:
      - edges
      - {value: percent_kept, label: kept (%)}
      - {value: mean_degree, label: mean degree}
      - {value: mean_stretch, label: mean stretch}
      - {value: max_stretch, label: largest stretch, take: max}

figures:
  - name: sizes
    title: Edges kept, by stretch bound
    caption: The band is the range over the seeds, and the line their mean.
    script: bands.gp
    panels: [dataset]
    x: stretch
    y: percent_kept
    x_label: stretch bound
    y_label: edges kept (%)
    y_range: [0, 102]
    layers:
      - {label: Elkin (ours)}
      - {experiment: greedy, label: greedy, style: linespoints}
      - {printed: results, label: Elkin (paper)}

  - name: histogram-slashdot
    <<: &histogram
      caption: Bars are means over the seeds, and whiskers their range.
      script: bars.gp
      panels: [dataset, stretch]
      panel_columns: 2
      log: [y]
      x_label: stretch of an edge
      y_label: edges
      x_range: [0.4, 9.6]
      y_range: [0.3, 4e6]
      layers:
        - {unfold: 9, x: position, y: "bin(histogram, position)", label: ours, take: mean}
        - {printed: histogram, x: k, y: edges}
    title: How far the edges of Slashdot are stretched
    where: {dataset: soc-Slashdot0902}

  - name: histogram-amazon
    <<: *histogram
    title: How far the edges of Amazon are stretched
    where: {dataset: amazon0601}
