title: Theorems 2 and 3 on graph families
tool: walk theorems
with: {dataset: "generate:{family},n={n}"}
matrix:
  - family: &families [star, glitter-star, lollipop, barbell, path, grid]
    n: &sizes [6, 12, 24, 48, 96, 192]
    walk: metropolis
    peak: true
  # An undirected graph is a digraph with arcs both ways, so Theorem 3 speaks of its simple walk.
  - {family: *families, n: *sizes, walk: simple}
profiles:
  full: {n: [6, 12, 24, 48, 96, 192, 384]}
tables:
  - name: families
    title: Theorem 2 and its repair need values below 6, and Theorem 3 below 1
    rows: [family, n]
    where: {n: [24, 192]}
    columns:
      - {value: diameter, label: D, where: {walk: simple}}
      - {value: hitting, label: Metropolis H, where: {walk: metropolis}, decimals: 0}
      - {value: peak_per_dn, label: "Theorem 2: largest r P", where: {walk: metropolis}, decimals: 2}
      - {value: hitting / n^2, label: "repair: H / n²", where: {walk: metropolis}, decimals: 3}
      - {value: hitting, label: simple H, where: {walk: simple}, decimals: 0}
      - {value: theorem3_share, label: "Theorem 3: H / bound", where: {walk: simple}}
figures:
  - name: theorem2-families
    title: Theorem 2 on graph families
    caption: >-
      The largest r P(σ ≥ r D n) over all r and all starts, for the target that is slowest on
      average. The theorem says that it stays below 6.
    where: {walk: metropolis}
    x: n
    x_label: vertices
    y_label: largest r P(σ ≥ r D n)
    log: [x, y]
    layers:
      - {y: peak_per_dn, series: family, style: linespoints}
      - {y: 6, label: Theorem 2, style: dashed, over: family}
  - name: theorem3-families
    title: Theorem 3 on graph families
    caption: >-
      The largest mean hitting time as a share of n² Δ⁻(Δ⁻Δ⁺)^D, with each edge taken as two arcs.
      By Markov's inequality the theorem holds wherever this is below 1.
    where: {walk: simple}
    x: n
    x_label: vertices
    y_label: log₁₀ (H / bound)
    log: [x]
    y_range: [-64, 3]
    layers:
      - {y: log10(theorem3_share), series: family, style: linespoints}
      - {y: 0, label: Theorem 3, style: dashed, over: family}
