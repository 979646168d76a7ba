#!/usr/bin/env bash
# Packs both packages from a fresh clone, installs the tool, deletes the clone, and runs the demo.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git clone --quiet "$(dirname "$0")/.." "$scratch/clone"
cd "$scratch"
dotnet pack clone/src/CatSniffer.Cli --nologo -v quiet -o packages --disable-build-servers
dotnet pack clone/src/CatSniffer.Protocol --nologo -v quiet -o packages --disable-build-servers
ls packages/CatSniffer.Protocol.*.nupkg >/dev/null
dotnet tool install CatSniffer --tool-path tool --source "$scratch/packages"
rm -rf clone packages

export CATSNIFFER_HOME=$scratch/home
tool/catsniffer demo --seconds 2 >demo.txt
grep -q 'VFO-A is 14.250 000 MHz' demo.txt
tool/catsniffer export last -o report.csv
echo "The installed tool works."
