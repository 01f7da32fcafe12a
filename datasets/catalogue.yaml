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

email-Enron:
  credit: SNAP (Leskovec and Krevl 2014); Leskovec, Lang, Dasgupta and Mahoney 2009
  files:
    - {name: email-Enron.txt.gz, url: "https://snap.stanford.edu/data/email-Enron.txt.gz"}
  edge_digest: 939316e543379a8b4e85d61015c19acb0cd60f3655bfae40fd1b0ca0ca30d215
  vertices: 36692
  records: 367662
  edges: 183831
  stand_in: preferential,n=2000,m=10000,seed=2

com-dblp:
  credit: SNAP (Leskovec and Krevl 2014); Yang and Leskovec 2012
  files:
    - name: com-dblp.ungraph.txt.gz
      url: https://snap.stanford.edu/data/bigdata/communities/com-dblp.ungraph.txt.gz
  edge_digest: 040e1fe8b99e48425414d8786de6c984b55bd1d03d0e1a884f4261e593a1cb58
  vertices: 317080
  records: 1049866
  edges: 1049866
  stand_in: preferential,n=3000,m=9900,seed=3

web-Google:
  credit: SNAP (Leskovec and Krevl 2014)
  files:
    - name: web-Google.txt.gz
      url: https://snap.stanford.edu/data/web-Google.txt.gz
      sha256: bcac0af0471d749f4a8c010bca92b61cf2868a0570741de06892fc062f265ea6
  vertices: 875713
  records: 5105039
  stand_in: preferential,n=3500,m=20400,seed=4

in-2004:
  credit: Laboratory for Web Algorithmics (Boldi and Vigna 2004)
  files:
    - name: in-2004.graph
      url: http://data.law.di.unimi.it/webdata/in-2004/in-2004.graph
      md5: 40ddfce0454afb7e85bdae197c18527b
    - name: in-2004.properties
      url: http://data.law.di.unimi.it/webdata/in-2004/in-2004.properties
      md5: 50f76c0c70d00ba0f6c0d1dd14c92c67
  vertices: 1382908
  records: 16917053
  paper_counts: 1382870 vertices, which are those with an arc
  stand_in: preferential,n=4000,m=48900,seed=5

# No digest is known for this one, so a mismatch on it cannot fail the paper.
flickr-links:
  credit: KONECT (Kunegis 2013)
  files:
    - name: download.tsv.flickr-links.tar.bz2
      url: http://konect.cc/files/download.tsv.flickr-links.tar.bz2
  paper_counts: 1715256 vertices, 31101563 arcs
  stand_in: preferential,n=4000,m=72500,seed=6

# Two web graphs that no paper uses. They exercise the paths of web-Google and in-2004.
web-NotreDame:
  credit: SNAP (Leskovec and Krevl 2014); Albert, Jeong and Barabási 1999
  files:
    - {name: web-NotreDame.txt.gz, url: "https://snap.stanford.edu/data/web-NotreDame.txt.gz"}
  edge_digest: 01c09d7b1e65b6aa2a2ea3862e4954e3c4245306532487ea992f6e8e55e201fb
  vertices: 325729
  records: 1497134
  edges: 1090108

cnr-2000:
  credit: Laboratory for Web Algorithmics (Boldi and Vigna 2004)
  files:
    - name: cnr-2000.graph
      url: http://data.law.di.unimi.it/webdata/cnr-2000/cnr-2000.graph
      sha256: 51dbd6a2d3630879cd5ffbc8315541a886cf5269b8aa096ebc2272cf90364ec8
    - name: cnr-2000.properties
      url: http://data.law.di.unimi.it/webdata/cnr-2000/cnr-2000.properties
  vertices: 325557
  records: 3216152
  edges: 2738969

grafo7785:
  credit: The Rome graphs, graphdrawing.org
  files:
    - name: grafo7785.100.graphml
      url: &rome
        - https://graphdrawing.unipg.it/data/rome-graphml.tgz
        - https://zenodo.org/records/6510069/files/rome-graphml.tgz?download=1
      member: grafo7785.100.graphml
      sha256: d46cdb86febb63464fe8eddff4fe0a681620de11eb3daeed513c3a7f8bbadc9d
  vertices: 100
  edges: 136
  stand_in: planar,n=100,m=136,seed=1

