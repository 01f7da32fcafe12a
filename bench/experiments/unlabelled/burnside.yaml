title: G_n as the plain Burnside sum in PARI/GP
command: [env, "N={n}", gp, -q, -f, peers/burnside.gp]
requires: [gp]
with: {n: 60}
timing: {runs: 2}
