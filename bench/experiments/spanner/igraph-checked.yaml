title: The stretch of igraph's spanners
command:
  - sh
  - -c
  - igraph-spanner "$1" "$2" --list | "$0" stretch "$1" - --json
  - "{graphrepro}"
  - "{edge_list}"
  - "{stretch}"
requires: [igraph-spanner]
with: {dataset: soc-Slashdot0902}
matrix:
  stretch: [3, 5, 7, 9]