grafo10183:
  credit: The Rome graphs, graphdrawing.org
  files:
    - name: grafo10183.100.graphml
      url: *rome
      member: grafo10183.100.graphml
      sha256: b76fee386fa0c6d17d3a23aad17d25e18bc6a5db09d2cbdb9fce133350700fbd
  vertices: 100
  edges: 132
  stand_in: planar,n=100,m=132,seed=2

grafo10586:
  credit: The Rome graphs, graphdrawing.org
  files:
    - name: grafo10586.100.graphml
      url: *rome
      member: grafo10586.100.graphml
      sha256: 7ee4c156614e98b1437fdebe5af88b66e769ca466aa17342bdf4c13cde7bf721
  vertices: 100
  edges: 137
  stand_in: planar,n=100,m=137,seed=3

grafo10861:
  credit: The Rome graphs, graphdrawing.org
  files:
    - name: grafo10861.100.graphml
      url: *rome
      member: grafo10861.100.graphml
      sha256: 80febf6f5dba51dd3d654358786c4e06f9757dc10a8278f237a7dc1c799911ab
  vertices: 100
  edges: 138
  stand_in: planar,n=100,m=138,seed=4

grafo11194:
  credit: The Rome graphs, graphdrawing.org
  files:
    - name: grafo11194.100.graphml
      url: *rome
      member: grafo11194.100.graphml
      sha256: 741559f0a66822afa15f31fedeac6d585ba1aa78509253146e70508bdecf9b94
  vertices: 100
  edges: 127
  stand_in: planar,n=100,m=127,seed=5

tokyo:
  credit: &boundaries 国土交通省 国土数値情報（行政区域）, simplified by SmartNews Media Research Institute
  files:
    - name: N03-21_13_210101.json
      url: https://raw.githubusercontent.com/smartnews-smri/japan-topography/b403e71eb97f1fdf32f63d16bd485129f703855e/data/municipality/topojson/s0010/N03-21_13_210101.json
      sha256: 960a96483a8dbb0f1a70a871518ba4558f085c38a037635cc9aaab78a37870d0
  format: topojson
  vertices: 52
  edges: 128
  paper_counts: 56 vertices, 135 edges
  rebuilt: &rebuilt on a graph rebuilt from the 2021 boundaries, since the paper's was never published
  stand_in: planar,n=52,m=128,seed=1

aichi:
  credit: *boundaries
  files:
    - name: N03-21_23_210101.json
      url: https://raw.githubusercontent.com/smartnews-smri/japan-topography/b403e71eb97f1fdf32f63d16bd485129f703855e/data/municipality/topojson/s0010/N03-21_23_210101.json
      sha256: f5426f2bc5b79cb026e701f00162821ff67d8c913810e57498d60ee9c5582782
  format: topojson
  vertices: 62
  edges: 155
  paper_counts: 62 vertices, 157 edges
  rebuilt: *rebuilt
  stand_in: planar,n=62,m=155,seed=2

osaka:
  credit: *boundaries
  files:
    - name: N03-21_27_210101.json
      url: https://raw.githubusercontent.com/smartnews-smri/japan-topography/b403e71eb97f1fdf32f63d16bd485129f703855e/data/municipality/topojson/s0010/N03-21_27_210101.json
      sha256: 4a1a3299a6dcf5c188d6eae4801fe0d634fac9a6128e519597f0ad6a9e084629
  format: topojson
  vertices: 69
  edges: 162
  paper_counts: 69 vertices, 161 edges
  rebuilt: *rebuilt
  stand_in: planar,n=69,m=162,seed=3

fukuoka:
  credit: *boundaries
  files:
    - name: N03-21_40_210101.json
      url: https://raw.githubusercontent.com/smartnews-smri/japan-topography/b403e71eb97f1fdf32f63d16bd485129f703855e/data/municipality/topojson/s0010/N03-21_40_210101.json
      sha256: 40fbd5957de7f215a520fdde3b54bcdc9f6e4dcefdffec344e7d97914fdc0a21
  format: topojson
  vertices: 56
  edges: 123
  paper_counts: 56 vertices, 123 edges
  rebuilt: *rebuilt
  stand_in: planar,n=56,m=123,seed=4
