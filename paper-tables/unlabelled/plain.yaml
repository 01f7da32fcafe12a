# The code that reads beside the paper must give just what the tuned code gives.
experiment: plain
claims:
  - name: plain-graphs
    basis: ours
    says: >-
      The last five lines of the algorithms of §5, as printed, make the same graphs from the same
      coins as the tuned code.
    each: {method: [simple, dixon-wilf, practical, exact], n: [7, 10]}
    let:
      plain_digest: {where: {plain: true}, value: graph6_digest}
      tuned_digest: {where: {plain: false}, value: graph6_digest}
    holds: plain_digest == tuned_digest
