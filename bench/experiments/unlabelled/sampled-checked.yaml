title: What nauty reads in the output of both samplers
command:
  - sh
  - -c
  - >-
    if [ "$1" = exact ]; then "$0" unlabelled sample --n "$2" --count "$3";
    else nauty-genrang -q -g -P1/2 -S1 "$2" "$3"; fi | nauty-countg -q -1 --ne |
    awk '{ graphs += $3; vertices += $1 * $3; edges += $2 * $3 }
    END { printf "graphs=%d vertices=%d edges=%d\n", graphs, vertices, edges }'
  - "{graphrepro}"
  - "{side}"
  - "{n}"
  - "{count}"
requires: [nauty-genrang, nauty-countg]
with: {count: 50}
matrix:
  side: [exact, genrang]
  n: [10, 100, 1000]
