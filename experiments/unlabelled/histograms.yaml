# B = 1 keeps the identity alone, which is the plain random graph G(n, 1/2).
title: How often Practical draws each graph on seven vertices
tool: unlabelled uniformity
with: {n: 7, each: 100, method: practical, law: true}
matrix:
  - {classes: [15, 10], seed: {from: 1, to: 10}}
  - {classes: [5, 1], seed: 1}
profiles:
  full:
    matrix: {classes: [15, 10, 5, 1], seed: {from: 1, to: 200}}
derive:
  statistic: round(chi_square)
  test: if(p_value < 0.001, 'rejected', 'not rejected')
tables:
  - name: bias
    title: The bias of Practical at n = 7, with 104400 samples
    rows: [classes]
    over: seed
    columns:
      - {value: total_variation, label: total variation (exact)}
      - {value: expected_chi_square, label: expected χ², decimals: 1}
      - {value: chi_square, label: χ², decimals: 1}
      - {value: "if(p_value < 0.001, 1, 0)", label: seeds rejected at 0.001, take: sum}
      - {value: seed, label: seeds, take: count}
figures:
  - name: figure11
    <<: &histogram
      caption: >-
        The 1044 graphs by how often they came up in 104400 samples (seed 1), and the mean of that
        histogram under the sampler's exact law. The legend gives the chi-square test against the
        uniform law, with 1043 degrees of freedom, at the level 0.001.
      script: bars.gp
      x: position - 1
      x_label: times drawn
      y_label: graphs
      x_range: [0, 160]
      y_range: [0, 60]
      layers:
        - unfold: histogram
          y: element
          series: [statistic, test]
          label: "sampled: χ² = {statistic}, {test}"
        - {unfold: expected_histogram, y: element, label: expected, style: dashed}
    number: Figure 11
    title: "Uniformity at n = 7 with B = 15, all partitions"
    where: {classes: 15, seed: 1}
  - name: figure12
    <<: *histogram
    number: Figure 12
    title: Uniformity at n = 7 with B = 10
    where: {classes: 10, seed: 1}
  - name: figure13
    <<: *histogram
    number: Figure 13
    title: Uniformity at n = 7 with B = 5
    where: {classes: 5, seed: 1}
