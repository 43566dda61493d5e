#!/usr/bin/env bash
# Checks against third-party data, which is kept beside the repository and not in it.
set -euo pipefail
cd "$(dirname "$0")/../.."

if [ ! -d ../shared ]; then
  echo 'Skipped: the reference data is not in ../shared.'
  exit 0
fi
python3 ../shared/bin/score-spectra
for check in test/reference/*.check.ts; do
  tsx "$check"
done
