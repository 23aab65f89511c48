#!/bin/sh
# Unpacks the tarball over a checkout, and tests its binary for this system and then its sources.
set -eu
tar -xzf geographiclib-native-*.tgz --strip-components=1
npm ci --ignore-scripts

check() {
  node scripts/package/probe.cjs
  # These need none of the development build's programs.
  npx vitest run test/kernels test/utm test/grid-codes test/math test/nearest test/addon test/async
}

check
rm -r prebuilds
npx node-gyp rebuild --jobs max
check
