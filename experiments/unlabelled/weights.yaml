title: The weights of all conjugacy classes
tool: unlabelled classes
matrix:
  n: [3, 4, 7, 8, 30]
tables:
  - name: classes
    title: The classes of S₃ and S₇, in the order that the samplers take them
    where: {n: [3, 7]}
    rows: [n, index]
    columns: [partition, size, {value: pair_cycles, label: q}, probability]
figures:
  - name: figure8
    number: Figure 8
    title: The weights of the partitions of 30, most ones first
    caption: The Practical algorithm with B = 100 keeps only the first hundred.
    script: points.gp
    where: {n: 30}
    x: index
    y: log10_weight
    x_label: place of the partition
    y_label: log₁₀ of its weight
    layers:
      - {filter: index > 100, label: omitted, style: dots}
      - {filter: index <= 100, label: kept with B = 100, style: dots}
