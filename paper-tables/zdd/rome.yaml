# Table 4. A timeout is more than the paper's limit of 600 s.
experiment: rome-beam
tables:
  - name: table4
    number: Table 4
    title: >-
      Spanning forests of the Rome graphs, read as covering forests. We inferred that reading from
      this table's ZDD sizes, so their agreement is no independent test
    keys: [dataset]
    columns:
      - {name: vertices, label: "|V|", experiment: graphs}
      - {name: edges, label: "|E|", experiment: graphs}
      - {name: greedy_ms, label: Greed ordering (ms), value: 1000 * order_seconds, check: info, experiment: starts, where: {method: greedy}}
      - &greedy
        name: greedy_max
        label: Greed max
        value: frontier_max
        check: band
        experiment: starts
        where: {method: greedy}
        over: [start, seed, edges_at_entry]
      - {<<: *greedy, name: greedy_mean, label: Greed mean, value: frontier_mean}
      - name: greedy_seconds
        label: Greed time (s)
        check: info
        experiment: rome-greedy-times
        value: build_seconds
        note: >-
          on another machine, from the lowest vertex; where the paper timed out, with 64 GB, we stop
          early, as our runs have 8 GiB at most
      - <<: *greedy
        name: greedy_nodes
        label: Greed ZDD
        value: nodes
        experiment: rome-greedy
        where: {order: greedy}
        over: [start_index, seed, edges_at_entry]
        note: &inferred for covering forests, a reading that we inferred from this table's sizes
      - {name: beam_ms, label: Beam ordering (ms), value: 1000 * order_seconds, check: info}
      - &beam {name: beam_max, label: Beam max, value: frontier_max, check: band, experiment: rome-frontiers, over: [seed, score_entering, stable_ties]}
      - {<<: *beam, name: beam_mean, label: Beam mean, value: frontier_mean}
      - {name: beam_seconds, label: Beam time (s), value: build_seconds, check: info}
      - {<<: *beam, name: beam_nodes, label: Beam ZDD, value: nodes, experiment: rome-beam, note: *inferred}
    rows:
      - [grafo7785,  100, 136, 0.2, 12, 8.10,   15.6,  4429458, 345.3, 10, 6.72, 2.1, 1319436]
      - [grafo10183, 100, 132, 0.5, 13, 8.51,   62.6, 19582483, 308.3, 12, 7.23, 6.2, 5940898]
      - [grafo10586, 100, 137, 0.2, 15, 9.54, ">600",        ~, 291.0, 12, 7.46, 8.1, 6590789]
      - [grafo10861, 100, 138, 0.2, 14, 9.48, ">600",        ~, 326.2, 11, 7.54, 5.8, 5953148]
      - [grafo11194, 100, 127, 0.5, 14, 9.11,  235.7, 57684824, 315.7, 10, 6.90, 1.2,  833893]
    declare:
      - where: {dataset: grafo10586}
        column: beam_max
        verdict: differs
        reason: >-
          no numbering or reading gives 12 when one beam holds every start vertex, as §4.2.1 has it;
          beams from one start vertex give 11 or 12, but that the paper used one is only a guess
      - where: {dataset: grafo11194}
        column: greedy_nodes
        verdict: differs
        reason: >-
          we build the 200 orders of one numbering, and it lies above them all; some orders of other
          numberings are larger still, so the miss says nothing against the paper
