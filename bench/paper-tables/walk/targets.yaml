claims:
  - name: one-walker-speed
    says: One walker is 4 times faster than igraph_random_walk.
    experiment: ours
    where: {walkers: 1}
    timing: true
    let: &speed
      ours: {value: walk_seconds, take: mean}
      ours_sd: {value: walk_seconds, take: sd}
      ours_mib: {value: run_peak_bytes / 2^20, take: max}
      peer: {experiment: igraph, value: walk_seconds, take: mean}
      peer_sd: {experiment: igraph, value: walk_seconds, take: sd}
      peer_mib: {experiment: igraph, value: run_peak_bytes / 2^20, take: max}
      ratio: peer / ours
      spread: ratio * sqrt((ours_sd / ours)^2 + (peer_sd / peer)^2)
    holds: ratio >= 4
    note: &figures "{ratio:1} ± {spread:1} times faster; {ours_mib:0} against {peer_mib:0} MiB"

  - name: many-walkers-speed
    says: A thousand walkers interleaved on one thread are 50 times faster, step for step.
    experiment: ours
    where: {walkers: 1000}
    timing: true
    let: *speed
    holds: ratio >= 50
    note: *figures

  - name: both-walk-alike
    says: Both sides meet the same mean degree on their way, within 1%.
    experiment: ours
    each: {walkers: [1, 1000], dataset: soc-Slashdot0902}
    any_graph: true
    let:
      ours: {value: mean_degree}
      peer: {experiment: igraph, value: mean_degree}
    holds: abs(ours / peer - 1) < 0.01

  - name: two-threads
    says: Monte Carlo is 1.7 times faster on two threads.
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
    says: The number of threads does not change the estimate.
    experiment: threads
    each: {dataset: soc-Slashdot0902}
    any_graph: true
    let:
      one: {where: {threads: 1}, value: steps}
      two: {where: {threads: 2}, value: steps}
    holds: one == two

  # The exponents are those of each algorithm on its input; a factor of 3 is left for the caches.
  - name: ten-times-the-input
    says: Time and memory grow no faster than the algorithm needs.
    experiment: scaling
    each:
      - {work: hitting solved, time_exponent: 3, memory_exponent: 2}
      - {work: [hitting simulated, cover simulated, tail, run], time_exponent: 1, memory_exponent: 1}
      - {work: connected, time_exponent: 2, memory_exponent: 1}
    timing: true
    let:
      small_seconds: {where: {size: 1}, value: run_cpu_seconds}
      large_seconds: {where: {size: 10}, value: run_cpu_seconds}
      small_bytes: {where: {size: 1}, value: run_peak_bytes}
      large_bytes: {where: {size: 10}, value: run_peak_bytes}
      time: large_seconds / small_seconds
      memory: large_bytes / small_bytes
    holds: time <= 3 * 10^time_exponent and memory <= 10^memory_exponent
    measured: time
    note: "{time:1} times the CPU time and {memory:1} times the memory"
