# The paper times one graph, preparation included. A process repeats that `count` times, so that
# its start does not hide the work.
title: The time to generate one graph
tool: unlabelled sample
with: {afresh: true, output: /dev/null}
matrix:
  - {method: simple, n: 5, count: 30000}
  - {method: simple, n: 10, count: 10000}
  - {method: simple, n: 20, count: 400}
  - {method: simple, n: 30, count: 30}
  - {method: simple, n: 40, count: 4}
  - {method: simple, n: 50, count: 1}
  - {method: practical, n: 5, count: 30000}
  - {method: practical, n: 10, count: 10000}
  - {method: practical, n: [20, 30, 40, 50], count: 4000}
  - {method: practical, n: 2000, count: 400}
  - {method: practical, n: 8000, count: 60}
  - {method: exact, n: [5, 10, 20, 30, 40, 50], count: 50000}
timing: {runs: 3}
derive: {seconds_each: run_seconds / count}
figures:
  - name: figure10
    number: Figure 10
    title: The time to generate one graph
    caption: >-
      Preparation is included, and Practical has B = 100. Only the shape can be compared: the paper
      timed Mathematica on a Pentium 4. The exact sampler is ours.
    script: lines.gp
    style: linespoints
    filter: n <= 50
    x: n
    y: seconds_each
    series: method
    log: [y]
    x_label: n
    y_label: seconds
