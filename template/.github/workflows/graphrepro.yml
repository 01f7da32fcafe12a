# Fails a pull request whose results are worse than those of the branch that it goes into.
# Set the repository variable GRAPHREPRO_URL to the git address of graphrepro, and perhaps
# GRAPHREPRO_REF to a tag. The label "accepted-change" lets a deliberate change pass.
name: Results
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
permissions: {contents: read}
jobs:
  regress:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with: {fetch-depth: 0}
      - name: Install graphrepro
        env:
          URL: ${{ vars.GRAPHREPRO_URL }}
          REF: ${{ vars.GRAPHREPRO_REF }}
        run: |
          git clone --depth 1 ${REF:+--branch "$REF"} "${URL:?set the repository variable GRAPHREPRO_URL}" "$RUNNER_TEMP/graphrepro"
          make -C "$RUNNER_TEMP/graphrepro" setup all
          echo "$RUNNER_TEMP/graphrepro/build" >>"$GITHUB_PATH"
      # The checkout is the pull request merged into its base, so HEAD^ is that base.
      # With `--measure instructions`, the load on the runner plays no part.
      - name: Compare with the base branch
        continue-on-error: ${{ contains(github.event.pull_request.labels.*.name, 'accepted-change') }}
        run: graphrepro regress --against HEAD^ --fail-on worse --summary "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: regression
          path: |
            results/regress.xml
            results/against
