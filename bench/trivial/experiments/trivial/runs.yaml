command: [echo, "x={i}"]
matrix:
  i: {from: 1, to: 10000}
profiles:
  many: {i: {from: 1, to: 100000}}
tables: [{name: mean, over: i, columns: [x]}]
