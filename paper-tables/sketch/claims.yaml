# The prose of §2.2, §3 and §4.2. Where it gives no number, the threshold is ours and the claim says so.
experiment: sizes
claims:
  - name: snappy-overhead
    basis: ours
    says: >-
      ADS-c minus ADS hardly varies with the seed, so our mean must equal the paper's within its
      rounding (Table 2).
    each: &all {dataset: [email-Enron, com-dblp, web-Google, in-2004, flickr-links]}
    let:
      ours: {value: ads_c_mb - ads_mb, take: mean}
      paper: {printed: sizes, value: ads_c_mb - ads_mb}
    holds: ours == paper
    declare: &unexplained
      - where: {dataset: in-2004}
        verdict: differs
        reason: ours is {ours:3} MB and the paper's {paper}, and we do not know why
      - where: {dataset: [web-Google, flickr-links]}
        verdict: informational
        reason: we have never had this graph, so we do not know whether five seeds pin the difference

  - name: edges-among-shortcuts
    basis: ours
    says: So must SRS minus SRS-i, the shortcuts that are edges (Table 2).
    each: *all
    let:
      ours: {value: srs_mb - srs_i_mb, take: mean}
      paper: {printed: sizes, value: srs_mb - srs_i_mb}
    holds: ours == paper
    declare: *unexplained

  - name: snappy-does-not-help
    says: General-purpose compression does not shrink the ADS (§4.2), under any seed.
    each: *all
    let:
      ratio: {value: ads_c_bytes / ads_bytes, take: min}
    holds: ratio >= 1

  - name: srs-is-much-smaller
    says: The SRS is far smaller than the ADS (§4.2). We read that as 3 times or more, under every seed.
    each: *all
    let:
      ratio: {value: ads_bytes / srs_bytes, take: min}
    holds: ratio >= 3

  - name: srs-is-slower-to-build
    says: Building the SRS takes longer than building the ADS (§4.2).
    experiment: construction
    each: *all
    timing: true
    let:
      ads: {where: {method: ads}, value: build_seconds}
      srs: {where: {method: srs, builder: paper}, value: build_seconds}
    holds: srs / ads > 1

  - name: srs-d-is-slowest
    says: SRS-d takes longer still (§4.2).
    experiment: construction
    each: *all
    timing: true
    let:
      srs: {where: {method: srs, builder: paper}, value: build_seconds}
      srs_d: {where: {method: srs-d}, value: build_seconds}
    holds: srs_d / srs > 1
    note: our Algorithm 3 keeps each round's entries instead of retrieving them again

  - name: srs-d-needs-least-memory
    says: SRS-d builds in the least memory (§4.2).
    experiment: construction
    each: *all
    timing: true
    let:
      ads: {where: {method: [ads, ads-c]}, value: run_peak_bytes, take: min}
      srs: {where: {method: srs, builder: paper}, value: run_peak_bytes}
      srs_d: {where: {method: srs-d}, value: run_peak_bytes}
    holds: srs_d / min(ads, srs) < 1

  - name: srs-needs-more-memory
    says: >-
      Building the SRS takes several times the memory of the ADS (§4.2). We read that as twice or
      more.
    experiment: construction
    each: *all
    timing: true
    let:
      ads: {where: {method: ads}, value: run_peak_bytes}
      srs: {where: {method: srs, builder: paper}, value: run_peak_bytes}
    holds: srs / ads >= 2
    verdict: differs
    reason: >-
      that describes the authors' data structures, and ours differ: our Algorithm 2 keeps no list of
      single triples, and peaks at {measured:1} times our ADS

  - name: srs-retrieval-time
    says: Retrieval from the SRS takes about a millisecond or less (§4.2).
    experiment: retrieval
    each: *all
    timing: true
    let:
      microseconds: {where: {method: srs, literal: true}, value: microseconds}
    holds: microseconds <= 1000

  - name: srs-i-retrieval-time
    says: >-
      SRS-i is slower, but takes a few milliseconds at most (§4.2). We read that as under 10.
    experiment: retrieval
    each: *all
    timing: true
    let:
      srs: {where: {method: srs, literal: true}, value: microseconds}
      srs_i: {where: {method: srs-i, literal: true}, value: microseconds}
    holds: srs < srs_i < 10000
    measured: srs_i

  - name: srs-i-is-slower-as-printed
    says: >-
      Retrieval from SRS-i is slower than from the SRS (§4.2). The remark is about the table as a
      whole, so we take the geometric mean of the paper's own five ratios.
    printed: retrieval
    value: srs_i / srs
    take: geomean
    holds: value > 1

  - name: retrieval-is-exact
    says: The ADS of every vertex can be retrieved (§3.2, §3.5).
    experiment: retrieval
    each: {dataset: [email-Enron, com-dblp, web-Google, in-2004, flickr-links], method: [srs, srs-i]}
    any_graph: true
    let:
      mismatches: {value: mismatches, take: sum}
      retrieved: {value: retrieved, take: max}
      vertices: {value: vertices}
    holds: mismatches == 0 and retrieved == vertices
    measured: mismatches

  - name: retrieval-is-exact-on-directed-graphs
    restates: retrieval-is-exact
    says: That holds on directed graphs too.
    experiment: directed
    each: {method: [srs, srs-i]}
    let:
      mismatches: {value: mismatches, take: sum}
      left_out: {value: vertices - retrieved, take: sum}
    holds: mismatches == 0 and left_out == 0
    measured: mismatches

  - name: one-srs
    says: Algorithms 2 and 3, and our builder, give an SRS of one size (§3.3, §3.4).
    experiment: construction
    each: *all
    any_graph: true
    let:
      algorithm_2: {where: {method: srs, builder: paper}, value: entries}
      algorithm_3: {where: {method: srs-d}, value: entries}
      ours: {where: {method: srs, builder: fast}, value: entries}
    holds: algorithm_2 == algorithm_3 == ours

  - name: ads-size
    says: >-
      An ADS has O(k log n) entries in expectation (§2.2). The exact expectation is k(1 + H_n - H_k);
      the mean over the seeds must lie within 3 standard errors of it.
    experiment: growth
    each: {n: [256, 1024], k: [4, 16, 64]}
    let:
      mean: {value: ads_per_vertex, take: mean}
      sd: {value: ads_per_vertex, take: sd}
      seeds: {take: count}
      predicted: {value: predicted}
    holds: abs(mean - predicted) <= 3 * sd / sqrt(seeds)
    measured: mean

  - name: srs-size
    says: >-
      So has the SRS (Lemma 3). In every run it has fewer entries than the ADS, and fewer than k ln n
      a vertex.
    experiment: growth
    each: {k: [4, 16, 64]}
    let:
      srs_to_ads: {value: srs_entries / ads_entries, take: max}
      srs_to_bound: {value: srs_per_vertex / (k * log(n)), take: max}
    holds: srs_to_ads < 1 and srs_to_bound < 1
    measured: srs_to_bound

  - name: retrieval-bound
    says: >-
      Algorithm 1 takes expected O(k² log² n log(k log n)) time (§3.2). We read each such bound as the
      counted work over the bound having a log-log slope against n under 0.1.
    value: algorithm1
    <<: &bounded {experiment: work, each: {k: [2, 8]}, take: slope, against: n, holds: value < 0.1}

  - name: from-ads-bound
    says: Algorithm 2 takes expected O(n k³ log³ n log(k log n)) time (§3.3).
    value: algorithm2
    <<: *bounded

  - name: from-ads-faster-bound
    says: Its faster form takes O(n k log n log(n k log n) + |B| k log n) (§3.3).
    value: algorithm2_faster
    <<: *bounded

  - name: direct-bound
    says: Algorithm 3 takes expected O(D (n + m) k² log² n log(k log n)) time (§3.4).
    value: algorithm3
    <<: *bounded

  - name: direct-space-bound
    says: It takes O(n + m + |B| + k log n) space (§3.4).
    value: algorithm3_space
    <<: *bounded

  - name: direct-cached-bound
    says: With the cache it takes O(D n k² log² n log(k log n) + m k log n) time (§3.4).
    value: algorithm3_cached
    <<: *bounded

  - name: direct-cached-space-bound
    says: With the cache it takes O(n + m + |B| + n k log n) space (§3.4).
    value: algorithm3_cached_space
    <<: *bounded

  - name: our-builder
    basis: ours
    says: >-
      Beyond the paper, building the SRS a target at a time takes less memory than building the ADS.
    experiment: construction
    each: {dataset: email-Enron}
    timing: true
    let:
      ads: {where: {method: ads}, value: build_seconds}
      srs: {where: {method: srs, builder: fast}, value: build_seconds}
      ads_bytes: {where: {method: ads}, value: run_peak_bytes}
      srs_bytes: {where: {method: srs, builder: fast}, value: run_peak_bytes}
      time: srs / ads
      memory: srs_bytes / ads_bytes
      paper_time: {printed: time, value: srs / ads}
      paper_memory: {printed: memory, value: srs / ads}
    holds: memory < 1
    finding: >-
      The compressed sketch (SRS) need not be costly to build. By our method, Enron's takes {time:1}
      times the time and {memory:1} times the memory of the full sketch (ADS), where the paper has
      {paper_time:1} and {paper_memory:1}

  - name: our-reader
    basis: ours
    says: Beyond the paper, shortcuts in order of rank make retrieval at least 4 times faster.
    experiment: retrieval
    each: {dataset: email-Enron, method: srs}
    timing: true
    let:
      literal: {where: {literal: true}, value: microseconds}
      ours: {where: {literal: false}, value: microseconds}
      ratio: literal / ours
    holds: ratio >= 4
    finding: >-
      If the compressed sketch is stored in order of rank, a vertex's full sketch is retrieved from it
      in {ours:0} µs on Enron, {ratio:0} times faster than by the paper's Algorithm 1

  - name: hip-error
    basis: ours
    says: >-
      Beyond the paper, HIP estimates are unbiased and their relative error is at most
      1/sqrt(2(k-1)) (Cohen 2015). Both must hold within 3 standard errors over the seeds.
    experiment: accuracy
    each: {dataset: email-Enron, statistic: [reachable, harmonic], k: [4, 8, 16, 32, 64]}
    any_graph: true
    let:
      rms: {value: rms_error}
      rms_se: {value: rms_error_se}
      bound: {value: error_bound}
      bias: {value: bias}
      bias_se: {value: bias_se}
    holds: rms - 3 * rms_se <= bound and abs(bias) <= 3 * bias_se
    measured: rms
