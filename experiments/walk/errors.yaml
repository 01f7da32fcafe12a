title: How often the connectivity test misses a path
tool: walk trials
tags: [case]
with: {trials: 2000}
matrix:
  - case: Star, by Theorem 2
    <<: &star {dataset: "generate:star,n=100", walk: metropolis, from: 1, to: 2}
    bound: theorem2
    error: &errors [0.01, 0.05, 0.1, 0.2, 0.3, 0.5]
  - {<<: *star, case: "Star, proven bound", error: *errors}
  - case: Random pairs, Metropolis
    dataset: &sparse "generate:gnm,n=24,m=22"
    walk: metropolis
    error: *errors
  - {case: "Random pairs, simple", dataset: *sparse, walk: simple, error: *errors}
  - {case: "Random pairs, digraph", dataset: "generate:gnm,n=8,m=12", directed: true, error: *errors}
  # Of the source's 20 arcs one leads to the target and the others to sinks: the bound is tight.
  - case: Digraph of sinks
    dataset: "generate:star,n=21"
    directed: true
    from: 0
    to: 1
    distance: 1
    error: *errors
profiles:
  full: {with: {trials: 50000}}
tables:
  - name: errors
    title: Mistakes of the test, with breadth-first search as the truth
    rows: [case, error]
    where: {error: [0.01, 0.1, 0.5]}
    columns:
      - {value: step_limit, label: steps allowed}
      - {value: reachable, label: trials with a path}
      - missed
      - {value: error_rate, label: rate, decimals: 4}
      - {value: false_connections, label: false "connected"}
figures:
  - name: errors
    title: The observed error rate against the one asked for
    caption: >-
      Whiskers are 99% intervals. Walking as long as Theorem 2 says misses the far leaf of a
      100-vertex star more often than promised. The proven bounds are cautious, except on the
      digraph whose other arcs all lead to sinks, where they are tight.
    panels: [case]
    x: error
    x_label: error asked for, ε
    y_label: share of paths missed
    y_range: [-0.04, 0.9]
    layers:
      - {y: error_rate, low: low, high: high, label: observed, style: points}
      - {y: error, label: promised, style: dashed}
