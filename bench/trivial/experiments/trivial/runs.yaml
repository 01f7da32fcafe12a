command: [echo, "x={i}"]
matrix:
  i: {from: 1, to: 10000}
