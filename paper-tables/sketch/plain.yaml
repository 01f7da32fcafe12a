# The code that reads beside the paper must give just what the tuned code gives. Generated inputs
# keep these checks alive where the datasets are absent.
experiment: plain
claims:
  - name: plain-sketches
    basis: ours
    says: >-
      The pruned searches (§2.2) and Algorithms 2 and 3 as printed build the same sketches as the
      tuned code, and Algorithm 1 retrieves the same ADS of every vertex.
    each:
      - {dataset: email-Enron, method: ads}
      - dataset: [grafo10586, "generate:preferential,n=600,m=1800", "generate:gnm,n=400,m=1200"]
        method: [ads, srs, srs-d, srs-i]
      - {dataset: experiments/spanner/weighted.txt, method: [ads, srs, srs-i]}
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: sketch_digest}
      tuned_digest: {where: {plain: false}, value: sketch_digest}
    holds: plain_digest == tuned_digest
