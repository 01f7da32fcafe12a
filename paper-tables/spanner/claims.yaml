# The prose of §4.1 and §5. Where it gives no number, the threshold is ours and the claim says so.
experiment: sizes
claims:
  - name: mean-stretch-formula
    says: The mean stretch is the sum of the edges' stretches (the formula in §4.1).
    each: {dataset: soc-Slashdot0902, stretch: 5}
    let:
      total: {printed: histogram, value: k * edges, take: sum}
      stated: {printed: results, value: mean_stretch}
      divided: {printed: histogram, value: k * edges / 504230, take: sum}
    holds: total == stated
    expected: 1.44
    verdict: refuted
    severity: slip
    reason: >-
      The formula for the mean stretch of the edges forgets to divide by their number. For Slashdot's
      5-spanner it gives {total}, where the paper prints {stated} and the division gives {divided:2}

  - name: range-3-spanners
    says: 3-spanners keep 76-98% of the edges (§4.1).
    each: &both {dataset: [soc-Slashdot0902, amazon0601]}
    where: {stretch: 3}
    let:
      kept: {value: percent_kept, take: mean}
    holds: 76 <= round(kept) <= 98
    expected: 76-98

  - name: range-5-spanners
    says: 5-spanners keep 33-79% of the edges (§4.1); here on our runs.
    each: {dataset: soc-Slashdot0902}
    where: {stretch: 5}
    let:
      kept: {value: percent_kept, take: mean}
    holds: 33 <= round(kept) <= 79
    expected: 33-79

  - name: range-5-spanners-as-printed
    restates: range-5-spanners
    says: 5-spanners keep 33-79% of the edges (§4.1); here on the paper's own listings.
    each: *both
    let:
      at_nine: {printed: results, where: {stretch: 9}, value: percent_kept}
      kept: {printed: results, where: {stretch: 5}, value: percent_kept}
    holds: 33 <= round(kept) <= 79
    expected: 33-79
    declare:
      - where: {dataset: amazon0601}
        verdict: refuted
        reason: >-
          The text says that spanners of stretch 5 keep 33-79% of a graph's edges, but the paper's own
          for Amazon keeps {kept}%. It is the one of stretch 9 that keeps {at_nine}%

  - name: stretch-bound
    says: No edge is stretched past 2t-1 (§3), for any seed.
    each: &all-runs {dataset: [soc-Slashdot0902, amazon0601], stretch: [3, 5, 7, 9]}
    any_graph: true
    let:
      largest: {value: max_stretch, take: max}
    holds: largest <= stretch

  - name: few-at-the-bound
    says: Almost no edge has stretch 2t-1 (§5). We read that as under 2% of the edges, on average.
    each: *all-runs
    let:
      percent: {value: "100 * bin(histogram, stretch) / input_edges", take: mean}
    holds: percent < 2

  - name: few-large-stretches
    says: Very few edges have a large stretch (§5). We read that as under 2% above t, on average.
    each: *all-runs
    let:
      percent: {value: "100 * above(histogram, (stretch + 1) / 2) / input_edges", take: mean}
    holds: percent < 2

  - name: repair-lowers-stretch
    says: Adding the edges of large stretch lowers the largest stretch (§5).
    experiment: repair
    each: {dataset: [soc-Slashdot0902, amazon0601], repair: [4, 5]}
    any_graph: true
    let:
      largest: {value: max_stretch, take: max}
    holds: largest <= repair

  - name: repair-adds-few
    says: Only few edges need adding (§5). We read that as under 2% of the graph's, on average.
    experiment: repair
    each: {dataset: [soc-Slashdot0902, amazon0601], repair: [4, 5]}
    let:
      percent: {value: 100 * repaired_edges / input_edges, take: mean}
    holds: percent < 2

  - name: degree-does-not-decide
    says: >-
      Graphs of nearly equal mean degree can compress very differently (§5). We read that as degrees
      within 5% and 9-spanners 20 points apart.
    let:
      slashdot_degree: {experiment: graphs, where: {dataset: soc-Slashdot0902}, value: mean_degree}
      amazon_degree: {experiment: graphs, where: {dataset: amazon0601}, value: mean_degree}
      slashdot: {where: {dataset: soc-Slashdot0902, stretch: 9}, value: percent_kept, take: mean}
      amazon: {where: {dataset: amazon0601, stretch: 9}, value: percent_kept, take: mean}
      gap: abs(amazon - slashdot)
    holds: abs(amazon_degree / slashdot_degree - 1) < 0.05 and gap > 20

  - name: order-has-no-effect
    says: >-
      The order of the edges has no marked effect (§5). The paper names no orders and no threshold.
      We read it as the mean size of 5-spanners changing by under 10% when the edges are shuffled.
    experiment: orders
    each: {dataset: soc-Slashdot0902, stretch: 5}
    let:
      in_file_order: {where: {order: file}, value: edges, take: mean}
      shuffled: {where: {order: shuffled}, value: edges, take: mean}
      file_sd: {where: {order: file}, value: edges, take: sd}
      seeds: {where: {order: file}, take: count}
      standard_error: file_sd / sqrt(seeds)
      percent_change: 100 * (shuffled / in_file_order - 1)
    holds: abs(percent_change) < 10
    verdict: differs
    reason: the threshold and the orders are ours, and this is one graph, so the paper need not be wrong
    finding: >-
      The edge order can matter more than the paper saw: Slashdot's 5-spanner keeps {in_file_order:0}
      edges in file order and {shuffled:0} when shuffled, {percent_change:0}% more (means of {seeds}
      seeds). That is one graph, and the paper does not say which orders it tried

  - name: greedy-is-smaller
    basis: ours
    says: Beyond the paper, the greedy spanner is smaller than Elkin's under every seed.
    each: {dataset: soc-Slashdot0902, stretch: 5}
    let:
      greedy: {experiment: greedy, value: edges}
      smallest: {value: edges, take: min}
      usual: {value: edges, take: mean}
      factor: usual / greedy
    holds: greedy < smallest
    finding: >-
      If the graph fits in memory, the greedy 5-spanner of Slashdot needs {greedy} edges, {factor:1}
      times fewer than the {usual:0} that Elkin's algorithm keeps on average
