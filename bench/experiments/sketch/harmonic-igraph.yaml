# The peer times itself, since one run takes long enough; it also checks our table.
title: igraph's exact harmonic closeness of every vertex, from the text file
command:
  - sh
  - -ec
  - >-
    table=$(mktemp); trap 'rm -f "$table"' EXIT;
    "$0" sketch build "$1" --method ads -o - 2>/dev/null | "$0" sketch estimate - -o "$table" >/dev/null;
    igraph-harmonic "$1" "$table"
  - "{graphrepro}"
  - "{edge_list}"
requires: [igraph-harmonic]
with: {dataset: email-Enron}
alone: true
fields: [seconds, vertices, harmonic, compared, rms_error]
timing_fields: [seconds]
