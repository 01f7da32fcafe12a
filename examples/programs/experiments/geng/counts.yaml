title: Graphs up to isomorphism, by nauty
build: [make, --silent, geng]
command: [./geng, -u, "{kind}", "{n}"]
# geng reports on standard error, as in ">Z 156 graphs generated".
parse: {graphs: '>Z (\d+) graphs'}
matrix:
  kind: {named: {all: [], connected: [-c]}}
  n: {from: 4, to: 9}
tables:
  - name: counts
    rows: [n]
    thousands: true
    columns:
      - {label: all, value: graphs, where: {kind: all}}
      - {label: connected, value: graphs, where: {kind: connected}}
