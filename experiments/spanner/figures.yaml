title: The paper's diagrams
tool: diagram spanner
matrix:
  figure: [1, 2, 3, 4]
figures:
  - name: figure1
    number: Figure 1
    title: A graph and a 2-spanner of it
    caption: Built by the greedy method, since Elkin's takes odd bounds only. Dashed edges are dropped.
    script: diagram.gp
    where: {figure: 1}
  - name: figure2
    number: Figure 2
    title: The labels B(v), L(v) after a run at stretch 5
    caption: >-
      Beside each vertex stand the root of its tree and its level. Squares are at level 0.
      Bold edges are in T, thin ones in X, and dashed ones were dropped.
    script: diagram.gp
    where: {figure: 2}
  - name: figure3
    number: Figure 3
    title: A vertex joins a tree that may still grow
    caption: Lines 2-4 of the algorithm, drawn as in Figure 2. Edges not yet read are left out.
    script: diagram.gp
    where: {figure: 3}
  - name: figure4
    number: Figure 4
    title: A vertex keeps one edge to each full tree
    caption: Lines 5-8 of the algorithm, drawn as in Figure 2.
    script: diagram.gp
    where: {figure: 4}
