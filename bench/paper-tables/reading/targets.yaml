claims:
  - name: speed
    says: Reading and simplifying com-dblp is 8 times faster than with igraph, in half the memory.
    timing: true
    experiment: ours
    let:
      ours: {value: run_seconds}
      ours_sd: {value: run_seconds_sd}
      ours_mib: {value: run_peak_bytes / 2^20}
      peer: {experiment: igraph, value: run_seconds}
      peer_sd: {experiment: igraph, value: run_seconds_sd}
      peer_mib: {experiment: igraph, value: run_peak_bytes / 2^20}
      limit: {experiment: wc, value: run_seconds}
      ratio: peer / ours
      spread: ratio * sqrt((ours_sd / ours)^2 + (peer_sd / peer)^2)
    holds: ratio >= 8 and ours_mib <= peer_mib / 2
    measured: ratio
    note: "{ratio:1} ± {spread:1} times faster ({ours:3} s; wc -l {limit:3} s); {ours_mib:0} against {peer_mib:0} MiB"

  - name: same-graph
    says: Both sides find the same numbers of vertices and edges.
    any_graph: true
    let:
      n: {experiment: ours, value: vertices}
      m: {experiment: ours, value: edges}
      peer_n: {experiment: igraph, value: vertices}
      peer_m: {experiment: igraph, value: edges}
    holds: n == peer_n and m == peer_m

  - name: growth
    says: Ten times the edges take at most 12 times the time and memory.
    timing: true
    experiment: scale
    let:
      small: {where: {millions: 2}, value: run_seconds}
      large: {where: {millions: 20}, value: run_seconds}
      small_bytes: {where: {millions: 2}, value: run_peak_bytes}
      large_bytes: {where: {millions: 20}, value: run_peak_bytes}
      time: large / small
      memory: large_bytes / small_bytes
    holds: max(time, memory) <= 12
    note: "{time:1} times the time ({large:2} s), {memory:1} times the memory"

  - name: lists-growth
    says: Adjacency lists of ten times the size take at most 12 times as long.
    timing: true
    experiment: lists
    let:
      small: {where: {vertices: 100000}, value: run_seconds}
      large: {where: {vertices: 1000000}, value: run_seconds}
      time: large / small
    holds: time <= 12
    note: "{time:1} times the time ({large:2} s)"
