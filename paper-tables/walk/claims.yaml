# n and m count vertices and edges, D is the diameter, σ a hitting time and H its mean. Where a
# claim bounds H, Markov's inequality gives the theorem's tail bound for every r.
claims:
  - name: theorem2
    says: For the Metropolis walk, P(σ ≥ r D n) < 6/r (Theorem 2); here on a star, in fractions.
    experiment: counterexample
    each: {n: 34}
    let:
      t: {value: time}
      below_bound_exactly: {value: fraction * time < 6 * 2 * n}
      bound: 12 * n / t
      tail: {value: probability}
    holds: below_bound_exactly
    expected: < 6/r
    measured: tail
    verdict: refuted
    severity: result
    note: >-
      by hand: on a star, the walker is at the centre with probability at most 1/(n−1) and goes on to
      the target leaf with 1/(n−1), so after (n−1)²/2 steps it has missed it with probability at
      least 1/2, where the theorem allows 24n/(n−1)², which is less from n = 50 on
    reason: >-
      Theorem 2, which bounds how long the paper's Metropolis walk takes to reach a vertex, is false.
      From leaf to leaf of a star with {n} vertices, the walk needs {t} steps or more with probability
      {tail:5}, where the theorem allows {bound:5}, and larger stars break it by more

  - name: theorem2-smallest-star
    basis: ours
    says: Beyond the paper, the stars that break Theorem 2 are those from some size on.
    experiment: stars
    let:
      last_kept: {filter: peak_per_dn < 6, value: n, take: max}
      first_broken: {filter: peak_per_dn >= 6, value: n, take: min}
    holds: first_broken == last_kept + 1
    note: Of the stars up to 40 vertices, it holds to {last_kept} and fails from {first_broken}

  - name: theorem2-hubs
    basis: ours
    says: >-
      Beyond the paper, no larger constant mends Theorem 2: on stars and glitter stars, the one that
      it would need grows with n.
    experiment: families
    each: {family: [star, glitter-star]}
    where: {walk: metropolis}
    let:
      slope: {value: peak_per_dn, take: slope, against: n}
      needed: {where: {n: 192}, value: peak_per_dn}
    holds: needed > 6 and slope > 0.5
    measured: needed
    note: at 192 vertices its 6 would have to be {needed:0}

  - name: theorem2-families
    basis: ours
    says: Beyond the paper, Theorem 2 does hold on the other families, at every size run.
    experiment: families
    each: {family: [lollipop, barbell, path, grid]}
    where: {walk: metropolis}
    let:
      peak: {value: peak_per_dn, take: max}
    holds: peak < 6

  - name: theorem2-small-graphs
    restates: theorem2-families
    basis: ours
    says: And on all connected graphs of up to 8 vertices, as H < 6 D n.
    experiment: small-graphs
    where: {walk: metropolis}
    let:
      ratio: {value: hitting_per_dn, take: max}
    holds: ratio < 6

  - name: theorem2-repaired
    basis: ours
    says: With n in place of D, Theorem 2 holds, as H < 6 n²; here on graph families.
    experiment: families
    where: {walk: metropolis}
    let:
      ratio: {value: hitting / n^2, take: max}
    holds: ratio < 6
    finding: >-
      Theorem 2 can be mended by putting the number of vertices n in place of the diameter, so the
      paper's test for a path still takes O(n² log n) steps. On six graph families, the Metropolis
      walk reaches any vertex in at most {ratio:2} n² steps on average

  - name: theorem2-repaired-small-graphs
    restates: theorem2-repaired
    basis: ours
    says: The same on all connected graphs of up to 8 vertices.
    experiment: small-graphs
    where: {walk: metropolis}
    let:
      ratio: {value: hitting / n^2, take: max}
    holds: ratio < 6

  - name: theorem1-simple
    says: >-
      P(cover ≥ r n m) ≤ 1/r for the simple walk (Theorem 1), on all connected graphs of up to 8
      vertices and every r.
    experiment: small-graphs
    where: {walk: simple}
    let:
      peak: {value: cover_peak_per_nm, take: max}
    holds: peak <= 1

  - name: theorem1-simple-families
    restates: theorem1-simple
    says: The same on graph families.
    experiment: covering
    where: {walk: simple}
    let:
      peak: {value: cover_peak_per_nm, take: max}
    holds: peak <= 1

  - name: theorem3
    says: >-
      P(σ ≥ r n²) < Δ⁻(Δ⁻Δ⁺)^D / r (Theorem 3), as H < n² Δ⁻(Δ⁻Δ⁺)^D; on all small strongly
      connected digraphs.
    experiment: small-digraphs
    let:
      share: {value: theorem3_share, take: max}
    holds: share < 1

  - name: theorem3-families
    restates: theorem3
    says: The same on graph families, with each edge as two arcs.
    experiment: families
    where: {walk: simple}
    let:
      share: {value: theorem3_share, take: max}
    holds: share < 1

  - name: bounded-digraphs
    says: >-
      On digraphs of bounded degree and diameter, O(n² log n) steps suffice (§5). That needs H ≤ c n²
      with a c that depends on those bounds alone; here Δ⁻(Δ⁻Δ⁺)^D, on all small digraphs.
    experiment: small-digraphs
    let:
      share: {value: theorem3_share, take: max}
      slope: {value: theorem3_share, take: slope, against: n}
    holds: share < 1 and slope <= 0
    measured: share
    note: true, but it says little, since the two bounds also bound n

  - name: simple-is-cubic
    says: The simple walk's H can be Θ(n³) (§3). We read that as a slope within 0.1 on lollipops.
    experiment: growth
    where: {family: lollipop, walk: simple}
    let: &slope
      slope: {value: steps, take: slope, against: n}
    holds: abs(slope - 3) < 0.1
    expected: 3
    measured: slope

  - name: metropolis-is-quadratic
    says: The Metropolis walk's H is O(n²), and that order is reached (§3); a slope within 0.1.
    experiment: growth
    each: {family: [lollipop, barbell, star, glitter-star]}
    where: {walk: metropolis}
    let: *slope
    holds: abs(slope - 2) < 0.1
    expected: 2
    measured: slope

  - name: later-walks
    basis: ours
    says: Beyond the paper, two later walks are quadratic on lollipops and linear on stars.
    experiment: growth
    each: {walk: [sqrt-degree, min-degree]}
    let:
      lollipop: {where: {family: lollipop}, value: steps, take: slope, against: n}
      star: {where: {family: star}, value: steps, take: slope, against: n}
    holds: abs(lollipop - 2) < 0.1 and abs(star - 1) < 0.1
    measured: lollipop

  - name: simulation-agrees
    basis: ours
    says: Every solved time lies in its simulation's interval; the 32 together are at 99%.
    each:
      family: [lollipop, barbell, glitter-star, grid]
      walk: [simple, metropolis, sqrt-degree, min-degree]
    let:
      hitting: {experiment: simulated-hitting, value: &margins "abs(steps - solved_steps) / (high - steps)"}
      cover: {experiment: simulated-cover, value: *margins}
    holds: max(hitting, cover) <= 1

  - name: intervals-are-calibrated
    basis: ours
    says: 90% intervals hold the solved time for 90% of the seeds, within a 99% binomial margin.
    experiment: calibration
    let:
      seeds: {take: count}
      share: {value: "if(low <= solved_steps <= high, 1, 0)", take: mean}
    holds: abs(share - 0.9) <= 2.576 * sqrt(0.9 * 0.1 / seeds)
    expected: 0.9
    measured: share

  - name: test-keeps-its-error
    basis: ours
    says: >-
      With the proven bounds, the test never invents a path, and its rate of missed ones is not
      significantly above any ε asked for.
    experiment: errors
    each:
      case: ["Star, proven bound", "Random pairs, Metropolis", "Random pairs, simple",
             "Random pairs, digraph", Digraph of sinks]
    let:
      invented: {value: false_connections, take: sum}
      lowest_rate_per_error: {value: low / error, take: max}
    holds: lowest_rate_per_error <= 1 and invented == 0
    measured: lowest_rate_per_error

  - name: test-by-theorem2
    basis: ours
    says: >-
      Beyond the paper, the error in Theorem 2 matters: a test that walks as long as it says for 10%
      error misses significantly more often.
    experiment: errors
    where: {case: "Star, by Theorem 2", error: 0.1}
    let:
      percent: {value: 100 * error_rate}
      lowest: {value: low}
      trials: {value: reachable}
    holds: lowest > 0.1
    note: between two leaves of a 100-vertex star, in {percent:0}% of {trials} trials
