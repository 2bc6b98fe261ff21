s3_start() {
  local port server=moto_server
  # A shim of pyenv can be on the path with nothing behind it.
  if ! moto_server --help >/dev/null 2>&1; then
    python3 -c 'import ensurepip' 2>/dev/null || needs_command python3-venv || return
    python3 -m venv "$dir/venv" && "$dir/venv/bin/pip" install --quiet 'moto[server]==5.2.1' || return
    server=$dir/venv/bin/moto_server
  fi
  port=$(free_port)
  serve env TMPDIR="$dir" AWS_EC2_METADATA_DISABLED=true "$server" --host 127.0.0.1 --port "$port"
  publish TEST_S3 "http://127.0.0.1:$port"
  publish AWS_EC2_METADATA_DISABLED true
}

s3_ready() { grep -qs 'Running on http' "$dir/log"; }
