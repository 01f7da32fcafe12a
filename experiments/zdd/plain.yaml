title: The plain algorithms beside the tuned ones
tool: zdd
with: {digest: true, order: beam}
matrix:
  - {dataset: fukuoka, family: covering-forests, plain: &both [true, false]}
  - {dataset: grafo11194, family: covering-forests, width: 100, plain: *both}
  - dataset: &generated "generate:planar,n=40,m=90"
    family: &families [forests, covering-forests, cliques, spanning-trees, matchings]
    width: 30
    plain: *both
  - {dataset: *generated, family: paths, from: 0, to: 39, width: 30, plain: *both}
  - {dataset: &complete "generate:complete,n=7", family: *families, plain: true}
  - {dataset: *complete, family: paths, from: 0, to: 6, plain: true}
limits: {seconds: 120, memory: 1G}
