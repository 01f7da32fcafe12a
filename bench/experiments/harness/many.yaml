title: An experiment of 100,000 trivial runs, with a table of them
command: [sh, -c, 'out=$(mktemp -d) && "$0" reproduce --project trivial --profile many --out "$out" && rm -r "$out"', "{graphrepro}"]
alone: true
exit_codes: [0] # its status and its memory are all that it gives
