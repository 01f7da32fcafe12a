claims:
  - name: overhead
    says: A run costs under 3 ms beyond starting its program.
    timing: true
    let:
      with_harness: {experiment: runs, value: run_seconds}
      without: {experiment: starts, value: run_seconds}
      milliseconds: (with_harness - without) * 1000 / 10000
    holds: milliseconds < 3
    note: "{milliseconds:2} ms a run ({with_harness:1} s against {without:1} s)"
  - name: beside-the-release
    says: A trivial run costs at most 1.15 times what it did in release 9d96de0.
    timing: true
    let:
      now: {experiment: runs, value: run_seconds}
      then: {experiment: runs-released, value: run_seconds}
      ratio: now / then
    holds: ratio <= 1.15
    note: "{ratio:2} times ({now:1} s against {then:1} s)"
  - name: memory
    says: 100,000 trivial runs take under 500 MiB.
    timing: true
    let:
      mebibytes: {experiment: many, value: run_peak_bytes / 2^20}
    holds: mebibytes < 500
    note: "{mebibytes:0} MiB"
