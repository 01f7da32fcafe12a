claims:
  - name: harmonic-speed
    says: Harmonic closeness of every Enron vertex at k = 16 is 100 times faster than igraph's exact routine.
    each: {threads: [1, 2]}
    timing: true
    let:
      ours: {experiment: harmonic, value: run_seconds}
      ours_sd: {experiment: harmonic, value: run_seconds_sd}
      ours_mib: {experiment: harmonic, value: run_peak_bytes / 2^20}
      peer: {experiment: harmonic-igraph, value: seconds}
      percent: {experiment: harmonic-igraph, value: 100 * rms_error}
      ratio: peer / ours
      spread: ratio * ours_sd / ours
    holds: ratio >= 100
    note: >-
      {ratio:0} ± {spread:0} times faster than one run of igraph on one thread, in {ours_mib:0} MiB,
      with a relative RMS error of {percent:1}%

  - name: harmonic-error
    says: >-
      Every vertex is answered, and under this one seed the RMS error against igraph is within twice
      the bound on its expectation.
    experiment: harmonic-igraph
    any_graph: true
    let:
      error: {value: rms_error}
      missing: {value: vertices - compared}
      bound: {experiment: harmonic, value: error_bound}
    holds: error <= 2 * bound and missing == 0
    measured: error

  - name: srs-beside-ads
    says: On Enron our SRS builder takes at most 1.5 times our ADS build, in less memory.
    experiment: builds
    timing: true
    let:
      ads: {where: {method: ads}, value: run_seconds}
      ads_sd: {where: {method: ads}, value: run_seconds_sd}
      ads_mib: {where: {method: ads}, value: run_peak_bytes / 2^20}
      srs: {where: {method: srs}, value: run_seconds}
      srs_sd: {where: {method: srs}, value: run_seconds_sd}
      srs_mib: {where: {method: srs}, value: run_peak_bytes / 2^20}
      ratio: srs / ads
      spread: ratio * sqrt((ads_sd / ads)^2 + (srs_sd / srs)^2)
    holds: ratio <= 1.5 and srs_mib < ads_mib
    measured: ratio
    note: "{ratio:2} ± {spread:2} times the time; {srs_mib:0} against {ads_mib:0} MiB"

  - name: builds-beside-prototype
    says: >-
      Neither build is slower on Enron than a one-thread prototype. Its 0.45 s (ADS) and 0.55 s (SRS)
      are stated figures, not measured in this run.
    experiment: builds
    each: {method: [ads, srs]}
    timing: true
    let:
      ours: {value: run_seconds}
      stated: if(method == 'ads', 0.45, 0.55)
    holds: ours <= stated
    note: "{ours:2} s against a stated {stated:2} s"

  - name: retrieval-speed
    says: Retrieval on Enron is at least 4 times faster than Algorithm 1 as printed.
    experiment: retrieval
    timing: true
    let:
      ours: {where: {literal: false}, value: microseconds, take: mean}
      ours_sd: {where: {literal: false}, value: microseconds, take: sd}
      literal: {where: {literal: true}, value: microseconds, take: mean}
      literal_sd: {where: {literal: true}, value: microseconds, take: sd}
      ratio: literal / ours
      spread: ratio * sqrt((ours_sd / ours)^2 + (literal_sd / literal)^2)
    holds: ratio >= 4
    note: "{ratio:1} ± {spread:1} times faster over three seeds; {ours:1} against {literal:0} µs"

  - name: both-retrieve-the-ads
    says: Both ways of retrieval return the exact ADS.
    experiment: retrieval
    any_graph: true
    let:
      mismatches: {value: mismatches, take: sum}
    holds: mismatches == 0

  - name: dblp-beside-prototype
    says: >-
      The SRS of com-dblp on 2 threads is 3 times faster than a one-thread prototype, in no more
      memory. Its 22.5 s and 307 MiB are stated figures, not measured in this run.
    experiment: threads
    where: {threads: 2}
    timing: true
    let:
      ours: {value: run_seconds}
      ours_sd: {value: run_seconds_sd}
      mib: {value: run_peak_bytes / 2^20}
      ratio: 22.5 / ours
      spread: ratio * ours_sd / ours
    holds: ratio >= 3 and mib <= 307
    measured: ratio
    note: "{ratio:1} ± {spread:1} times faster than the stated 22.5 s; {mib:0} against a stated 307 MiB"

  - name: two-threads
    says: Two threads build the SRS of com-dblp 1.7 times faster than one.
    experiment: threads
    timing: true
    let:
      one: {where: {threads: 1}, value: run_seconds}
      one_sd: {where: {threads: 1}, value: run_seconds_sd}
      two: {where: {threads: 2}, value: run_seconds}
      two_sd: {where: {threads: 2}, value: run_seconds_sd}
      ratio: one / two
      spread: ratio * sqrt((one_sd / one)^2 + (two_sd / two)^2)
    holds: ratio >= 1.7
    note: "{ratio:2} ± {spread:2} times faster"

  - name: threads-agree
    says: One thread and two give an SRS of the same size.
    experiment: threads
    any_graph: true
    let:
      one: {where: {threads: 1}, value: entries}
      two: {where: {threads: 2}, value: entries}
    holds: one == two

  - name: tenfold
    says: >-
      On ten times the input, memory grows no faster than the ADS has entries, and time at most twice
      as fast, which allows for leaving the cache.
    experiment: tenfold
    each: {method: [ads, srs]}
    timing: true
    let:
      small_entries: {where: {times: 1}, value: "vertices * (1 + log(vertices / k))"}
      large_entries: {where: {times: 10}, value: "vertices * (1 + log(vertices / k))"}
      small_time: {where: {times: 1}, value: build_seconds}
      large_time: {where: {times: 10}, value: build_seconds}
      small_memory: {where: {times: 1}, value: run_peak_bytes}
      large_memory: {where: {times: 10}, value: run_peak_bytes}
      needed: large_entries / small_entries
      time: large_time / small_time
      memory: large_memory / small_memory
    holds: time <= 2 * needed and memory <= needed
    measured: time
    note: "{time:1} times the time and {memory:1} times the memory, for {needed:1} times the expected ADS entries"
