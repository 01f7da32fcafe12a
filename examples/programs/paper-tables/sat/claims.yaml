experiment: solvers
claims:
  - name: solvers-agree
    says: The solvers that finish an instance give one answer.
    each: [instance]
    where: {run_status: ok}
    value: answer # Rows that differ fail the check.
    holds: value == 'SATISFIABLE' or value == 'UNSATISFIABLE'

  - name: pigeons-do-not-fit
    says: Eight pigeons do not fit in seven holes, for any solver.
    each: [solver]
    where: {instance: instances/pigeons-7.cnf}
    value: answer
    expected: UNSATISFIABLE

  - name: pigeons-are-hard
    says: No solver proves that for fourteen holes within a second.
    each: [solver]
    where: {instance: instances/pigeons-14.cnf}
    value: run_seconds
    expected: ">1"
    timing: true
