# The prose of §2.2, §5.2 and §6.1. Where it speaks of time, our runs count nodes before reduction,
# which are the work of the frontier method and the same on every machine.
experiment: searches
claims:
  - name: best-is-smaller
    basis: ours
    says: >-
      Beyond the paper, our order at least halves the ZDDs of Table 4 against our own runs of Beam
      under its strongest score, in geometric mean.
    where: &rome {dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]}
    let:
      paper: {printed: table4, value: beam_nodes, take: geomean}
      beam: {experiment: rome-beam, where: &strongest {score_entering: false, stable_ties: false}, value: nodes, take: geomean}
      best: {experiment: best, value: nodes, take: geomean}
      over_printed: paper / best
      factor: beam / best
    holds: factor >= 2
    finding: >-
      Our own edge order makes the ZDDs of the paper's five test graphs {factor:1} times smaller than
      the paper's beam search does in the same program (geometric mean). They are {over_printed:1}
      times smaller than the printed sizes, since our beam search already does better than those

  - name: best-is-smaller-on-each
    basis: ours
    says: Beyond the paper, it makes each of them smaller than any numbering does under that score.
    each: *rome
    let:
      beam: {experiment: rome-beam, where: *strongest, value: nodes, take: min}
      best: {experiment: best, value: nodes}
    holds: beam / best > 1

  - name: forests-are-just-acyclic
    says: >-
      A spanning forest is any acyclic subgraph (§2.2). Then Table 4's sizes should be nearer to ours
      for plain forests than to ours for forests without an isolated vertex.
    where: *rome
    let:
      paper: {printed: table4, value: beam_nodes, take: geomean}
      plain: {experiment: families, where: {family: forests, order: beam}, value: nodes, take: geomean}
      covering: {experiment: rome-beam, where: *strongest, value: nodes, take: geomean}
      over_plain: paper / plain
      over_covering: paper / covering
    holds: abs(log(over_plain)) < abs(log(over_covering))
    verdict: differs
    reason: >-
      Table 4's sizes are {over_plain:1} times ours for forests as §2.2 defines them, and
      {over_covering:1} times ours if no vertex may be isolated, so our guess is that it counted those
    finding: >-
      The paper's "spanning forests" seem to forbid isolated vertices, against its own definition:
      Table 4's sizes are {over_plain:1} times ours if such vertices are allowed, and
      {over_covering:1} times ours if they are not

  - name: count-ignores-order
    says: The order of the edges changes the ZDD and not the family (§2.3).
    each: *rome
    any_graph: true
    let:
      beam: {experiment: rome-beam, filter: not stopped, value: count}
      best: {experiment: best, value: count}
    holds: beam == best

  - name: exact-is-narrowest
    says: B&B gives the smallest largest frontier on every graph (§5.2.1).
    each: &prefectures {dataset: [aichi, osaka, fukuoka]}
    any_graph: true
    let:
      exact: {where: {order: exact}, value: frontier_max, take: max}
      beam: {where: {order: beam}, value: frontier_max, take: min}
      fast: {experiment: starts, value: frontier_max, take: min}
    holds: exact <= min(beam, fast)

  - name: beam-is-as-narrow
    says: Beam reaches that least value in most cases (§5.2.1); here, under most numberings.
    each: *prefectures
    let:
      exact: {where: {order: exact}, value: frontier_max}
      beam: {where: {order: beam}, value: frontier_max, take: median}
    holds: beam == exact

  - name: beam-has-lower-mean
    says: Beam tends to give a lower mean frontier than B&B (§5.2.1).
    each: *prefectures
    let:
      beam: &beam-mean {where: {order: beam}, value: frontier_mean, take: mean}
      exact: &exact-mean {where: {order: exact}, value: frontier_mean, take: mean}
    holds: beam < exact

  - name: nds-is-large
    says: >-
      NDS gives large frontiers in every case (§5.2.1). We read that as larger than Greed, B&B and
      Beam, in the paper's own Table 1; the sentence sets BFS apart.
    each: {dataset: [tokyo, aichi, osaka, fukuoka], statistic: [max, mean]}
    let:
      nds: {printed: table1, value: nds}
      others: {printed: table1, value: "max(greedy, max(exact, beam))"}
    holds: nds > others

  - name: smallest-frontier-wins
    says: The order with the smallest frontiers gives the smallest ZDD (§5.2.1); here, Beam against B&B.
    each: *prefectures
    let:
      beam_mean: *beam-mean
      exact_mean: *exact-mean
      beam_nodes: {where: {order: beam}, value: nodes, take: mean}
      exact_nodes: {where: {order: exact}, value: nodes, take: mean}
    holds: (beam_mean - exact_mean) * (beam_nodes - exact_nodes) > 0
    measured: beam_nodes / exact_nodes

  - name: tokyo-anomaly
    says: On Tokyo, Beam is nearly 5 times slower than BFS despite a lower mean frontier (§5.2.1).
    each: {dataset: tokyo}
    let:
      lower_by: {printed: table1, where: {statistic: mean}, value: bfs - beam}
      slower: {printed: table3-forest-times, value: beam / bfs}
    holds: lower_by > 0 and round(slower) == 5

  - name: order-matters-for-k4
    says: >-
      The order changes the work greatly even where the ZDD is tiny (§5.2.1). We read that as a
      factor of 2 or more.
    experiment: cliques
    each: *prefectures
    let:
      most: {value: states, take: max}
      least: {value: states, take: min}
    holds: most / least >= 2

  - name: beam-beats-greed
    says: On every Rome graph the frontier method is faster under Beam than under Greed (§5.2.2).
    each: *rome
    let:
      greedy: {experiment: fast, where: {order: greedy}, value: states}
      beam: {experiment: rome-work, value: states, take: max}
    holds: greedy > beam

  - name: ten-to-a-hundred-times
    says: >-
      That speed-up is about 10 to 100 times (§5.2.2). We read that as orders of magnitude, on the
      finished runs of Table 4.
    where: {dataset: [grafo7785, grafo10183, grafo11194]}
    let:
      least: {printed: table4, value: greedy_seconds / beam_seconds, take: min}
      most: {printed: table4, value: greedy_seconds / beam_seconds, take: max}
    holds: round(log10(least)) == 1 and round(log10(most)) == 2
    expected: about 10-100
    note: from {least:1} to {most:0} times

  - name: seventy-times-smaller
    says: The ZDD is up to about 70 times smaller (§5.2.2); here on Table 4.
    where: {dataset: [grafo7785, grafo10183, grafo11194]}
    let:
      factor: {printed: table4, value: greedy_nodes / beam_nodes, take: max}
    holds: abs(factor - 70) <= 5
    measured: factor
    expected: 70

  - name: ordering-time-pays
    says: >-
      Beam's own time is negligible beside what it saves (§5.2.2). We read that as under a tenth, in
      Table 4.
    each: *rome
    let:
      share: {printed: table4, value: beam_ms / 1000 / (greedy_seconds - beam_seconds)}
    holds: share < 0.1

  - &times_out
    name: bfs-and-nds-time-out
    says: Under BFS and NDS the frontier method takes over 10 minutes on the Rome graphs (§5.2.2).
    experiment: fast
    each: {<<: *rome, order: [bfs, nds]}
    timing: true
    check: info
    let:
      frontier: {value: frontier_max}
      seconds: {value: build_seconds}
    expected: ">600"
    note: >-
      a timeout can be judged only under the paper's limits, 10 minutes and 64 GB, and our runs have
      8 GiB at most; so we stop early on this order, whose largest frontier has {frontier} vertices

  - <<: *times_out
    name: greed-times-out
    says: Under Greed it does not finish within 10 minutes on two of them (Table 4).
    each: {dataset: [grafo10586, grafo10861], order: greedy}

  - name: exact-times-out
    says: B&B does not finish ordering the Rome graphs within 10 minutes (§5.2.2).
    experiment: rome-exact
    let:
      proved: {value: "if(optimal, 1, 0)", take: sum}
      pathwidth: {where: {dataset: grafo7785}, value: separation}
      steps: {where: {dataset: grafo7785}, value: steps}
    holds: proved == 0
    verdict: differs
    reason: the paper ran Sage's branch and bound, which we have not; ours settles {proved} of the five within its budget
    finding: >-
      The paper's exact search for the narrowest edge order timed out on all five test graphs. Ours
      finishes on one: it proves in {steps} steps that grafo7785 has pathwidth {pathwidth}

  - name: bell-bound
    says: >-
      For forests, a frontier of F vertices has at most the Bell number B(F) of states (§3.2); here
      summed over the edges, as the paper's estimate is.
    experiment: bell
    each: {dataset: [grafo7785, grafo11194]}
    any_graph: true
    let:
      states: {value: states}
      bound: {unfold: frontier_sizes, value: bell(element), take: sum}
    holds: states <= bound

  - name: hundreds-of-times
    says: On maps, Beam makes the frontier method up to hundreds of times faster (§1.3, §6.1).
    let:
      aichi_slowest: {experiment: fast, where: {dataset: aichi}, value: states, take: max}
      aichi_beam: {where: {dataset: aichi, order: beam}, value: states, take: mean}
      osaka_slowest: {experiment: fast, where: {dataset: osaka}, value: states, take: max}
      osaka_beam: {where: {dataset: osaka, order: beam}, value: states, take: mean}
      fukuoka_slowest: {experiment: fast, where: {dataset: fukuoka}, value: states, take: max}
      fukuoka_beam: {where: {dataset: fukuoka, order: beam}, value: states, take: mean}
      factor: max(aichi_slowest / aichi_beam, max(osaka_slowest / osaka_beam, fukuoka_slowest / fukuoka_beam))
    holds: factor >= 200
