export CI=true

pnpm() {
  npx -y pnpm@10.34.9 "$@"
}

# Runs a command under a heading, and prints how long it took.
step() {
  local start=$SECONDS
  printf '\n== %s\n' "$*"
  "$@"
  printf '== %s took %d s, of %d s so far\n' "$*" $((SECONDS - start)) $SECONDS
}
