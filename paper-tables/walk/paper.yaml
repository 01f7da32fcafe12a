title: Connectivity by random walks
position: 3
citation: >-
  池田諭, 品野勇治, 中森真理雄 (Ikeda, Shinano and Nakamori):
  メモリ領域が小さい確率的なグラフ連結性判定アルゴリズムについて
  (Probabilistic algorithm for the reachability problem with small memory area).
summary: >-
  The paper tests for a path with a walker of O(1) words, and speeds it up from O(n³ log n) to
  O(n² log n) steps by the Metropolis rule. It has no tables and no proofs, so we check its three
  theorems by computation. Theorem 2 is false, and by hand: on a star, the walker is at the centre
  with probability at most 1/(n−1) and goes on to the target leaf with 1/(n−1), so after (n−1)²/2
  steps it has missed it with probability at least 1/2, where the theorem allows 24n/(n−1)², which
  is less from n = 50 on. The conclusion O(n² log n) survives.
