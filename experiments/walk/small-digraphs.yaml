title: Theorem 3 on all small strongly connected digraphs
tool: walk survey
with: {directed: true}
matrix:
  n: {from: 2, to: 5}
profiles:
  full: {n: {from: 2, to: 6}}
tables:
  - name: small-digraphs
    title: The worst case over all strongly connected digraphs of n vertices
    rows: [n]
    columns:
      - {value: graphs, label: digraphs}
      - {value: hitting, label: H, decimals: 0}
      - {value: theorem3_share, label: H / bound, decimals: 3}
figures:
  - name: small-digraphs
    title: Theorem 3 on all strongly connected digraphs
    caption: >-
      The largest share that a mean hitting time takes of n² Δ⁻(Δ⁻Δ⁺)^D. It is 1/n, which the
      directed cycle attains; the theorem holds below 1.
    x: n
    x_label: vertices
    y_label: H / bound
    y_range: [0, 1.1]
    layers:
      - {y: theorem3_share, label: worst digraph, style: linespoints}
      - {y: 1, label: Theorem 3, style: dashed}
