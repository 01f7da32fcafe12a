experiment: sizes
tables:
  # The paper counts an undirected edge twice.
  - name: graphs
    number: Table 1
    title: The datasets
    experiment: graphs
    keys: [dataset, kind]
    labels: [kind]
    columns:
      - name: vertices
        label: "|V|"
        let: {in_file: {value: vertices}, without_arc: {value: isolated}}
        measured: in_file - without_arc
        note: the paper counts the vertices that have an arc, {measured} of the file's {in_file}
      - {name: arcs, label: "|E|", value: "if(kind == 'web', records, 2 * edges + loops)"}
    rows:
      - [email-Enron,  social,   36692,   367662]
      - [com-dblp,     social,  317080,  2099732]
      - [web-Google,   web,     875713,  5105039]
      - [in-2004,      web,    1382870, 16917053]
      - [flickr-links, social, 1715256, 31101563]

  # One draw of the ranks, at 4 bytes an entry and 10^6 bytes a MB. Rows with five seeds are too
  # few for the rule of `one_draw`, and get prediction intervals.
  - name: sizes
    number: Table 2
    title: Size (MB)
    check: band
    one_draw: true
    over: seed
    keys: [dataset]
    columns:
      - {name: ads_mb, label: ADS, possible: &positive [0, ~]}
      - {name: ads_c_mb, label: ADS-c, possible: *positive}
      - {name: srs_mb, label: SRS, possible: *positive}
      - {name: srs_i_mb, label: SRS-i, possible: *positive}
    rows:
      - [email-Enron,    19.46,   19.63,   1.53,  0.56]
      - [com-dblp,      222.15,  223.73,  22.30, 14.66]
      - [web-Google,    451.38,  455.01,  78.42, 58.45]
      - [in-2004,       597.66,  603.18, 138.63, 92.68]
      - [flickr-links, 1277.11, 1285.42,  59.56, 16.84]

  - name: memory
    number: Table 2
    title: Construction memory (MB), by the paper's algorithms
    experiment: construction
    check: info
    keys: [dataset]
    columns:
      - {name: ads, label: ADS, value: &mb run_peak_bytes / 1e6, where: {method: ads}}
      - {name: ads_c, label: ADS-c, value: *mb, where: {method: ads-c}}
      - {name: srs, label: SRS, value: *mb, where: {method: srs, builder: paper}}
      - {name: srs_d, label: SRS-d, value: *mb, where: {method: srs-d}}
    rows:
      - [email-Enron,    59.11,   59.40,   182.85,   40.57]
      - [com-dblp,      529.67,  532.26,  1929.51,  303.22]
      - [web-Google,   1055.01, 1052.66,  3956.93,  734.14]
      - [in-2004,      1468.30, 1489.94,  5049.08, 1272.42]
      - [flickr-links, 2866.05, 2893.68, 11344.86, 2045.52]

  - name: retrieval
    number: Table 2
    title: Retrieval time (µs), by Algorithm 1
    experiment: retrieval
    check: info
    keys: [dataset]
    columns:
      - {name: ads_c, label: ADS-c, value: microseconds, where: {method: ads-c}}
      - {name: srs, label: SRS, value: microseconds, where: {method: srs, literal: true}}
      - {name: srs_i, label: SRS-i, value: microseconds, where: {method: srs-i, literal: true}}
    rows:
      - [email-Enron,  0.84, 182.71,  538.69]
      - [com-dblp,     1.33, 413.76,  494.32]
      - [web-Google,   1.16, 271.13,  260.74]
      - [in-2004,      0.91, 160.90,  189.82]
      - [flickr-links, 1.85, 517.60, 8163.60]

  - name: time
    number: Table 2
    title: Construction time (s), by the paper's algorithms
    experiment: construction
    check: info
    note: ours on one thread; the paper built the SRS on 24, of another machine
    keys: [dataset]
    columns:
      - {name: ads, label: ADS, value: build_seconds, where: {method: ads}}
      - {name: ads_c, label: ADS-c, value: build_seconds, where: {method: ads-c}}
      - {name: srs, label: SRS, value: build_seconds, where: {method: srs, builder: paper}}
      - {name: srs_d, label: SRS-d, value: build_seconds, where: {method: srs-d}}
    rows:
      - [email-Enron,    2.26,   2.40,   5.32,   11.46]
      - [com-dblp,      45.83,  46.12,  84.60,  324.12]
      - [web-Google,    82.57,  81.32, 173.13,  952.80]
      - [in-2004,       64.67,  66.12, 171.73, 3473.29]
      - [flickr-links, 341.40, 319.07, 599.38, 1954.50]
