claims:
  - name: paths-build-speed
    says: On two threads the ZDD is built and counted 1.5 times faster than by the release.
    experiment: paths
    where: {count_only: false, threads: 2}
    timing: true
    let: &beside
      ours: {value: run_seconds}
      ours_sd: {value: run_seconds_sd}
      ours_mib: {value: run_peak_bytes / 2^20}
      peer: {experiment: paths-released, value: run_seconds}
      peer_sd: {experiment: paths-released, value: run_seconds_sd}
      peer_mib: {experiment: paths-released, value: run_peak_bytes / 2^20}
      ratio: peer / ours
      spread: ratio * sqrt((ours_sd / ours)^2 + (peer_sd / peer)^2)
    holds: ratio >= 1.5
    note: &figures "{ratio:2} ± {spread:2} times faster ({ours:2} s against {peer:2} s); {ours_mib:0} against {peer_mib:0} MiB"

  - name: paths-count-speed
    says: Counting alone is 3 times faster, in an eighth of the memory.
    experiment: paths
    where: {count_only: true, threads: 2}
    timing: true
    let: *beside
    holds: ratio >= 3 and 8 * ours_mib <= peer_mib
    note: *figures

  - name: paths-counts-agree
    says: Every way gives the release's count.
    let:
      ours: {experiment: paths, value: count, take: same}
      peer: {experiment: paths-released, value: count}
    holds: ours == peer

  - name: paths-best-finds-rows
    says: Shuffled or not, best gives at most 1.05 times the nodes of the row order.
    experiment: paths-orders
    each: {side: [8, 9, 10, 11, 12, 13, 14]}
    let:
      rows: {where: {order: as-is}, value: nodes}
      best: {where: {order: best}, value: nodes, take: max}
      ratio: best / rows
    holds: ratio <= 1.05
    note: "{ratio:3} times"
