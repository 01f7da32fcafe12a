title: Error of the HIP estimates
tool: sketch accuracy
with: {dataset: email-Enron, sample: 200}
matrix:
  seeds: 30
  k: {from: 4, to: 64, times: 2}
profiles:
  # More seeds sharpen the claim, which stops at k = 64. The larger k only extend the figure.
  full:
    matrix:
      - {k: {from: 4, to: 64, times: 2}, seeds: 300}
      - {k: [128, 256], seeds: 30}
limits: {seconds: 600, memory: 2G}

tables:
  - name: accuracy
    title: Relative error of the estimates for one vertex, in %
    rows: [dataset, statistic, k]
    columns:
      - {value: 100 * rms_error, label: RMS error, decimals: 1}
      - {value: 100 * rms_error_se, label: its standard error, decimals: 1}
      - {value: 100 * stated_error, label: as the sketch states it, decimals: 1}
      - {value: 100 * bias, label: bias, decimals: 1}

figures:
  - name: accuracy
    title: Error of the estimates against k
    caption: >-
      For 200 vertices, against exact searches. Bands are two standard errors over
      the seeds. The bound is on the expected error of reachable and harmonic.
    panels: [dataset]
    x: k
    x_label: k
    y_label: relative RMS error (%)
    log: [x]
    y_range: [0, ~]
    layers:
      - series: statistic
        y: 100 * rms_error
        low: 100 * (rms_error - 2 * rms_error_se)
        high: 100 * (rms_error + 2 * rms_error_se)
      - {where: {statistic: reachable}, y: 100 * error_bound, label: bound 1/√(2(k−1)), style: dashed}
