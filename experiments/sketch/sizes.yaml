title: Sizes of the sketches
tool: sketch sizes
with: {k: 16}
matrix:
  - {dataset: email-Enron, seed: {from: 1, to: 100}}
  - {dataset: com-dblp, seed: &five {from: 1, to: 5}}
  - &web {dataset: [web-Google, in-2004], directed: true, seed: *five}
  - &flickr {dataset: flickr-links, seed: *five}
stand_in_seeds: 2
profiles:
  full:
    matrix:
      - {dataset: email-Enron, seed: {from: 1, to: 1000}}
      - {dataset: com-dblp, seed: {from: 1, to: 100}}
      - *web
      - *flickr
limits: {seconds: 1800, memory: 6G}
derive:
  ads_mb: ads_bytes / 1e6
  ads_c_mb: ads_c_bytes / 1e6
  srs_mb: srs_bytes / 1e6
  srs_i_mb: srs_i_bytes / 1e6

tables:
  - name: sizes
    title: Sizes in MB, k = 16
    rows: [dataset]
    over: seed
    columns:
      - {value: ads_mb, label: ADS, decimals: 2}
      - {value: ads_c_mb, label: ADS-c, decimals: 2}
      - {value: srs_mb, label: SRS, decimals: 2}
      - {value: srs_i_mb, label: SRS-i, decimals: 2}
      - {value: ads_c_mb - ads_mb, label: ADS-c − ADS, decimals: 3}
      - {value: srs_mb - srs_i_mb, label: SRS − SRS-i, decimals: 3}
      - {value: ads_bytes / srs_bytes, label: ADS / SRS, decimals: 1}

figures:
  - name: sizes
    title: Sketch sizes by method, k = 16
    caption: Bars are means over the seeds, and whiskers their range.
    script: bars.gp
    panels: [dataset]
    panel_columns: 3
    x_label: method
    y_label: size (MB)
    y_range: [0, ~]
    layers:
      - {x: "'ADS'", y: ads_mb, label: ours}
      - {x: "'ADS-c'", y: ads_c_mb, label: ours}
      - {x: "'SRS'", y: srs_mb, label: ours}
      - {x: "'SRS-i'", y: srs_i_mb, label: ours}
      - {x: "'ADS'", y: ads_mb, printed: sizes}
      - {x: "'ADS-c'", y: ads_c_mb, printed: sizes}
      - {x: "'SRS'", y: srs_mb, printed: sizes}
      - {x: "'SRS-i'", y: srs_i_mb, printed: sizes}
