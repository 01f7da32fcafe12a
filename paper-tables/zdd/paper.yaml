title: Edge orders for ZDDs
position: 4
citation: >-
  井上祐馬, 鈴木浩史, 伊藤華, 湊真一 (Inoue, Suzuki, Ito and Minato): グラフの部分構造を表す ZDD 構築のための変数順序決定ヒューリスティクス
  (Variable ordering heuristics to construct ZDDs representing substructure of graphs).
summary: >-
  The frontier method stores all subgraphs of one kind in a ZDD, whose size depends on the order of
  the edges. The paper orders them by beam search, and compares that with four other methods on four
  maps of prefectures and five Rome graphs. It published neither the maps nor its tie-breaks.
