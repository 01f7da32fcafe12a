# TdZdd does not run here. Its figures were taken once, in another run: CPU seconds and peak MB of
# one thread on a shared AMD EPYC. Ratios to them mean little on other hardware.
experiment: builds
tables:
  - name: tdzdd
    title: TdZdd under the same orders (stated, not measured in this run)
    keys: [dataset, family]
    columns: [nodes, {name: seconds, check: none}, {name: megabytes, check: none}]
    rows:
      - [tokyo-ordered,      forests,             2432, 0.007, ~]
      - [aichi-ordered,      forests,            11057, 0.007, ~]
      - [osaka-ordered,      forests,             4196, 0.008, ~]
      - [fukuoka-ordered,    forests,             1044, 0.006, ~]
      - [grafo7785-ordered,  forests,           218628, 0.043, ~]
      - [grafo10183-ordered, forests,          1225106, 0.368, ~]
      - [grafo10586-ordered, forests,          2014745, 0.452, ~]
      - [grafo10861-ordered, forests,          1137397, 0.205, ~]
      - [grafo11194-ordered, forests,            66670, 0.019, ~]
      - [tokyo-ordered,      covering-forests,   10276, 0.017, ~]
      - [aichi-ordered,      covering-forests,   55576, 0.095, ~]
      - [osaka-ordered,      covering-forests,   19204, 0.033, ~]
      - [fukuoka-ordered,    covering-forests,    3901, 0.017, ~]
      - [grafo7785-ordered,  covering-forests, 1033587, 1.171, 104]
      - [grafo10183-ordered, covering-forests, 5093603, 5.060, 400]
      - [grafo10586-ordered, covering-forests, 6064473, 6.192, 545]
      - [grafo10861-ordered, covering-forests, 6944148, 5.062, 516]
      - [grafo11194-ordered, covering-forests,  225998, 0.246, ~]

claims:
  - name: covering-speed
    says: Our whole process counts covering forests 5 times faster than TdZdd's stated time.
    each:
      dataset: &rome [grafo7785-ordered, grafo10183-ordered, grafo10586-ordered, grafo10861-ordered, grafo11194-ordered]
      family: covering-forests
    timing: true
    let: &process
      ours: {value: run_seconds}
      ours_sd: {value: run_seconds_sd}
      stated: {printed: tdzdd, value: seconds}
      ratio: stated / ours
      spread: ratio * ours_sd / ours
    holds: ratio >= 5
    note: &stated "{ratio:1} ± {spread:1} times faster than a stated figure, not a peer in this run"

  - name: forests-speed
    says: It counts plain forests no slower than TdZdd's stated time.
    each: {dataset: *rome, family: forests}
    timing: true
    let: *process
    holds: ratio >= 1
    note: *stated

  - name: small-builds
    says: >-
      On the prefectures, where starting a process takes longer than the build, the build alone meets
      the same two targets against TdZdd's stated times.
    each:
      dataset: [tokyo-ordered, aichi-ordered, osaka-ordered, fukuoka-ordered]
      family: [forests, covering-forests]
    timing: true
    let:
      build: {value: build_seconds}
      process: {value: run_seconds}
      stated: {printed: tdzdd, value: seconds}
      ratio: stated / build
      whole: stated / process
    holds: ratio >= if(family == 'forests', 1, 5)
    note: "{ratio:1} times faster than a stated figure, not a peer in this run; the whole process {whole:1} times"

  - name: covering-memory
    says: The three largest take at most a quarter of TdZdd's stated memory.
    each: {dataset: [grafo10183-ordered, grafo10586-ordered, grafo10861-ordered], family: covering-forests}
    timing: true
    let:
      ours: {value: run_peak_bytes / 10^6}
      stated: {printed: tdzdd, value: megabytes}
    holds: ours / stated <= 0.25
    note: "{ours:0} MB against a stated {stated} MB, not a peer in this run"

  - name: beam-threads
    says: The beam search is 1.7 times faster on two threads than on one.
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
    says: Both give the same mean frontier.
    experiment: threads
    let:
      least: {value: frontier_mean, take: min}
      most: {value: frontier_mean, take: max}
    holds: least == most

  - name: best-time
    says: Our own ordering takes at most 5 s on one thread, at 100 vertices and at 5,000.
    experiment: best
    each: {dataset: [grafo10586, "generate:gnm,n=100,m=300", "generate:planar,n=5000,m=5600"]}
    timing: true
    let:
      seconds: {value: order_seconds}
    holds: seconds <= 5

  - name: growth
    says: >-
      At ten times the vertices, the time for each state at most doubles, and ordering takes at most
      20 times as long and the whole at most 12 times the memory.
    experiment: scale
    each: {order: [greedy, beam, best]}
    timing: true
    let:
      small_state: {where: {n: 120}, value: build_seconds / states}
      large_state: {where: {n: 1200}, value: build_seconds / states}
      small_order: {where: {n: 120}, value: order_seconds}
      large_order: {where: {n: 1200}, value: order_seconds}
      small_bytes: {where: {n: 120}, value: run_peak_bytes}
      large_bytes: {where: {n: 1200}, value: run_peak_bytes}
      per_state: large_state / small_state
      ordering: large_order / small_order
      memory: large_bytes / small_bytes
    holds: per_state <= 2 and ordering <= 20 and memory <= 12
    measured: ordering
    note: "{per_state:1} times the time for each state, {ordering:1} times for ordering, {memory:1} times the memory"
