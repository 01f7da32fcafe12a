# Tables 1-3. Each method is judged against all that the paper leaves open about it, in the same way
# for each of its cells; docs/papers/zdd.md lists the choices.
experiment: searches
tables:
  - name: table1
    number: Table 1
    title: The largest and the mean frontier size
    check: band
    keys: [dataset, statistic]
    columns:
      - &fast
        name: bfs
        label: BFS
        value: &statistic if(statistic == 'max', frontier_max, frontier_mean)
        experiment: starts
        where: {method: bfs}
        over: [start, seed, edges_at_entry]
      - {<<: *fast, name: nds, label: NDS, where: {method: nds}}
      - {<<: *fast, name: greedy, label: Greed, where: {method: greedy}}
      - {name: exact, label: B&B, value: *statistic, where: {order: exact}, over: &exact-choices [seed, edges_at_entry]}
      - {name: beam, label: Beam, value: *statistic, where: {order: beam}, over: &beam-choices [seed, score_entering, stable_ties]}
    rows:
      - [tokyo,   max,  9,    18,    9,    7,    9]
      - [tokyo,   mean, 6.03, 10.94, 5.63, 5.03, 5.74]
      - [aichi,   max,  13,   10,    8,    8,    8]
      - [aichi,   mean, 8.03, 6.24,  5.49, 5.76, 5.18]
      - [osaka,   max,  9,    10,    9,    7,    7]
      - [osaka,   mean, 5.47, 5.39,  5.32, 4.86, 4.68]
      - [fukuoka, max,  11,   14,    8,    6,    6]
      - [fukuoka, mean, 6.01, 7.84,  4.47, 4.41, 4.09]
    declare:
      - &tokyo
        where: {dataset: tokyo}
        verdict: informational
        reason: the paper's Tokyo has four more vertices than ours, so neither a match nor a miss says anything
      - where: {dataset: osaka, statistic: mean}
        column: [bfs, beam]
        verdict: differs
        reason: &osaka our Osaka has one edge more than the paper's, which we guess is the cause
      - where: {dataset: fukuoka, statistic: mean}
        column: beam
        verdict: differs
        reason: &fukuoka >-
          our Fukuoka has the paper's numbers of vertices and edges, but need not be the same graph; we
          guess that this, or the unstated order of the edges within a step, is the cause

  - name: table2
    number: Table 2
    title: Time to order the edges (ms)
    keys: [dataset]
    columns:
      - {name: vertices, label: "|V|", experiment: graphs}
      - {name: edges, label: "|E|", experiment: graphs}
      - {<<: &ms {value: 1000 * order_seconds, check: info}, name: bfs, label: BFS, experiment: starts, where: {method: bfs}}
      - {<<: *ms, name: nds, label: NDS, experiment: starts, where: {method: nds}}
      - {<<: *ms, name: greedy, label: Greed, experiment: starts, where: {method: greedy}}
      - {<<: *ms, name: exact, label: B&B, where: {order: exact}}
      - {<<: *ms, name: beam, label: Beam, where: {order: beam}}
    rows:
      - [tokyo,   56, 135, 0.1, 0.3, 0.7,  7.0, 122.7]
      - [aichi,   62, 157, 0.3, 0.2, 0.3,  9.7, 136.6]
      - [osaka,   69, 161, 0.5, 0.2, 0.2, 14.9, 119.9]
      - [fukuoka, 56, 123, 0.1, 0.2, 0.1,  3.8, 102.5]
    declare:
      - {where: {dataset: tokyo}, column: vertices, verdict: differs, reason: &rule the paper does not say which year's boundaries it used or what counts as adjacent}
      - {where: {dataset: [tokyo, aichi, osaka]}, column: edges, verdict: differs, reason: *rule}

  - name: table3-forest-sizes
    number: Table 3
    title: ZDD size of the spanning forests, read as covering forests, as we inferred from Table 4's sizes
    check: band
    keys: [dataset]
    columns:
      - &fast-size
        name: bfs
        label: BFS
        value: nodes
        experiment: start-sizes
        where: {order: bfs}
        over: [start, seed, edges_at_entry, max_nodes]
      - {<<: *fast-size, name: nds, label: NDS, where: {order: nds}}
      - {<<: *fast-size, name: greedy, label: Greed, where: {order: greedy}}
      - {name: exact, label: B&B, value: nodes, where: {order: exact}, over: *exact-choices}
      - {name: beam, label: Beam, value: nodes, where: {order: beam}, over: *beam-choices}
    rows:
      - [tokyo,     79154, 35690582,  87581, 15188, 198354]
      - [aichi,   9744239,   125083, 116023, 98637,  58581]
      - [osaka,     61897,   118025, 204142, 23339,  18098]
      - [fukuoka,  176699,  1151688,  19747,  4394,   3642]
    declare:
      - *tokyo
      - {where: {dataset: osaka}, column: beam, verdict: differs, reason: *osaka}
      - {where: {dataset: fukuoka}, column: beam, verdict: differs, reason: *fukuoka}
      - where: {dataset: aichi}
        column: nds
        verdict: differs
        reason: >-
          it lies below the 248 orders of our two numberings; our Aichi has two edges fewer than the
          paper's, and other numberings give smaller sizes, so the miss says nothing against the paper

  - name: table3-forest-times
    number: Table 3
    title: Time to build that ZDD (s)
    check: info
    keys: [dataset]
    columns:
      - {name: bfs, label: BFS, value: build_seconds, experiment: start-sizes, where: {order: bfs}}
      - {name: nds, label: NDS, value: build_seconds, experiment: start-sizes, where: {order: nds}}
      - {name: greedy, label: Greed, value: build_seconds, experiment: start-sizes, where: {order: greedy}}
      - {name: exact, label: B&B, value: build_seconds, where: {order: exact}}
      - {name: beam, label: Beam, value: build_seconds, where: {order: beam}}
    rows:
      - [tokyo,    0.0997,  86.6441, 0.1514, 0.0266, 0.4692]
      - [aichi,   29.7658,   0.3704, 0.2117, 0.2574, 0.1041]
      - [osaka,    0.0752,   0.1371, 0.3249, 0.0372, 0.0290]
      - [fukuoka,  0.4104, 116.5392, 0.0256, 0.0122, 0.0095]

  - name: table3-k4-sizes
    number: Table 3
    title: ZDD size of the K4s, where the empty family counts as 1
    experiment: cliques
    keys: [dataset]
    columns:
      - {name: bfs, label: BFS, value: &size "max(nodes, 1)", where: {order: bfs}}
      - {name: nds, label: NDS, value: *size, where: {order: nds}}
      - {name: greedy, label: Greed, value: *size, where: {order: greedy}}
      - {name: exact, label: B&B, value: *size, where: {order: exact}}
      - {name: beam, label: Beam, value: *size, where: {order: beam}}
    rows:
      - [tokyo,    1,  1,  1,  1,  1]
      - [aichi,   30, 30, 30, 30, 30]
      - [osaka,    1,  1,  1,  1,  1]
      - [fukuoka, 36, 36, 36, 36, 36]
    declare: [*tokyo]

  - name: table3-k4-times
    number: Table 3
    title: Time to build that ZDD (s)
    experiment: cliques
    check: info
    keys: [dataset]
    columns:
      - {name: bfs, label: BFS, value: build_seconds, where: {order: bfs}}
      - {name: nds, label: NDS, value: build_seconds, where: {order: nds}}
      - {name: greedy, label: Greed, value: build_seconds, where: {order: greedy}}
      - {name: exact, label: B&B, value: build_seconds, where: {order: exact}}
      - {name: beam, label: Beam, value: build_seconds, where: {order: beam}}
    rows:
      - [tokyo,   0.0153, 2.5380, 0.0174, 0.0050, 0.0380]
      - [aichi,   2.1823, 0.0280, 0.0209, 0.0201, 0.0149]
      - [osaka,   0.0127, 0.0211, 0.0311, 0.0086, 0.0073]
      - [fukuoka, 0.0227, 1.2015, 0.0048, 0.0038, 0.0036]

  - name: k4-counts
    number: §5.2.1
    title: The number of K4s
    experiment: cliques
    keys: [dataset]
    columns: [count]
    rows:
      - [tokyo, 0]
      - [aichi, 5]
      - [osaka, 0]
      - [fukuoka, 6]
    declare: [*tokyo]
