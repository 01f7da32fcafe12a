#!/bin/sh
# The program under test. Replace it with your own: anything that prints JSON or key=value.
exec awk '
    { degree[$1]++; degree[$2]++ }
    END {
        for (v in degree) if (degree[v] > largest) largest = degree[v]
        print "edges=" NR, "max_degree=" largest
    }' "$1"
