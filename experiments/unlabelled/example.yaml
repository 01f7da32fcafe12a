title: S₃ acting on the labelled graphs with three vertices
tool: unlabelled example
tables:
  - name: example1
    title: Fixed sets, orbits and conjugacy classes
    rows: [kind, number]
    columns: [members, size]
