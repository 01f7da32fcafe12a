title: Theorem 1 on graph families
tool: walk theorems
with: {dataset: "generate:{family},n={n}", cover: true}
matrix:
  family: [star, glitter-star, lollipop, barbell, path, grid]
  n: [4, 6, 8, 10, 12]
  walk: [simple, metropolis]
profiles:
  full: {n: [4, 6, 8, 10, 12, 14, 16]}
tables:
  - name: covering
    title: Theorem 1 needs r P(cover ≥ r n m) to be at most 1 for every r
    rows: [family, n]
    where: {n: [6, 12]}
    columns:
      - {value: cover_per_nm, label: "simple: C / (n m)", where: {walk: simple}, decimals: 3}
      - {value: cover_peak_per_nm, label: largest r P, where: {walk: simple}, decimals: 3}
      - {value: cover_per_nm, label: "Metropolis: C / (n m)", where: {walk: metropolis}, decimals: 3}
      - {value: cover_peak_per_nm, label: its largest r P, where: {walk: metropolis}, decimals: 3}
figures:
  - name: theorem1-families
    title: Theorem 1 on graph families
    caption: >-
      The largest r P(cover ≥ r n m) over all r and all starts. The theorem is printed for the
      Metropolis walk, where it fails, and was probably meant for the simple one.
    panels: [walk]
    x: n
    x_label: vertices
    y_label: largest r P(cover ≥ r n m)
    y_range: [0, 2]
    layers:
      - {y: cover_peak_per_nm, series: family, style: linespoints}
      - {y: 1, label: Theorem 1, style: dashed, over: family}
