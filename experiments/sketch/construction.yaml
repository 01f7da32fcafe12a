# Every run has one thread, so that the methods can be compared. The paper built the SRS on 24.
title: Time and memory of construction
tool: sketch build
with: {k: 16, seed: 1}
matrix:
  - {dataset: email-Enron, method: &plain [ads, ads-c, srs-d]}
  - {dataset: email-Enron, method: srs, builder: &both [paper, fast]}
profiles:
  full:
    matrix:
      - {dataset: &social [email-Enron, com-dblp, flickr-links], method: *plain}
      - {dataset: *social, method: srs, builder: *both}
      - {dataset: &web [web-Google, in-2004], directed: true, method: *plain}
      - {dataset: *web, directed: true, method: srs, builder: *both}
    limits: {seconds: 36000, memory: 8G}
limits: {seconds: 300, memory: 2G}

tables:
  - name: construction-time
    title: Construction time in seconds, on one thread
    rows: [dataset]
    columns:
      - {label: ADS, value: build_seconds, where: {method: ads}, decimals: 2}
      - {label: ADS-c, value: build_seconds, where: {method: ads-c}, decimals: 2}
      - {label: SRS (Algorithm 2), value: build_seconds, where: {method: srs, builder: paper}, decimals: 2}
      - {label: SRS-d (Algorithm 3), value: build_seconds, where: {method: srs-d}, decimals: 2}
      - {label: SRS (ours), value: build_seconds, where: {method: srs, builder: fast}, decimals: 2}

  - name: construction-memory
    title: Peak memory of the whole process in MB, the graph included
    rows: [dataset]
    columns:
      - {label: ADS, value: &mb run_peak_bytes / 1e6, where: {method: ads}, decimals: 1}
      - {label: ADS-c, value: *mb, where: {method: ads-c}, decimals: 1}
      - {label: SRS (Algorithm 2), value: *mb, where: {method: srs, builder: paper}, decimals: 1}
      - {label: SRS-d (Algorithm 3), value: *mb, where: {method: srs-d}, decimals: 1}
      - {label: SRS (ours), value: *mb, where: {method: srs, builder: fast}, decimals: 1}
