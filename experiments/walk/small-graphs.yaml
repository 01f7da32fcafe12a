title: Theorems 1 and 2 on all small connected graphs
tool: walk survey
with: {cover: true}
matrix:
  n: {from: 2, to: 8}
  walk: [simple, metropolis]
tables:
  - name: small-graphs
    title: The worst case over all connected graphs of n vertices
    rows: [walk, n]
    columns:
      - graphs
      - {value: hitting, label: H, decimals: 0}
      - {value: hitting_per_dn, label: H / (D n), decimals: 3}
      - {value: cover_per_nm, label: C / (n m), decimals: 3}
      - {value: cover_peak_per_nm, label: r P(cover ≥ r n m), decimals: 3}
figures:
  - name: small-graphs
    title: The worst case over all connected graphs
    caption: >-
      Theorem 1 fails above 1. Theorem 2 holds below 1, as it does on every graph this small: a
      search of small graphs misses that it is false.
    x: n
    x_label: vertices
    y_label: share of the bound
    y_range: [0, 1.35]
    style: linespoints
    layers:
      - {y: cover_peak_per_nm, where: {walk: metropolis}, label: "Theorem 1, Metropolis"}
      - {y: cover_peak_per_nm, where: {walk: simple}, label: "Theorem 1, simple"}
      - {y: hitting_per_dn / 6, where: {walk: metropolis}, label: "Theorem 2, H / (6 D n)"}
      - {y: 1, label: the bound, style: dashed, over: walk}
