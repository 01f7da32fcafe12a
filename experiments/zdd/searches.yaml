title: Covering forests of the prefectures under B&B and Beam, over the open choices
tool: zdd
with: {family: covering-forests, relabel: true}
# The default has the 100 combinations that can exclude a value.
matrix:
  - &exact
    dataset: &prefectures [tokyo, aichi, osaka, fukuoka]
    order: exact
    edges_at_entry: [false, true]
    seed: {from: 1, to: 50}
  - &beam
    dataset: *prefectures
    order: beam
    score_entering: [false, true]
    stable_ties: [false, true]
    seed: {from: 1, to: 25}
profiles:
  default: {with: {max_nodes: 200000}}
  full:
    with: {max_memory: 1G}
    matrix:
      - {<<: *exact, seed: {from: 1, to: 100}}
      - {<<: *beam, seed: {from: 1, to: 50}}
stand_in_seeds: 2
limits: {seconds: 300, memory: 2G}
tables:
  - name: searches
    title: B&B and Beam on the prefectures
    rows: [dataset, order]
    over: [seed, edges_at_entry, score_entering, stable_ties]
    columns:
      - {value: frontier_max, label: largest frontier, decimals: 1}
      - {value: frontier_mean, label: mean frontier, decimals: 2}
      - {value: nodes, label: ZDD size, decimals: 0}
