# Each night, the parts of .ci/full side by side. They need root on Debian, and namespaces for the sandboxes.
name: Full

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  part:
    strategy:
      fail-fast: false
      matrix:
        part: [slow, matrix, image, user, installs, service, firefox, wine]
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: node:20-bookworm
      # Podman cannot keep its images on the container's own overlay file system.
      options: --privileged --volume /var/lib/containers
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/full ${{ matrix.part }}
