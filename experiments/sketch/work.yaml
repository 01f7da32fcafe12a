title: Counted work against the bounds of §3.2-3.4
tool: sketch work
with: {dataset: "generate:preferential,n={n}"}
tags: [n]
matrix:
  n: {from: 64, to: 1024, times: 2}
  k: [2, 8]
  seed: {from: 1, to: 5}
limits: {seconds: 120, memory: 1G}
derive:
  # The bounds' "k log n" is the expected size of one sketch, and they are taken at that.
  size: k * (1 + log(n / k))
  retrieval_bound: size^2 * log2(size)
  algorithm1: retrieval / (n * retrieval_bound)
  algorithm2: from_ads / (n * size * retrieval_bound)
  algorithm2_faster: from_ads_faster / (n * size * log2(n * size) + shortcuts * size)
  algorithm3: direct / (rounds * (n + arcs) * retrieval_bound)
  algorithm3_cached: direct_cached / (rounds * n * retrieval_bound + arcs * size)
  algorithm3_space: direct_words / (n + arcs + shortcuts + size)
  algorithm3_cached_space: direct_cached_words / (n + arcs + shortcuts + n * size)
tables:
  - name: work
    title: Counted steps and words over the paper's bounds, on preferential-attachment graphs
    rows: [k, n]
    over: seed
    decimals: 2
    columns:
      - {value: algorithm1, label: Algorithm 1}
      - {value: algorithm2, label: Algorithm 2}
      - {value: algorithm2_faster, label: faster}
      - {value: algorithm3, label: Algorithm 3}
      - {value: algorithm3_cached, label: cached}
      - {value: algorithm3_space, label: space}
      - {value: algorithm3_cached_space, label: "space, cached"}
