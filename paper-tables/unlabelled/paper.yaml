title: Random unlabelled graphs
position: 5
citation: >-
  関建二郎, 片山薫 (Seki and Katayama): Dixon らによるランダムなラベルなしグラフ生成アルゴリズムの実際的な実装とその性能評価
  (A practical implementation and evaluation of Dixon and Wilf's algorithm for random unlabelled graphs).
summary: >-
  Dixon and Wilf draw a graph uniformly up to isomorphism, but need the number of such graphs. The
  paper does without it by keeping only the first B partitions of n, at the price of a small bias,
  and tests the result on seven vertices.
