title: The effect of the edge order
tool: spanner
with: {method: elkin}
matrix:
  dataset: [soc-Slashdot0902, amazon0601]
  stretch: [3, 5, 7, 9]
  order: [file, sorted, shuffled]
  seed: {from: 1, to: 30}
stand_in_seeds: 5
profiles:
  full: {seed: {from: 1, to: 300}}
limits: {seconds: 120, memory: 2G}
tables:
  - name: orders
    title: Edges kept under each edge order
    rows: [dataset, stretch]
    over: seed
    columns:
      - {label: file, value: edges, where: {order: file}}
      - {label: sorted, value: edges, where: {order: sorted}}
      - {label: shuffled, value: edges, where: {order: shuffled}}
figures:
  - name: orders
    title: Edges kept under each edge order
    caption: Bands are the range over the seeds. One seed gives the same radii under every order.
    panels: [dataset]
    x: stretch
    y: percent_kept
    series: order
    x_label: stretch bound
    y_label: edges kept (%)
