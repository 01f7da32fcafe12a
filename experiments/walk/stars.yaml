title: The smallest star that breaks Theorem 2
tool: walk theorems
with: {dataset: "generate:star,n={n}", walk: metropolis, peak: true}
matrix:
  n: {from: 3, to: 40}
tables:
  - name: stars
    title: Theorem 2 needs r P(σ ≥ r D n) below 6 for every r
    rows: [n]
    where: {n: [8, 16, 24, 32, 33, 34, 35, 40]}
    columns:
      - {value: hitting, label: largest H}
      - {value: hitting_per_dn, label: H / (D n), decimals: 1}
      - {value: peak_per_dn, label: largest r P, decimals: 4}
