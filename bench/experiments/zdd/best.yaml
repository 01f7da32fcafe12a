title: Our own ordering on one thread
tool: order
with: {method: best, threads: 1}
matrix:
  dataset: [grafo10586, "generate:gnm,n=100,m=300", "generate:planar,n=5000,m=5600"]
alone: true
