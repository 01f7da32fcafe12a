# The code that reads beside the paper must give just what the tuned code gives. Generated inputs
# keep these checks alive where the datasets are absent.
experiment: plain
claims:
  - name: plain-elkin
    basis: ours
    says: Read_Edge as printed (§3) keeps the same edges as the tuned loop.
    each:
      part: elkin
      dataset: [soc-Slashdot0902, &dense "generate:gnm,n=500,m=60000"]
      stretch: [3, 5, 9]
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: edge_digest}
      tuned_digest: {where: {plain: false}, value: edge_digest}
    holds: plain_digest == tuned_digest

  - name: radii-thin-a-dense-graph
    basis: ours
    says: >-
      Both forms draw their radii by the same code, so those are judged by their effect: a graph with
      half of all pairs loses over half of its edges.
    each: {part: elkin, dataset: *dense, stretch: [3, 5, 9]}
    let:
      percent: {where: {plain: true}, value: percent_kept}
    holds: percent < 50

  - name: plain-searches
    basis: ours
    says: >-
      With a whole search for each edge, the greedy spanners and the repair of §5 keep the same
      edges as with the tuned searches, and their stretch (§4.1) is the same.
    each:
      - {part: [greedy, repair], dataset: [aichi, "generate:gnm,n=300,m=1500"]}
      - {part: weighted, dataset: weighted.txt}
    any_graph: true
    let:
      plain_digest: {where: {plain: true}, value: edge_digest}
      tuned_digest: {where: {plain: false}, value: edge_digest}
      plain_mean: {where: {plain: true}, value: mean_stretch}
      tuned_mean: {where: {plain: false}, value: mean_stretch}
      plain_max: {where: {plain: true}, value: max_stretch}
      tuned_max: {where: {plain: false}, value: max_stretch}
    holds: plain_digest == tuned_digest and plain_mean == tuned_mean and plain_max == tuned_max
    measured: plain_digest
