title: One walk after another, beside interleaved walks
tool: walk run
with: {digest: true, walkers: 200, steps: 1000}
matrix:
  dataset: [email-Enron, "generate:preferential,n=60,m=150"]
  walk: [simple, metropolis, sqrt-degree, min-degree]
  plain: [true, false]
