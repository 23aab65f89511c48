name: Prebuilds

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The binaries that are published all come from the one pinned toolchain.
  package:
    runs-on: ubuntu-24.04
    container: node:22-bookworm # Debian's source packages are the versions that we test.
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y --no-install-recommends cmake llvm
      - run: npm run build
      - run: npm run prebuild
      - run: npm run check:prebuilds -- --inspect
      - run: npm run prepublishOnly
      - run: node scripts/check-package.mjs
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: build/package/*.tgz
          if-no-files-found: error

  # Each system tests the tarball's binary, then compiles the tarball's sources and tests those.
  test:
    needs: package
    name: ${{ matrix.target }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-22.04 }
          - { target: linux-arm64, runner: ubuntu-22.04-arm }
          - { target: win32-x64, runner: windows-2022 }
          - { target: darwin-arm64, runner: macos-15 }
          - { target: darwin-x64, runner: macos-15-intel }
          - { target: linux-x64-musl, runner: ubuntu-24.04, image: "node:22-alpine" }
          - { target: linux-arm64-musl, runner: ubuntu-24.04-arm, image: "node:22-alpine" }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: package
      - if: ${{ !matrix.image }}
        uses: actions/setup-node@v4
        with:
          node-version: 22
      - if: ${{ !matrix.image }}
        run: sh .github/test-tarball.sh
      # JavaScript actions do not run in an Alpine job container on arm64.
      - if: ${{ matrix.image }}
        run: >-
          docker run --rm -v "$PWD:/package" -w /package ${{ matrix.image }}
          sh -c 'apk add g++ make python3 && sh .github/test-tarball.sh'
