# Starts conda-forge's MySQL on loopback until the calling script ends, and exports its URL.
# Where it can't be fetched, the tests that need it are reported as skipped.
mysql_home="$(mktemp -d)"
trap 'kill $(jobs -p) 2>/dev/null && wait; rm -rf "$mysql_home"' EXIT

if micromamba create --yes --quiet --prefix "$mysql_home/env" --channel conda-forge mysql-server=8.4; then
  mysql_port="$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => (console.log(String(s.address().port)), s.close()))")"
  mysqld=("$mysql_home/env/bin/mysqld" --no-defaults --user="$(id -un)" --datadir="$mysql_home/data" --log-error="$mysql_home/log")
  "${mysqld[@]}" --initialize-insecure
  "${mysqld[@]}" --bind-address=127.0.0.1 --port="$mysql_port" --socket="$mysql_home/socket" --mysqlx=OFF --skip-log-bin &
  export HOLORM_TEST_MYSQL_URL="mysql://root@127.0.0.1:$mysql_port/mysql"
else
  echo 'MySQL could not be fetched with micromamba, so the comparisons with it are skipped.'
fi
