# The code that reads beside the paper must give just what the tuned code gives. Generated inputs
# keep these checks alive where the datasets are absent.
experiment: plain
claims:
  - name: plain-diagrams
    basis: ours
    says: >-
      The plain Beam (§4.2.1), placement (§4.2.2), frontier method (§3.1) and reduction (§2.3) give
      the tuned code's diagram, node for node, from equally many states.
    each:
      - {dataset: [fukuoka, grafo11194], family: covering-forests}
      - dataset: "generate:planar,n=40,m=90"
        family: [forests, covering-forests, cliques, spanning-trees, paths, matchings]
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: diagram_digest}
      tuned_digest: {where: {plain: false}, value: diagram_digest}
      plain_states: {where: {plain: true}, value: states}
      tuned_states: {where: {plain: false}, value: states}
      plain_separation: {where: {plain: true}, value: separation}
      tuned_separation: {where: {plain: false}, value: separation}
    holds: >-
      plain_digest == tuned_digest and plain_states == tuned_states and plain_separation == tuned_separation
    measured: plain_digest
