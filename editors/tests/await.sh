# await WHAT COMMAND…: waits up to a minute for the command to succeed.
await() {
  local end=$((SECONDS + 60))
  until "${@:2}"; do
    [ $SECONDS -lt $end ] || { echo "FAILED: $1" >&2; return 1; }
    sleep 0.2
  done
}
