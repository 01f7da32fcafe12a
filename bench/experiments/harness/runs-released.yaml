title: The same 10,000 runs by release 9d96de0, if that is on the PATH as graphrepro-released
command: [sh, -c, 'out=$(mktemp -d) && graphrepro-released reproduce --project trivial --jobs 1 --out "$out" && rm -r "$out"']
requires: [graphrepro-released]
alone: true
exit_codes: [0] # its status and its time are all that it gives
