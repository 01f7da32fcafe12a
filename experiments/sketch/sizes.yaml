title: Sizes of the sketches
tool: sketch sizes
with: {k: 16}
matrix:
  - {dataset: email-Enron, seed: {from: 1, to: 100}}
  - {dataset: com-dblp, seed: &five {from: 1, to: 5}}
profiles:
  full:
    matrix:
      - {dataset: email-Enron, seed: {from: 1, to: 1000}}
      - {dataset: com-dblp, seed: {from: 1, to: 100}}
      - {dataset: [web-Google, in-2004], directed: true, seed: *five}
      - {dataset: flickr-links, seed: *five}
limits: {seconds: 3600, memory: 4G}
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
    x_label: method
    y_label: size (MB)
    y_range: [0, ~]
    layers:
      - label: ours
        unfold: 4
        x: &method if(position == 1, 'ADS', if(position == 2, 'ADS-c', if(position == 3, 'SRS', 'SRS-i')))
        y: &size if(position == 1, ads_mb, if(position == 2, ads_c_mb, if(position == 3, srs_mb, srs_i_mb)))
      - {printed: sizes, where: {dataset: [email-Enron, com-dblp]}, unfold: 4, x: *method, y: *size}
