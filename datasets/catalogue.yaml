# The papers' graphs; docs/datasets.md explains the keys. None of the files is shipped.
# The addresses come from other projects' download scripts and are untested against the sites.

soc-Slashdot0902:
  credit: SNAP (Leskovec and Krevl 2014); Leskovec, Lang, Dasgupta and Mahoney 2009
  files:
    - {name: soc-Slashdot0902.txt.gz, url: "https://snap.stanford.edu/data/soc-Slashdot0902.txt.gz"}
  edge_digest: f61f1d587054915affbed47553f07fb2d261f3c291475c7102370b5faae1f82b
  vertices: 82168
  records: 948464
  edges: 504230
  stand_in: preferential,n=5000,m=30700,seed=1

amazon0601:
  credit: SNAP (Leskovec and Krevl 2014)
  files:
    - name: amazon0601.txt.gz
      url: https://snap.stanford.edu/data/amazon0601.txt.gz
      sha256: aa6dea3bac74bf8e396f23a42a44eb1a913f9837cb388a688a70b2cae8944a7b
  vertices: 403394
  records: 3387388
  edges: 2443408
  stand_in: gnm,n=5000,m=30300,seed=1
