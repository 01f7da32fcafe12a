# Algorithms 2 and 3 as printed retrieve a sketch for each entry or arc, so they get small graphs.
title: The plain algorithms beside the tuned ones
tool: sketch build
with: {digest: true, k: 4}
matrix:
  - {dataset: email-Enron, method: ads, plain: &both [true, false]}
  - dataset: [grafo10586, "generate:preferential,n=600,m=1800"]
    method: &all [ads, srs, srs-d, srs-i]
    plain: *both
  - {dataset: "generate:gnm,n=400,m=1200", directed: true, method: *all, plain: *both}
  - {dataset: experiments/spanner/weighted.txt, method: [ads, srs, srs-i], plain: *both}
limits: {seconds: 120, memory: 1G}
