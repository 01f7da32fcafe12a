# The prose. Where it gives no number, the threshold is ours and the claim says so.
claims:
  - name: partitions-listed
    says: There are five partitions of 4 (§3.1), and p(7) = 15 (§6.3).
    let:
      four: {experiment: weights, where: {n: 4}, take: count}
      seven: {experiment: counts, where: {n: 7}, value: partitions}
    holds: four == 5 and seven == 15

  - name: burnside
    says: The weights of all classes sum to n! G_n (formula 10), with a product in formula 8.
    experiment: weights
    each: {n: [3, 4, 7, 8, 30]}
    let:
      left_over: {filter: ones == 0, value: "10 ^ log10_omitted", take: min}
    holds: left_over == 0

  - name: loop-from-one
    says: The loop k = 1..n in line 2 of the Dixon/Wilf algorithm reaches all the weight (§5.2).
    experiment: weights
    each: {n: 30}
    let:
      percent: {where: {index: 1}, value: "100 * (1 - 10 ^ log10_omitted)"}
    holds: percent == 0
    verdict: refuted
    severity: slip
    reason: >-
      The listing of the Dixon/Wilf sampler starts its loop at k = 1, where it must start at k = 0.
      As printed it skips the case that {percent:4}% of all draws need, on graphs of 30 vertices

  - name: first-few-dominate
    says: The first few partitions of 30 hold most of the weight (§5.2). We read that as 99% in three.
    experiment: weights
    each: {n: 30}
    let:
      omitted: {where: {index: 3}, value: "10 ^ log10_omitted"}
    holds: omitted < 0.01

  - name: under-three-partitions
    says: However large n is, Dixon/Wilf generates fewer than 3 partitions on average (§5.2).
    experiment: effort
    let:
      largest: {value: mean_partitions, take: max}
      at_n: {filter: mean_partitions >= 3, value: n}
      at_best: {value: least_mean_partitions, take: max}
      up_to: {value: n, take: max}
    holds: largest < 3
    verdict: refuted
    reason: >-
      To draw a graph, the Dixon/Wilf sampler goes through the partitions of its n vertices, and the
      paper says that it needs fewer than 3 on average for every n. At n = {at_n} it needs
      {largest:3}, and {at_best:3} in the best order that §5.2 allows; every other n up to {up_to}
      keeps the bound

  - name: under-three-partitions-when-large
    basis: ours
    says: That bound holds from n = 7 on, as far as we computed.
    experiment: effort
    let:
      largest: {filter: n >= 7, value: mean_partitions, take: max}
    holds: largest < 3

  - name: error-tends-to-fall
    says: For a fixed B, the error often falls as n grows (§5.3); here over n = 20, 30 and 40.
    experiment: omitted
    each: {index: [1, 10, 100]}
    let:
      twenty: {where: {n: 20}, value: log10_omitted}
      thirty: {where: {n: 30}, value: log10_omitted}
      forty: {where: {n: 40}, value: log10_omitted}
    holds: forty < thirty < twenty

  - name: error-never-grows
    says: A B whose error is acceptable at a small n is no worse at any larger n (§5.3).
    experiment: weights
    each: {index: 15}
    let:
      at_seven: {where: {n: 7}, value: "100 * 10 ^ log10_omitted"}
      at_eight: {where: {n: 8}, value: "100 * 10 ^ log10_omitted"}
    holds: at_eight <= at_seven
    verdict: refuted
    severity: result
    reason: >-
      The paper's fast sampler looks only at the first B partitions of the n vertices, and the paper
      says that a B which suits small graphs suits larger ones too. But B = 15 leaves out {at_seven}%
      of the probability on 7 vertices, and {at_eight:2}% on 8

  - name: practical-is-faster
    says: Practical with B = 100 takes less time than Simple (§6.2), where p(n) exceeds 100.
    experiment: speed
    each: {n: [20, 30, 40, 50]}
    timing: true
    let:
      simple: {where: {method: simple}, value: seconds_each}
      practical: {where: {method: practical}, value: seconds_each}
    holds: simple / practical > 1

  - name: simple-follows-partitions
    says: >-
      Simple weighs the partitions in O(n p(n)) operations (§6.2). We read that as their count over
      n p(n) growing by less than half from n = 20 to n = 50, where one more factor n would give 2.5.
    let:
      twenty: {experiment: operations, where: {method: simple, n: 20}, value: operations / n}
      fifty: {experiment: operations, where: {method: simple, n: 50}, value: operations / n}
      p_twenty: {experiment: counts, where: {n: 20}, value: partitions}
      p_fifty: {experiment: counts, where: {n: 50}, value: partitions}
      factor: (fifty / p_fifty) / (twenty / p_twenty)
    holds: factor < 1.5
    note: an operation on a weight counts once, though a weight has up to n²/2 bits

  - name: dixon-wilf-keeps-up
    says: >-
      Given G_n, Dixon/Wilf is nearly always about as fast as Practical (§6.2). We read that as none
      of 10000 graphs taking more operations than Practical with B = 100 takes for one, where
      p(n) exceeds 100.
    experiment: operations
    each: {n: [20, 30, 40, 50]}
    let:
      slowest: {where: {method: dixon-wilf}, value: most_operations}
      practical: {where: {method: practical}, value: operations}
    holds: slowest / practical <= 1
    note: at most {slowest} operations against {practical}, which include Practical's preparation

  - name: practical-is-quadratic
    says: Practical takes O(n²) time (§6.2). We read that as a log-log slope under 2.2 at large n.
    experiment: speed
    timing: true
    let:
      slope: {where: {method: practical}, filter: n > 50, value: seconds_each, take: slope, against: n}
    holds: slope < 2.2

  - name: sample-size
    says: A hundred of each graph on seven vertices makes 104400 samples (§6.3).
    experiment: histograms
    value: samples
    expected: 104400

  - name: figure11-is-uniform
    says: With B = p(7) the graphs are exactly uniform (§6.3); chi-square does not reject at 0.001.
    experiment: histograms
    each: {classes: 15}
    let:
      distance: {value: total_variation}
      p: {where: {seed: 1}, value: p_value}
    holds: distance == 0 and p > 0.001

  - name: figure12-is-close
    says: >-
      B = 10 spreads the counts more than B = 15, but with no big difference (§6.3). We read that as
      a standard deviation under 1.25 times as large.
    experiment: histograms
    let:
      uniform: {where: {classes: 15}, value: sd_of_counts, take: mean}
      ten: {where: {classes: 10}, value: sd_of_counts, take: mean}
      factor: ten / uniform
    holds: 1 < factor < 1.25
    measured: factor

  - name: figure12-is-biased
    basis: ours
    says: Beyond the paper, chi-square at 0.001 detects that difference under most seeds.
    experiment: histograms
    each: {classes: 10}
    let:
      percent: {value: 100 * total_variation}
      rejected: {value: "if(p_value < 0.001, 1, 0)", take: sum}
      seeds: {take: count}
    holds: rejected > seeds / 2
    finding: >-
      The paper's fast sampler looks uniform on 7 vertices with only 10 partitions, but is not. It is
      {percent:2}% off in total variation, and a chi-square test on the paper's 104400 samples
      rejects it at the level 0.001 under {rejected} of {seeds} seeds

  - name: figure13-is-far
    says: >-
      B = 5 spreads the counts widely (§6.3). We read that as a standard deviation over twice that
      of B = 15.
    experiment: histograms
    let:
      uniform: {where: {classes: 15}, value: sd_of_counts, take: mean}
      five: {where: {classes: 5}, value: sd_of_counts, take: mean}
    holds: five / uniform > 2

  - name: test-rejects-bias
    basis: ours
    says: At n = 7, chi-square at 0.001 rejects B = 5, and B = 1, which is G(n, 1/2).
    experiment: histograms
    each: {classes: [5, 1]}
    let:
      p: {value: p_value, take: max}
    holds: p < 0.001

  - name: chi-square-follows-the-law
    basis: ours
    says: >-
      The observed chi-square lies within 3.3 standard errors (0.001) of the one that the sampler's
      exact law predicts. Its variance is taken as that of a non-central chi-square.
    experiment: histograms
    each: {classes: [15, 10, 5, 1]}
    let:
      observed: {value: chi_square, take: mean}
      predicted: {value: expected_chi_square}
      freedom: {value: graphs - 1}
      seeds: {take: count}
      error: sqrt((4 * predicted - 2 * freedom) / seeds)
    holds: abs(observed - predicted) <= 3.3 * error
    measured: observed
    note: "{observed:1} against {predicted:1} ± {error:1}"

  - name: exact-samplers-pass
    says: Simple and Dixon/Wilf are exactly uniform (§5), as is ours; the same test rejects none.
    experiment: uniformity
    each: {method: [simple, dixon-wilf, exact], n: [4, 5, 6, 7, 8]}
    let:
      p: {value: p_value}
    holds: p > 0.001

  - name: uniform-past-seven
    basis: ours
    says: Beyond the paper, the exact sampler passes up to n = 9, and n = 10 in the full profile.
    experiment: uniformity
    each: {method: exact}
    let:
      least_p: {filter: n >= 9, value: p_value, take: min}
      largest: {value: n, take: max}
      graphs: {value: graphs, take: max}
      rounds: {experiment: effort, value: mean_rounds, take: max}
    holds: least_p > 0.001
    finding: >-
      The paper accepts a bias so as not to need the number of graphs, but none is needed. Our
      rejection sampler is exactly uniform in at most {rounds:2} rounds on average, and passes a
      chi-square test on all {graphs} graphs with {largest} vertices, where the paper could test only 7

  - name: counted-past-140
    basis: ours
    says: >-
      Beyond the paper, which knows G_n only up to n = 140 (§1), we compute G_141. By Burnside's
      lemma it has at least the digits of 2^C(n,2) / n!, and here no more.
    experiment: counts
    each: {n: 141}
    let:
      digits: {value: digits}
      log_factorial: n * log(n) - n + log(2 * 3.14159265 * n) / 2 + 1 / (12 * n)
      leading: floor((n * (n - 1) / 2 * log(2) - log_factorial) / log(10)) + 1
    holds: digits == leading
