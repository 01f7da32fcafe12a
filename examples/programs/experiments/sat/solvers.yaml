title: SAT solvers on two families of formulas
build: [make, --silent]
command: ["{solver}"]
stdin: "{instance}"
requires: [minisat, cadical, picosat]
matrix:
  instance: {files: "instances/*.cnf"}
  solver:
    named: # One more line here adds a solver to the tables, the checks, the cactus and the profile.
      MiniSat: [minisat]
      CaDiCaL: [cadical, -n]
      PicoSAT: [picosat, -n]
exit_codes: [10, 20]
parse: {answer: '^(?:s )?((?:UN)?SATISFIABLE)'}
limits: {seconds: 1, memory: 1G}
expect: [timeout]
derive:
  formula: stem(instance)
  family: match(formula, '^([a-z]+)')

tables:
  - name: solved
    title: Instances solved in a second, and PAR-2
    rows: [solver]
    over: instance
    sort: -solved
    bold: [{most: solved}, {least: PAR-2 (s)}]
    columns:
      - {label: solved, take: solved}
      - {label: PAR-2 (s), value: run_par2, take: sum, decimals: 1}

  - name: instances
    title: Seconds to solve each instance
    rows: [formula]
    sort: formula
    decimals: 3
    summary: [geomean, solved]
    bold: {least: seconds}
    columns:
      - {label: seconds, value: run_seconds, across: solver}

  - name: families
    title: Mean seconds in each family
    rows: [family]
    names: {pigeons: pigeonhole, random: random 3-SAT}
    over: instance
    common: true
    decimals: 2
    bold: {least: seconds}
    columns: [{label: seconds, value: run_seconds, across: solver}]

  - name: speed-up
    title: How many times faster each solver is than MiniSat
    rows: [formula]
    sort: formula
    digits: 2
    summary: [geomean]
    columns:
      - across: solver
        let:
          base: {value: run_seconds, where: {solver: MiniSat}}
          own: {value: run_seconds}
        value: base / own

numbers:
  - {name: instanceCount, take: count, where: {solver: MiniSat}}
  - {name: solvedByMiniSat, take: solved, where: {solver: MiniSat}}
  - {name: solvedByCaDiCaL, take: solved, where: {solver: CaDiCaL}}

figures:
  - name: cactus
    script: cactus.gp
    log: [y]
    layers: [{series: solver}, {label: virtual best, take: min}]
    <<: &for-a-column {y: run_seconds, over: instance, width: 3.3, title: ~}
  - {name: profile, script: profile.gp, series: solver, <<: *for-a-column}
  - name: scatter
    script: scatter.gp
    series: solver
    where: {solver: [MiniSat, CaDiCaL]}
    log: [x, y]
    <<: *for-a-column
