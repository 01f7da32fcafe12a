title: The paper's beam on one and two threads
tool: order
with: {dataset: "generate:planar,n=600,m=1300", method: beam}
matrix:
  threads: [1, 2]
timing: {runs: 5}
