title: The paper's diagrams
tool: diagram unlabelled
matrix:
  figure: [1, 3, 4, 5, 6, 7]
figures:
  - name: figure1
    number: Figure 1
    title: The unlabelled graphs on four vertices
    caption: One for each canonical form among the 64 labelled graphs.
    script: diagram.gp
    where: {figure: 1}
  - name: figure3
    number: Figure 3
    title: The symmetric group S₃
    script: diagram.gp
    panel_columns: 3
    where: {figure: 3}
  - name: figure4
    number: Figure 4
    title: The labelled graphs on three vertices
    script: diagram.gp
    where: {figure: 4}
  - name: figure5
    number: Figure 5
    title: A permutation of the vertices permutes the edges, and so the graphs
    script: diagram.gp
    where: {figure: 5}
  - name: figure6
    number: Figure 6
    title: S₃ acting on the labelled graphs
    caption: Each row shows what a permutation makes of the graphs in the first. Fixed graphs are orange.
    script: diagram.gp
    where: {figure: 6}
  - name: figure7
    number: Figure 7
    title: The orbits, one for each unlabelled graph
    script: diagram.gp
    where: {figure: 7}
