redis_start() {
  needs_server redis-server || return
  local port password
  port=$(free_port) password=$(new_password)
  serve redis-server --bind 127.0.0.1 --port "$port" --requirepass "$password" --dir "$dir" --save ''
  publish TEST_REDIS "127.0.0.1:$port,password=$password"
}

redis_ready() { grep -qs 'Ready to accept connections' "$dir/log"; }
