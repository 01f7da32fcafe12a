name: CI
on: [push, pull_request]
permissions: {contents: read}
jobs:
  all:
    strategy:
      fail-fast: false
      matrix:
        # One system runs the linters, whose findings change with their version.
        include:
          - {name: debian-12, image: "debian:12", run: ci/all}
          - {name: debian-13, image: "debian:13", run: make setup test reproduce regress}
          - {name: ubuntu-24.04, image: "ubuntu:24.04", run: make setup test reproduce regress}
    name: ${{ matrix.name }}
    runs-on: ubuntu-latest
    container: ${{ matrix.image }}
    timeout-minutes: 40
    steps:
      - run: apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq git make ca-certificates
      - uses: actions/checkout@v4
        with: {fetch-depth: 0} # the ABI check builds the released commit
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE" && SUMMARY="$GITHUB_STEP_SUMMARY" ${{ matrix.run }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report-${{ matrix.name }}
          path: |
            results/report.html
            results/checks.csv
            results/*.xml
  against-base:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - run: apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq git make ca-certificates
      - uses: actions/checkout@v4
        with: {fetch-depth: 0}
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE" && make setup
      # The checkout is the pull request merged into its base, so HEAD^ is that base.
      - run: make regress AGAINST=HEAD^ FAIL_ON=worse SUMMARY="$GITHUB_STEP_SUMMARY"
        continue-on-error: ${{ contains(github.event.pull_request.labels.*.name, 'accepted-change') }}
