# The same runs as in rome-beam.yaml, read for their nodes before reduction. Its budget stops many on
# grafo10861, so `full` takes those to their end for that number alone, as no diagram is needed.
title: The frontier method's work on the Rome graphs under Beam, over the open choices
tool: zdd
with: {family: covering-forests, order: beam, relabel: true}
matrix:
  dataset: [grafo7785, grafo10183, grafo10586, grafo10861, grafo11194]
  <<: &readings {score_entering: [false, true], stable_ties: [false, true]}
  seed: {from: 1, to: 5}
  max_nodes: 20000000
profiles:
  full:
    matrix:
      - {dataset: [grafo7785, grafo10183, grafo10586, grafo11194], <<: *readings, seed: &seeds {from: 1, to: 50}, max_nodes: 20000000}
      - {dataset: grafo10861, <<: *readings, seed: *seeds, states_only: true}
    limits: {seconds: 900, memory: 8G}
stand_in_seeds: 2
limits: {seconds: 600, memory: 4G}
