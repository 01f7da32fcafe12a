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
