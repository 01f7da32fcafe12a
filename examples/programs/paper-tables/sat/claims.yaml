experiment: solvers
claims:
  - name: pigeons-do-not-fit
    says: Eight pigeons do not fit in seven holes, for either solver.
    each: {instance: instances/pigeons-7.cnf, solver: [minisat, cadical]}
    value: answer
    expected: UNSATISFIABLE

  - name: pigeons-are-hard
    says: Neither proves that for fourteen holes within a second.
    each: {instance: instances/pigeons-14.cnf, solver: [minisat, cadical]}
    value: run_seconds
    expected: ">1"
    timing: true
