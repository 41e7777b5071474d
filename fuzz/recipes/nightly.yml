# A nightly campaign on GitHub Actions. Copy this file into .github/workflows/ of a repository that holds
# fortsmith's source. The manual is docs/campaigns.md.
name: fortsmith nightly

on:
  schedule:
    - cron: "23 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

env:
  # The same for every shard, and for a job that is run again.
  SEED: ${{ github.run_id }}
  # For each dialect.
  TIME: 20m
  EXPECTATIONS: corpus/expectations.toml

defaults:
  run:
    shell: bash

jobs:
  build:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Build
        run: |
          rustup toolchain install 1.95 --profile minimal
          cargo +1.95 build --release --locked -p fortsmith
      - uses: actions/upload-artifact@v7
        with:
          name: fortsmith
          path: target/release/fortsmith
          if-no-files-found: error
          overwrite: true

  shard:
    needs: build
    runs-on: ubuntu-24.04
    # Keep this above twice TIME.
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # 1 to N. N is the size of the matrix, so give it no second dimension.
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: fortsmith
          path: bin
      - name: Install the compilers
        run: |
          sudo apt-get update
          sudo apt-get install -y gfortran
      - name: Fuzz
        env:
          SHARDS: ${{ strategy.job-total }}
        run: |
          chmod +x bin/fortsmith
          failure=0
          for dialect in f77 f2018; do
            status=0
            bin/fortsmith fuzz --dialect "$dialect" --seed "$SEED" --shard "$SHARD/$SHARDS" --time "$TIME" \
              --out "shards/$dialect-$SHARD" --expectations "$EXPECTATIONS" --log-every 5m \
              --compiler 'gfortran -O0' --compiler 'gfortran -O2' || status=$?
            # Status 1 is a new finding, which the report job announces once for all the shards.
            if [ "$status" -gt 1 ]; then failure=$status; fi
          done
          exit "$failure"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          # The parent, so that each run keeps its own folder however many artifacts are downloaded.
          path: shards
          overwrite: true

  report:
    needs: [build, shard]
    if: ${{ !cancelled() && needs.build.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: fortsmith
          path: bin
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - name: Merge, and fail on a new finding
        run: |
          chmod +x bin/fortsmith
          shopt -s failglob
          records=(shards/*/summary.json)
          bin/fortsmith report "${records[@]%/*}" --out report
      - name: Show the report
        if: ${{ !cancelled() && hashFiles('report/report.md') != '' }}
        run: cat report/report.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: report
          path: report
          overwrite: true
