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
