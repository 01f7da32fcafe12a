title: How the largest hitting time grows
tool: walk hitting
with: {dataset: "generate:{family},n={n}"}
matrix:
  family: [lollipop, barbell, star, glitter-star]
  walk: [simple, metropolis, sqrt-degree, min-degree]
  n: {from: 24, to: 384, times: 2}
profiles:
  full: {n: {from: 24, to: 1536, times: 2}}
tables:
  - name: slopes
    title: The slope of log H against log n, by least squares
    rows: [family]
    columns:
      - &slope {label: simple, where: {walk: simple}, value: steps, take: slope, against: n, decimals: 2}
      - {<<: *slope, label: metropolis, where: {walk: metropolis}}
      - {<<: *slope, label: sqrt-degree, where: {walk: sqrt-degree}}
      - {<<: *slope, label: min-degree, where: {walk: min-degree}}
figures:
  - name: lollipops
    title: The largest mean hitting time on lollipops
    caption: Two thirds of the vertices form the clique. The slopes are fitted by least squares.
    where: {family: lollipop}
    x: n
    y: steps
    series: walk
    label: "{walk}, slope {slope:2}"
    style: linespoints
    x_label: vertices
    y_label: steps
    log: [x, y]
  - name: growth
    title: The largest mean hitting time on three more families
    caption: >-
      The Metropolis walk brings barbells down from n³ to n², but takes stars up
      from n to n². The two later walks keep the gain, and on the star they are the simple
      walk.
    where: {family: [barbell, star, glitter-star]}
    panels: [family]
    x: n
    y: steps
    series: walk
    style: linespoints
    x_label: vertices
    y_label: steps
    log: [x, y]
