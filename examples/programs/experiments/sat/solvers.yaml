title: MiniSat against CaDiCaL
build: [make, --silent]
command: ["{solver}"]
stdin: "{instance}"
requires: [minisat, cadical]
matrix:
  instance: {files: "instances/*.cnf"}
  solver: {named: {minisat: [minisat, -verb=1], cadical: [cadical, -n]}}
exit_codes: [10, 20]
parse:
  answer: '^(?:s )?((?:UN)?SATISFIABLE)'
  conflicts: '^(?:c )?conflicts *: *(\d+)'
limits: {seconds: 1, memory: 1G}
expect: [timeout]

tables:
  - name: solved
    title: Instances solved in a second, and PAR-2
    rows: [solver]
    over: instance
    columns:
      - {label: solved, take: solved}
      - {label: PAR-2 (s), value: run_par2, take: sum, decimals: 1}

  - name: speed-up
    title: Seconds to solve, and how many times faster CaDiCaL is
    rows: [instance]
    digits: 2
    summary: [geomean, solved]
    bold: {least: [MiniSat, CaDiCaL]}
    columns:
      - {label: MiniSat, value: run_seconds, where: {solver: minisat}}
      - {label: CaDiCaL, value: run_seconds, where: {solver: cadical}}
      - label: speed-up
        let:
          minisat: {value: run_seconds, where: {solver: minisat}}
          cadical: {value: run_seconds, where: {solver: cadical}}
        value: minisat / cadical
        summary: [geomean]

figures:
  - name: cactus
    script: cactus.gp
    log: [y]
    <<: &for-a-column
      y: run_seconds
      series: solver
      over: instance
      names: {minisat: MiniSat, cadical: CaDiCaL}
      width: 3.3
      title: ~
  - {name: profile, script: profile.gp, <<: *for-a-column}
  - {name: scatter, script: scatter.gp, log: [x, y], <<: *for-a-column}
