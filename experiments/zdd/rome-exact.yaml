# One proof settles the claim that none finishes, so no profile waits for the paper's 10 minutes.
title: Branch and bound on the Rome graphs
tool: order
with: {method: exact, max_steps: 10000000}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
limits: {seconds: 900, memory: 3G}
tables:
  - name: rome-exact
    rows: [dataset]
    columns: [{value: separation, label: vertex separation}, {value: optimal, label: proved least}, steps]
