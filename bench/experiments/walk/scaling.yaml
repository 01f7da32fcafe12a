title: Each walk tool at ten times its input
command: [sh, -c, 'exec "$0" walk $1 --json', "{graphrepro}", "{arguments}"]
timing_fields: [walk_seconds]
tags: [work, size]
alone: true
matrix:
  - {work: hitting solved, size: 1, arguments: "hitting generate:gnm,n=200,m=2000 --from 0 --to 1"}
  - {work: hitting solved, size: 10, arguments: "hitting generate:gnm,n=2000,m=20000 --from 0 --to 1"}
  - {work: hitting simulated, size: 1, arguments: "hitting generate:preferential,n=5000 --from 0 --to 4999"}
  - {work: hitting simulated, size: 10, arguments: "hitting generate:preferential,n=50000 --from 0 --to 49999"}
  - {work: cover simulated, size: 1, arguments: "cover generate:preferential,n=2000 --samples 200"}
  - {work: cover simulated, size: 10, arguments: "cover generate:preferential,n=20000 --samples 200"}
  - {work: tail, size: 1, arguments: "tail generate:grid,n=10000 --from 0 --to 9999 --steps 2000"}
  - {work: tail, size: 10, arguments: "tail generate:grid,n=100000 --from 0 --to 99999 --steps 2000"}
  - {work: connected, size: 1, arguments: "connected generate:path,n=1000 --from 0 --to 999"}
  - {work: connected, size: 10, arguments: "connected generate:path,n=10000 --from 0 --to 9999"}
  - {work: run, size: 1, arguments: "run generate:preferential,n=100000 --walkers 1000 --steps 10000"}
  - {work: run, size: 10, arguments: "run generate:preferential,n=1000000 --walkers 1000 --steps 100000"}
tables:
  - name: scaling
    rows: [work]
    columns:
      - {label: CPU (s), value: run_cpu_seconds, where: {size: 1}, decimals: 3}
      - {label: at ten times, value: run_cpu_seconds, where: {size: 10}, decimals: 3}
      - {label: MiB, value: run_peak_bytes / 2^20, where: {size: 1}, decimals: 0}
      - {label: MiB at ten times, value: run_peak_bytes / 2^20, where: {size: 10}, decimals: 0}
