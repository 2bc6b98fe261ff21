rabbitmq_start() {
  # The command on the PATH is a wrapper that changes to the system service's user and folders.
  local server=/usr/lib/rabbitmq/bin/rabbitmq-server port mapper password
  needs_server "$server" rabbitmq-server || return
  port=$(free_port) mapper=$(free_port) password=$(new_password)
  cat >"$dir/rabbitmq.conf" <<CONF
listeners.tcp.1 = 127.0.0.1:$port
distribution.listener.interface = 127.0.0.1
default_user = tests
default_pass = $password
CONF
  echo '[].' >"$dir/plugins"
  touch "$dir/rabbitmq-env.conf"

  # Left to itself, Erlang starts a port mapper that listens everywhere and outlives the run.
  serve epmd -address 127.0.0.1 -port "$mapper"
  serve env HOME="$dir" ERL_EPMD_ADDRESS=127.0.0.1 ERL_EPMD_PORT="$mapper" ERL_CRASH_DUMP="$dir/crash.dump" \
    RABBITMQ_NODENAME=tests@localhost RABBITMQ_DIST_PORT="$(free_port)" \
    RABBITMQ_CONF_ENV_FILE="$dir/rabbitmq-env.conf" RABBITMQ_CONFIG_FILE="$dir/rabbitmq.conf" \
    RABBITMQ_ADVANCED_CONFIG_FILE="$dir/advanced.config" RABBITMQ_ENABLED_PLUGINS_FILE="$dir/plugins" \
    RABBITMQ_MNESIA_BASE="$dir/data" RABBITMQ_LOG_BASE="$dir" RABBITMQ_LOGS=- \
    RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS='-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +S 1 +sbwt none' "$server"
  publish TEST_RABBITMQ "amqp://tests:$password@127.0.0.1:$port"
}

rabbitmq_ready() { grep -qs 'Server startup complete' "$dir/log"; }
