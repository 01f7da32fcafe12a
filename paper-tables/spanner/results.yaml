# The two listings of §4.1. Each is a single random run, so its values are judged against bands.
experiment: sizes
tables:
  - name: graphs
    number: §4.1
    title: The input graphs
    experiment: graphs
    keys: [dataset]
    columns: [vertices, edges, {name: mean_degree, label: mean degree}]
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
      - edges
      - {name: percent_kept, label: kept (%)}
      - {name: mean_degree, label: mean degree}
      - {name: mean_stretch, label: mean stretch}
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
      - {name: edges, value: "bin(histogram, k)"}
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
