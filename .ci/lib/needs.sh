# What a step asks for first, so that it also works alone.

# needs_command COMMAND [DEBIAN_PACKAGE]
needs_command() {
  command -v "$1" >/dev/null || install_package "${2:-$1}"
}

# install_package DEBIAN_PACKAGE
install_package() {
  if ((EUID != 0)); then
    echo "Install $1 first." >&2
    return 1
  fi
  once apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$1"
}

needs_build() { once dotnet build AspNetValidation.sln --verbosity quiet; }

# The packages land in $work/packages. The analyzers have had their say in the build step.
needs_packages() { once dotnet pack AspNetValidation.sln --verbosity quiet --output "$work/packages" -p:RunAnalyzers=false; }

needs_npm_tools() {
  needs_command npm
  once npm ci --prefix tests/e2e --no-audit --no-fund --loglevel error
  PATH=$PWD/tests/e2e/node_modules/.bin:$PATH
}

# once COMMAND...: runs it the first time in a run, and later only repeats its status.
once() {
  local memo status=0
  memo=$work/once-$(cksum <<<"$*" | tr ' ' -)
  if [[ ! -f $memo ]]; then
    "$@" || status=$?
    echo "$status" >"$memo"
  fi
  return "$(<"$memo")"
}
