export CI=true

logs="$(mktemp -d)"
declare -A jobs_by_name
trap 'clean_up' EXIT

# Stops what still runs in the background, children included.
clean_up() {
  local job
  for job in $(jobs -pr); do kill -- "-$job" 2>/dev/null || true; done
  wait
  rm -rf "$logs"
}

pnpm() {
  npx -y pnpm@10.34.9 "$@"
}

# Runs a command under a heading, and prints how long it took.
step() {
  local TIMEFORMAT="== $* took %0R s, and %0U + %0S s of CPU time"
  printf '\n== %s (from %d s)\n' "$*" $SECONDS
  time "$@"
}

# `start NAME COMMAND...` runs a command in the background, in a process group of its own, and keeps its output.
start() {
  set -m
  "${@:2}" >"$logs/$1" 2>&1 </dev/null &
  set +m
  jobs_by_name[$1]=$!
}

# Waits for what was started under a name, prints its output, and fails if it failed.
finish() {
  local status=0
  wait "${jobs_by_name[$1]}" || status=$?
  cat "$logs/$1"
  return $status
}
