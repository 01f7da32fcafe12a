title: Corner-to-corner paths of grids, row by row and under our own order
# At stretch 1 a spanner is the whole graph. Read as text, names are numbered as they come.
command:
  - sh
  - -c
  - >-
    "$0" spanner "generate:grid,n=$(($1 * $1))" --stretch 1 --order "$2" -o - |
    "$0" zdd - --text-names --order "$3" --family paths --from 0 --to $(($1 * $1 - 1)) --json
  - "{graphrepro}"
  - "{side}"
  - "{edges_in}"
  - "{order}"
matrix:
  - {side: &sides [8, 9, 10, 11, 12, 13, 14], edges_in: file, order: as-is}
  - {side: *sides, edges_in: [file, shuffled], order: best}
tables:
  - name: paths-orders
    rows: [side]
    columns:
      - {label: by rows, value: nodes, where: {order: as-is}}
      - {label: best, value: nodes, where: {order: best, edges_in: file}}
      - {label: best after shuffling, value: nodes, where: {order: best, edges_in: shuffled}}
