# The code that reads beside the paper must give just what the tuned code gives.
experiment: plain
claims:
  - name: plain-graphs
    basis: ours
    says: >-
      The last five lines of the algorithms of §5, as printed, make the same graphs from the same
      coins as the tuned code.
    each: {method: [simple, dixon-wilf, practical, exact], n: [4, 7, 10]}
    let:
      plain_digest: {where: {plain: true}, value: graph6_digest}
      tuned_digest: {where: {plain: false}, value: graph6_digest}
    holds: plain_digest == tuned_digest

  - name: samplers-choose-alike
    basis: ours
    says: >-
      From the same random numbers, Dixon/Wilf draws the same graphs as Simple. So does Practical,
      where B = 100 covers all partitions.
    each: {n: [4, 7, 10]}
    let:
      simple: {where: {method: simple, plain: true}, value: graph6_digest}
      dixon_wilf: {where: {method: dixon-wilf, plain: true}, value: graph6_digest}
      practical: {where: {method: practical, plain: true}, value: graph6_digest}
    holds: simple == dixon_wilf and simple == practical
    measured: simple
