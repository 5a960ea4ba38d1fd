# Exports the URLs of the comparison servers. Unless one is given for MySQL, conda-forge's build is fetched and started
# on loopback in the background, and stopped when the calling script ends.
export HOLORM_TEST_POSTGRES_URL="${HOLORM_TEST_POSTGRES_URL:-postgres://root@127.0.0.1:5432/test}"
export HOLORM_TEST_MARIADB_URL="${HOLORM_TEST_MARIADB_URL:-mysql://root@127.0.0.1:3306/test}"

run_mysql() {
  local mysqld=("$mysql_home/env/bin/mysqld" --no-defaults --user="$(id -un)" --datadir="$mysql_home/data")
  micromamba create --yes --quiet --prefix "$mysql_home/env" --channel conda-forge mysql-server=8.4
  "${mysqld[@]}" --initialize-insecure
  exec "${mysqld[@]}" --bind-address=127.0.0.1 --port="$1" --socket="$mysql_home/socket" --mysqlx=OFF --skip-log-bin \
    --innodb-flush-log-at-trx-commit=0 --skip-innodb-doublewrite --skip-performance-schema
}

if [ -z "${HOLORM_TEST_MYSQL_URL:-}" ]; then
  mysql_home="$logs/mysql-home"
  mysql_port="$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => (console.log(String(s.address().port)), s.close()))")"
  start mysql run_mysql "$mysql_port"
  export HOLORM_TEST_MYSQL_URL="mysql://root@127.0.0.1:$mysql_port/mysql"
fi

# Fails if MySQL could not be fetched or started. A server that was given and can't be reached fails its tests.
await_servers() {
  while [ -n "${jobs_by_name[mysql]:-}" ] && ! grep -q 'ready for connections' "$logs/mysql"; do
    if ! kill -0 "${jobs_by_name[mysql]}" 2>/dev/null; then
      cat "$logs/mysql"
      echo 'MySQL could not be started. Install micromamba, or set HOLORM_TEST_MYSQL_URL to a server.'
      return 1
    fi
    sleep 1
  done
}

without_servers() (
  unset HOLORM_TEST_POSTGRES_URL HOLORM_TEST_MARIADB_URL HOLORM_TEST_MYSQL_URL
  "$@"
)
