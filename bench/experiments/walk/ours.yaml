title: Our simple walk, 10^7 steps in all on one thread, timed around the call
command: ["{graphrepro}", walk, run, "{edge_list}", --walkers, "{walkers}", --steps, "{steps}",
          --threads, "1", --json]
fields: [walk_seconds, mean_degree]
timing_fields: [walk_seconds]
alone: true
with: {dataset: soc-Slashdot0902}
tags: [repeat]
matrix:
  - {walkers: 1, steps: 10000000, repeat: &repeats {from: 1, to: 5}}
  - {walkers: 1000, steps: 10000, repeat: *repeats}
tables:
  - name: times
    title: 10^7 steps of the simple walk; igraph must store its path, and we keep a running sum
    rows: [dataset]
    over: repeat
    columns:
      - {label: one walker (s), value: walk_seconds, where: {walkers: 1}, decimals: 3}
      - {label: 1000 walkers (s), value: walk_seconds, where: {walkers: 1000}, decimals: 3}
      - {label: igraph (s), value: walk_seconds, experiment: igraph, decimals: 3}
      - {label: ours (MiB), value: run_peak_bytes / 2^20, where: {walkers: 1000}, take: max, decimals: 0}
      - {label: igraph (MiB), value: run_peak_bytes / 2^20, experiment: igraph, take: max, decimals: 0}
  - name: speed-ups
    title: Times faster than igraph_random_walk
    rows: [dataset]
    over: repeat
    digits: 3
    columns:
      - label: one walker
        let:
          peer: {value: walk_seconds, experiment: igraph}
          ours: {value: walk_seconds, where: {walkers: 1}}
        value: peer / ours
      - label: 1000 walkers
        let:
          peer: {value: walk_seconds, experiment: igraph}
          ours: {value: walk_seconds, where: {walkers: 1000}}
        value: peer / ours
