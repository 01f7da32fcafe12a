title: An experiment of 10,000 trivial runs, one at a time
command: [sh, -c, 'out=$(mktemp -d) && "$0" reproduce --project trivial --jobs 1 --out "$out" && rm -r "$out"', "{graphrepro}"]
alone: true
exit_codes: [0] # its status and its time are all that it gives
