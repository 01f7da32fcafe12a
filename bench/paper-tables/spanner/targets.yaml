claims:
  - name: elkin-speed
    says: Elkin's algorithm is 50 times faster than igraph_spanner.
    each: &bounds {stretch: [3, 5, 7, 9]}
    where: {method: elkin}
    experiment: ours
    timing: true
    let: &speed
      ours: {value: run_seconds}
      ours_sd: {value: run_seconds_sd}
      ours_mib: {value: run_peak_bytes / 2^20}
      peer: {experiment: igraph, value: run_seconds}
      peer_sd: {experiment: igraph, value: run_seconds_sd}
      peer_mib: {experiment: igraph, value: run_peak_bytes / 2^20}
      ratio: peer / ours
      spread: ratio * sqrt((ours_sd / ours)^2 + (peer_sd / peer)^2)
    holds: ratio >= 50
    note: &figures "{ratio:1} ± {spread:1} times faster; {ours_mib:0} against {peer_mib:0} MiB"

  - name: greedy-speed
    says: The greedy spanner is 8 times faster than igraph_spanner.
    each: *bounds
    where: {method: greedy}
    experiment: ours
    timing: true
    let: *speed
    holds: ratio >= 8
    note: *figures

  - name: greedy-size
    says: The greedy spanner has at most half of igraph's edges.
    each: *bounds
    let:
      ours: {experiment: ours, where: {method: greedy}, value: edges}
      peer: {experiment: igraph, value: edges}
    holds: ours / peer <= 0.5

  - name: both-are-spanners
    says: Both sides keep the bound.
    each: *bounds
    any_graph: true
    let:
      ours: {experiment: ours-checked, value: max_stretch, take: max}
      peer: {experiment: igraph-checked, value: max_stretch}
    holds: max(ours, peer) <= stretch

  - name: stretch-threads
    says: Evaluating a subgraph's stretch is 1.7 times faster on two threads than on one.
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
    note: "{ratio:2} ± {spread:2} times faster ({one:2} s on one)"

  - name: threads-agree
    says: Both give the same histogram.
    experiment: threads
    let:
      one: {where: {threads: 1}, unfold: histogram, value: position * element, take: sum}
      two: {where: {threads: 2}, unfold: histogram, value: position * element, take: sum}
    holds: one == two

  - name: growth
    says: Ten times the edges take at most 12 times the memory. Searches grow with the hubs, and time with them.
    experiment: scale
    each: [{method: elkin, evaluate: [false, true]}, {method: greedy, evaluate: false}]
    timing: true
    let:
      small: {where: {m: 500000}, value: run_seconds}
      large: {where: {m: 5000000}, value: run_seconds}
      small_bytes: {where: {m: 500000}, value: run_peak_bytes}
      large_bytes: {where: {m: 5000000}, value: run_peak_bytes}
      time: large / small
      memory: large_bytes / small_bytes
    holds: memory <= 12
    note: "{time:1} times the time ({large:2} s), {memory:1} times the memory"
