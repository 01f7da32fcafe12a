# Ten times n is out of reach for any method. Each step here has about ten times the partitions.
title: G_n as the Burnside sum grows
tool: unlabelled count
matrix:
  n: [100, 120, 140]
alone: true
tables:
  - name: count-scaling
    rows: [n]
    columns:
      - partitions
      - {label: seconds, value: run_seconds, decimals: 2}
      - {label: MiB, value: run_peak_bytes / 2^20, decimals: 0}
