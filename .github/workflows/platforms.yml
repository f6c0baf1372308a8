# The README's two commands, and the main jobs with nothing but Node, on each system. .ci/run and .ci/full check the rest.
name: Platforms

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - name: Install bubblewrap, and let AppArmor allow it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y bubblewrap
          echo 'abi <abi/4.0>, profile lbs-bwrap /usr/bin/bwrap flags=(unconfined) { userns, }' | sudo tee /etc/apparmor.d/lbs-bwrap && sudo apparmor_parser -r /etc/apparmor.d/lbs-bwrap
          bwrap --unshare-user --unshare-net --ro-bind / / true
      - run: npm ci
      - name: Grade the README's wrong example
        # Exit code 1 is a rejected file. Any trouble of the judge's own is 2.
        run: |
          status=0
          npx lbs judge examples/wrong/all-pairs.py --seed spring || status=$?
          test "$status" = 1
      - run: node test/platform/main-jobs.js
      - run: npm test
