title: Other families under Beam and under our own order
tool: zdd
matrix:
  - dataset: [aichi, grafo11194]
    family: [forests, spanning-trees, matchings]
    order: [beam, best]
  - dataset: [tokyo, osaka, fukuoka, grafo7785, grafo10183, grafo10586, grafo10861]
    family: forests
    order: beam
limits: {seconds: 120, memory: 2G}
tables:
  - name: families
    title: ZDD sizes of the other families
    where: {dataset: [aichi, grafo11194]}
    rows: [dataset, family]
    columns:
      - {label: Beam, value: nodes, where: {order: beam}}
      - {label: best, value: nodes, where: {order: best}}
      - {label: members, value: count, take: same}
  - name: forests
    title: Plain forests under Beam
    where: {family: forests, order: beam}
    rows: [dataset]
    columns: [{value: nodes, label: ZDD size}, {value: count, label: forests}]
