title: Starting the same program 10,000 times
command: [sh, -c, seq 10000 | xargs -n 1 echo]
alone: true
exit_codes: [0] # its status and its time are all that it gives
