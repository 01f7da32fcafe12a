command: [sh, -c, 'echo edges=$(($0 * ($0 - 1) / 2))', "{n}"]
matrix: {n: [3, 4]}
timing: {runs: 2}
tables: [{name: t, rows: n, columns: edges}]
