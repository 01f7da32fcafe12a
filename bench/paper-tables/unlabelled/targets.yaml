claims:
  - name: sampler-speed
    says: The exact sampler is 3 times faster than nauty-genrang at n = 10, and 200 at 100 and 1000.
    each: [{n: 10, target: 3}, {n: [100, 1000], target: 200}]
    timing: true
    let:
      ours: {experiment: sampler, value: run_seconds}
      ours_sd: {experiment: sampler, value: run_seconds_sd}
      ours_mib: {experiment: sampler, value: run_peak_bytes / 2^20}
      peer: {experiment: genrang, value: run_seconds}
      peer_sd: {experiment: genrang, value: run_seconds_sd}
      peer_mib: {experiment: genrang, value: run_peak_bytes / 2^20}
      ratio: peer / ours
      spread: &spread ratio * sqrt((ours_sd / ours)^2 + (peer_sd / peer)^2)
    holds: ratio >= target
    note: &figures "{ratio:1} ± {spread:1} times faster; {ours_mib:0} against {peer_mib:0} MiB"

  - name: both-write-graphs
    says: >-
      nauty reads from both sides the graphs asked for, with half of all pairs as edges, give or
      take four standard deviations of G(n, 1/2).
    experiment: sampled-checked
    each: {side: [exact, genrang], n: [10, 100, 1000], count: 50}
    let:
      graphs: {value: graphs}
      vertices: {value: vertices}
      edges: {value: edges}
      pairs: count * n * (n - 1) / 2
      deviations: abs(edges - pairs / 2) / sqrt(pairs / 4)
    holds: graphs == count and vertices == n * count and deviations < 4

  - name: count-speed
    says: G_60 takes a hundredth of the time of the plain Burnside sum in PARI/GP.
    timing: true
    let:
      ours: {experiment: count, value: run_seconds}
      ours_sd: {experiment: count, value: run_seconds_sd}
      ours_mib: {experiment: count, value: run_peak_bytes / 2^20}
      peer: {experiment: burnside, value: run_seconds}
      peer_sd: {experiment: burnside, value: run_seconds_sd}
      peer_mib: {experiment: burnside, value: run_peak_bytes / 2^20}
      ratio: peer / ours
      spread: *spread
    holds: ratio >= 100
    note: *figures

  - name: counts-agree
    says: Both sides give the same G_60, to the last digit.
    let:
      ours: {experiment: count, value: count}
      peer: {experiment: burnside, value: count}
    holds: ours - peer == 0

  - name: ten-times-the-graphs
    says: Ten times the graphs take at most 12 times as long, and no more memory.
    experiment: scaling
    where: {n: 1000}
    timing: true
    let:
      usual: {where: {count: 4000}, value: run_seconds}
      usual_bytes: {where: {count: 4000}, value: run_peak_bytes}
      large: {where: {count: 40000}, value: run_seconds}
      large_bytes: {where: {count: 40000}, value: run_peak_bytes}
      time: large / usual
      memory: large_bytes / usual_bytes
    holds: time <= 12 and memory <= 1.1
    measured: time
    note: &growth "{time:1} times the time, {memory:1} times the memory"

  - name: ten-times-the-vertices
    says: >-
      Ten times the vertices, which is 100 times the output, take at most 120 times as long for
      each graph, and memory for little more than one graph.
    experiment: scaling
    timing: true
    let:
      usual: {where: {n: 1000, count: 40000}, value: run_seconds / count}
      usual_bytes: {where: {n: 1000, count: 40000}, value: run_peak_bytes}
      large: {where: {n: 10000}, value: run_seconds / count}
      large_bytes: {where: {n: 10000}, value: run_peak_bytes}
      time: large / usual
      memory: large_bytes / usual_bytes
    holds: time <= 120 and large_bytes - usual_bytes <= 1.5 * 10000^2 / 12
    measured: time
    note: *growth

  - name: ten-times-the-partitions
    says: G_n takes time and memory that grow more slowly than the number of partitions.
    experiment: count-scaling
    timing: true
    let:
      time: {value: run_seconds, take: slope, against: partitions}
      memory: {value: run_peak_bytes, take: slope, against: partitions}
    holds: max(time, memory) < 1
    note: "time grows as p(n)^{time:2}, and memory as p(n)^{memory:2}"

  - name: count-140
    says: G_140 takes under 30 seconds.
    experiment: count-scaling
    where: {n: 140}
    timing: true
    value: run_seconds
    holds: value < 30
