# Our reader retrieves every vertex. Algorithm 1 as printed, which is far slower, takes a sample.
title: Retrieval, timed and checked against the ADS
tool: sketch retrieval
with: {k: 16, seed: 1}
matrix:
  - {dataset: email-Enron, method: &all [ads-c, srs, srs-d, srs-i], literal: false}
  - &literal {dataset: email-Enron, method: [srs, srs-i], literal: true, sample: 2000}
profiles:
  full:
    matrix:
      - {dataset: email-Enron, method: *all, literal: false}
      - {dataset: &social [com-dblp, flickr-links], method: &stored [ads-c, srs, srs-i], literal: false}
      - {dataset: &web [web-Google, in-2004], directed: true, method: *stored, literal: false}
      - *literal
      - {<<: *literal, dataset: *social}
      - {<<: *literal, dataset: *web, directed: true}
    limits: {seconds: 36000, memory: 4G}
limits: {seconds: 600, memory: 2G}

tables:
  - name: retrieval
    title: Mean time to retrieve one ADS, in µs
    rows: [dataset]
    columns:
      - {label: ADS-c, value: microseconds, where: {method: ads-c}, decimals: 2}
      - {label: SRS (Algorithm 1), value: microseconds, where: {method: srs, literal: true}, decimals: 1}
      - {label: SRS-i (Algorithm 1), value: microseconds, where: {method: srs-i, literal: true}, decimals: 1}
      - {label: SRS (ours), value: microseconds, where: {method: srs, literal: false}, decimals: 1}
      - {label: SRS-i (ours), value: microseconds, where: {method: srs-i, literal: false}, decimals: 1}
      - {label: sketches checked, value: retrieved, take: sum}
      - {label: unlike the ADS, value: mismatches, take: sum}
