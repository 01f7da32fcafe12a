title: Harmonic closeness of every vertex at k = 16, from the text file to a table
command:
  - sh
  - -ec
  - >-
    "$0" sketch build "$1" --method ads --threads "$2" -o - 2>/dev/null |
    "$0" sketch estimate - --threads "$2" -o /dev/null --json
  - "{graphrepro}"
  - "{edge_list}"
  - "{threads}"
with: {dataset: email-Enron}
matrix:
  threads: [1, 2]
timing: {runs: 5}
