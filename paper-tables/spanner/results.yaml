# The two listings of §4.1. Each is a single random run, so its values are judged against bands.
experiment: sizes
tables:
  - name: graphs
    number: §4.1
    title: The input graphs
    experiment: graphs
    keys: [dataset]
    columns: [vertices, edges, {name: mean_degree, label: mean degree}]
    restated: {column: mean_degree}
    rows:
      - [soc-Slashdot0902,  82168,  504230, 12.3]
      - [amazon0601,       403394, 2443408, 12.1]

  - name: results
    number: §4.1
    title: The spanners
    check: band
    one_draw: true
    over: seed
    keys: [dataset, stretch]
    columns:
      - {name: edges, possible: [0, input_edges]}
      - {name: percent_kept, label: kept (%), possible: [0, 100]}
      - {name: mean_degree, label: mean degree, possible: [0, 2 * input_edges / vertices]}
      - {name: mean_stretch, label: mean stretch, possible: [1, stretch]}
    restated: {column: [percent_kept, mean_degree]}
    rows:
      - [soc-Slashdot0902, 3,  473935, 94.0, 11.5, 1.07]
      - [soc-Slashdot0902, 5,  367259, 72.8,  8.9, 1.44]
      - [soc-Slashdot0902, 7,  267880, 53.1,  6.5, 1.95]
      - [soc-Slashdot0902, 9,  216940, 43.0,  5.3, 2.25]
      - [amazon0601,       3, 2394348, 98.0, 11.9, 1.02]
      - [amazon0601,       5, 2237050, 91.6, 11.1, 1.09]
      - [amazon0601,       7, 2073020, 84.8, 10.3, 1.17]
      - [amazon0601,       9, 1938520, 79.3,  9.6, 1.24]

  - name: histogram
    number: §4.1
    title: Edges of stretch k
    check: band
    one_draw: true
    over: seed
    keys: [dataset, stretch, k]
    columns:
      - {name: edges, value: "bin(histogram, k)", possible: [0, input_edges]}
    restated: {where: {k: 1}}
    rows:
      - [soc-Slashdot0902, 3, 1,  473935]
      - [soc-Slashdot0902, 3, 2,   24983]
      - [soc-Slashdot0902, 3, 3,    5312]
      - [soc-Slashdot0902, 5, 1,  367259]
      - [soc-Slashdot0902, 5, 2,   54115]
      - [soc-Slashdot0902, 5, 3,   80220]
      - [soc-Slashdot0902, 5, 4,    2619]
      - [soc-Slashdot0902, 5, 5,      17]
      - [soc-Slashdot0902, 7, 1,  267880]
      - [soc-Slashdot0902, 7, 2,   38099]
      - [soc-Slashdot0902, 7, 3,  155932]
      - [soc-Slashdot0902, 7, 4,   41059]
      - [soc-Slashdot0902, 7, 5,    1260]
      - [soc-Slashdot0902, 7, 6,       0]
      - [soc-Slashdot0902, 7, 7,       0]
      - [soc-Slashdot0902, 9, 1,  216940]
      - [soc-Slashdot0902, 9, 2,   38331]
      - [soc-Slashdot0902, 9, 3,  158870]
      - [soc-Slashdot0902, 9, 4,   83975]
      - [soc-Slashdot0902, 9, 5,    6078]
      - [soc-Slashdot0902, 9, 6,      38]
      - [soc-Slashdot0902, 9, 7,       0]
      - [soc-Slashdot0902, 9, 8,       0]
      - [soc-Slashdot0902, 9, 9,       0]
      - [amazon0601,       3, 1, 2394348]
      - [amazon0601,       3, 2,   48092]
      - [amazon0601,       3, 3,     968]
      - [amazon0601,       5, 1, 2237050]
      - [amazon0601,       5, 2,  191369]
      - [amazon0601,       5, 3,   14042]
      - [amazon0601,       5, 4,     927]
      - [amazon0601,       5, 5,      20]
      - [amazon0601,       7, 1, 2073020]
      - [amazon0601,       7, 2,  327907]
      - [amazon0601,       7, 3,   39377]
      - [amazon0601,       7, 4,    2993]
      - [amazon0601,       7, 5,     110]
      - [amazon0601,       7, 6,       1]
      - [amazon0601,       7, 7,       0]
      - [amazon0601,       9, 1, 1938520]
      - [amazon0601,       9, 2,  428951]
      - [amazon0601,       9, 3,   68345]
      - [amazon0601,       9, 4,    7110]
      - [amazon0601,       9, 5,     457]
      - [amazon0601,       9, 6,      24]
      - [amazon0601,       9, 7,       1]
      - [amazon0601,       9, 8,       0]
      - [amazon0601,       9, 9,       0]

# The values of one listing come from one run, so they must also fit each other.
claims:
  - name: histogram-sum
    says: The lines of each histogram count every edge of the graph once (§4.1).
    each: &all-runs {dataset: [soc-Slashdot0902, amazon0601], stretch: [3, 5, 7, 9]}
    let:
      total: {printed: histogram, value: edges, take: sum}
      m: {printed: graphs, value: edges}
    holds: total == m
    declare:
      - where: {dataset: soc-Slashdot0902, stretch: 9}
        verdict: refuted
        severity: slip
        reason: >-
          The listing that counts Slashdot's edges by how far its 9-spanner stretches them sums to
          {total}, but the graph has {m} edges

  - name: mean-stretch-divided
    says: Divided by |E|, that sum over each printed histogram gives the printed mean stretch.
    each: *all-runs
    let:
      total: {printed: histogram, value: k * edges, take: sum}
      m: {printed: graphs, value: edges}
      stated: {printed: results, value: mean_stretch}
    holds: total / m == stated

  - name: listing-fits-its-size
    says: The percentage, the mean degree and the edges of stretch 1 follow from each printed size.
    each: *all-runs
    let:
      size: {printed: results, value: edges}
      m: {printed: graphs, value: edges}
      n: {printed: graphs, value: vertices}
      percent: {printed: results, value: percent_kept}
      degree: {printed: results, value: mean_degree}
      unstretched: {printed: histogram, where: {k: 1}, value: edges}
    holds: 100 * size / m == percent and 2 * size / n == degree and size == unstretched
    measured: size

  # Too few seeds reach the last lines of a histogram to give each a band.
  - name: tail-as-a-whole
    says: >-
      The printed number of edges stretched past t lies in the range of our seeds, widened by a
      quarter on each side, as the cells of the histograms must.
    each: {dataset: [soc-Slashdot0902, amazon0601], stretch: [5, 7, 9]}
    let:
      least: {value: &tail "above(histogram, (stretch + 1) / 2)", take: min}
      most: {value: *tail, take: max}
      margin: (most - least) / 4
      printed: {printed: histogram, filter: k > (stretch + 1) / 2, value: edges, take: sum}
    holds: least - margin <= printed <= most + margin
    measured: printed
