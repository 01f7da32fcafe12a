# What graphrepro needs where apt cannot be used. `make setup` installs it into .conda/.
name: graphrepro
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gcc
  - binutils
  - sysroot_linux-64=2.28
  - make
  - pkg-config
  - gsl
  # OpenBLAS reserves memory as it loads, which fails under `ulimit -v`.
  - libblas=*=*netlib
  - gmp
  - libarchive
  - zlib
  - libmd
  - expat
  - jansson
  - nauty
  - snappy
  - libfyaml
  - pcre2
  - igraph
  - hyperfine<2
  - gnuplot
  - curl
  - graphviz
  - valgrind
