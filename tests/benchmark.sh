#!/usr/bin/env bash
# Builds the ReadyToRun executable and measures it beside its peers. Linux only; needs tshark, socat, tmux, less and GNU time.
# Usage: tests/benchmark.sh [throughput scale start bridge memory replay interface]
set -euo pipefail
cd "$(dirname "$0")/.."
out=artifacts/benchmark
for project in src/CatSniffer.Cli tests/CatSniffer.Empty; do
  dotnet publish "$project" --nologo -v quiet -c Release --use-current-runtime --self-contained -p:PublishReadyToRun=true -o "$out/$(basename "$project")"
done
dotnet run --project tests/CatSniffer.Benchmarks -c Release -- "$out/CatSniffer.Cli/catsniffer" "$out/CatSniffer.Empty/CatSniffer.Empty" "$@"
