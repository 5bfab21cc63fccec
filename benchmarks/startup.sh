#!/usr/bin/env bash
# Times `baustatik section "IPE 300"` against a dotnet hello-world, each as a whole process.
# Usage: startup.sh [tool] [native] [PROGRAM...]
# `tool` packs and installs the tool, and `native` does so with Native AOT. Without arguments, both are timed.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
(($#)) || set -- tool native

install() {
  dotnet pack "$repository/src/BaustatikFem.Cli" -c Release -v quiet -p:RunAnalyzers=false -p:NativeTool="$2" \
    --artifacts-path "$work/build" -o "$work/$1-feed" >&2
  dotnet tool install BaustatikFem.Cli --tool-path "$work/$1" --source "$work/$1-feed" >/dev/null
}

microseconds() {
  local start=${EPOCHREALTIME/[.,]/}
  "$@" >/dev/null
  echo $((${EPOCHREALTIME/[.,]/} - start))
}

median() { sort -n "$1" | sed -n 21p; }

row() {
  rm -f "$work/ours" "$work/theirs"
  for _ in $(seq 41); do
    microseconds "$2" section "IPE 300" >>"$work/ours"
    microseconds dotnet "$work/hello/out/hello.dll" >>"$work/theirs"
  done
  awk -v name="$1" -v target="$3" -v ours="$(median "$work/ours")" -v hello="$(median "$work/theirs")" 'BEGIN {
    printf "| %s against a hello-world | %.1f ms | %.1f ms | %.2f | ≤ %s × | %s |\n",
      name, ours / 1000, hello / 1000, ours / hello, target, (ours <= target * hello ? "yes" : "NO") }'
}

dotnet new console -o "$work/hello" >/dev/null
dotnet build "$work/hello" -c Release -v quiet -o "$work/hello/out" >/dev/null

echo '| work | measured | against | ratio | target | holds |'
echo '|---|--:|--:|--:|---|---|'
for subject; do
  case $subject in
    tool)
      install tool false
      row "the installed tool" "$work/tool/baustatik" 1.5
      ;;
    native)
      install native true
      row "the native tool" "$work/native/baustatik" 0.25
      ;;
    *) row "$subject" "$subject" 1.5 ;;
  esac
done
