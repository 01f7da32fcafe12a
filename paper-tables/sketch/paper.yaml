title: All-distances sketches
position: 2
citation: >-
  秋葉拓哉, 矢野洋祐 (Akiba and Yano): 大規模グラフのコンパクトでスケーラブルな全距離スケッチ
  (Compressed all-distances sketches for large graphs).
summary: >-
  An all-distances sketch (ADS) samples the distances from a vertex, but the sketches of all vertices
  outweigh the graph. The paper stores only a subset, the sketch retrieval shortcuts (SRS), from
  which a short search retrieves any ADS. It compares sizes, times and memory on five graphs.
