clamd_start() {
  local PATH=$PATH:/usr/sbin port
  if ! command -v clamd >/dev/null; then
    needs_server clamd clamav-daemon || return
    # The package brings the updater with it, which would download signatures after the next boot.
    if [[ -d /run/systemd/system ]]; then systemctl disable --quiet clamav-freshclam clamav-daemon.socket || true; fi
  fi
  port=$(free_port)
  mkdir "$dir/signatures"
  # The only signature: a harmless phrase that tests/Services.Tests/Scanning puts in its files.
  echo "Test.Marker:0:*:$(printf 'pretend that this is a virus' | od -An -v -tx1 | tr -d ' \n')" >"$dir/signatures/test.ndb"
  cat >"$dir/clamd.conf" <<CONF
Foreground yes
TCPAddr 127.0.0.1
TCPSocket $port
DatabaseDirectory $dir/signatures
TemporaryDirectory $dir
LogFile $dir/clamd.log
StreamMaxLength 1M
CONF
  serve clamd --config-file "$dir/clamd.conf"
  publish TEST_CLAMD "127.0.0.1:$port"
}

# The last setting that it logs before it takes clients.
clamd_ready() { grep -qs 'Self checking every' "$dir/clamd.log"; }
