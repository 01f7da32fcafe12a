title: Cover times from one walk after another, beside interleaved walks
tool: walk cover
with: {samples: 200}
matrix:
  dataset: [aichi, "generate:preferential,n=60,m=150"]
  walk: [simple, metropolis]
  plain: [true, false]
