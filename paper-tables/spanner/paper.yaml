title: Streaming spanners
position: 1
citation: >-
  石島正大, 中野眞一 (Ishijima and Nakano): 大規模グラフの spanner を生成するストリーミングアルゴリズムの実装
  (An implementation of a streaming algorithm that builds spanners of large graphs).
summary: >-
  The paper implements Elkin's one-pass algorithm, which thins a graph while stretching no edge past
  a bound. It lists one random run for each of four bounds on two SNAP graphs, and finds that few
  edges come near the bound.
