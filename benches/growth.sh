# How ./limits and ./project-limits make inputs, and measure the command in $istf on them.

# repeat TEXT COUNT, with each copy's number in place of an `N`.
repeat() {
  awk -v text="$1" -v count="$2" 'BEGIN {
    parts = split(text, part, /N/)
    for (n = 0; n < count; n++) for (at = 1; at <= parts; at++) printf "%s%s", part[at], (at < parts ? n : "")
  }'
}

# Prints the least seconds of the processor in five runs, and the kilobytes of memory. The command reads $input.
measure() {
  local TIMEFORMAT='%3U %3S'
  for _ in 1 2 3 4 5; do
    { time env time -o cost -f %M timeout 60 "$istf" "$@" <"${input:-/dev/null}" >/dev/null 2>message; } 2>seconds ||
      { cat message >&2; exit 1; }
    cat seconds cost | xargs | awk '{ print $1 + $2, $3 }'
  done | sort -n | head -1
}

# compare NAME SMALL LARGE, each of which is seconds and kilobytes.
compare() {
  echo "$2 $3" | awk -v name="$1" '{
    printf "%-22s %6.3f s, %5d MB; ten times the input takes %4.1f times the time and %4.1f times the memory\n",
      name, $3, $4 / 1024, $3 / $1, $4 / $2 }'
}

refusal() {
  local name=$1 status=0
  shift
  env time -o cost -f '%e s, %M KB' timeout 60 "$istf" "$@" 2>message >/dev/null || status=$?
  [ $status = 1 ]
  printf '%-22s %s: %s\n' "$name" "$(tail -1 cost)" "$(head -1 message | cut -c-120)"
}
