title: Connectivity by random walks
position: 3
citation: >-
  池田諭, 品野勇治, 中森真理雄 (Ikeda, Shinano and Nakamori):
  メモリ領域が小さい確率的なグラフ連結性判定アルゴリズムについて
  (Probabilistic algorithm for the reachability problem with small memory area).
summary: >-
  The paper tests for a path with a walker of O(1) words, and speeds it up from O(n³ log n) to
  O(n² log n) steps by the Metropolis rule. It has no tables and no proofs, so we check its three
  theorems by computation.
