title: The paper's diagrams
tool: diagram zdd
matrix:
  figure: [1, 2, 3, 4]
figures:
  - name: figure1
    number: Figure 1
    title: A graph and two of its substructures
    caption: Each is counted by, and drawn uniformly from, the ZDD of its family.
    script: diagram.gp
    panel_columns: 3
    where: {figure: 1}
  - name: figure2
    number: Figure 2
    title: K4 and the ZDD of its triangles
    caption: >-
      An arrow takes the node's edge, and a dashed line leaves it out. Each path to T is a triangle.
      Branches to the rejecting terminal are not drawn.
    script: diagram.gp
    where: {figure: 2}
  - name: figure3
    number: Figure 3
    title: Two partial forests with the same frontier state
    caption: >-
      Five edges are decided: bold ones taken, dashed ones not. On the frontier (orange) both join b
      to d and leave e apart, so they reach the same node.
    script: diagram.gp
    where: {figure: 3}
  - name: figure4
    number: Figure 4
    title: The frontier as one interval for each vertex
    caption: Beam's edge order runs from left to right. Dots mark the two ends of each edge.
    script: diagram.gp
    where: {figure: 4}
