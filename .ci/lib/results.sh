# Counts go through a file, because each step has its own shell.

# record PASSED FAILED
record() { echo "$1 $2" >>"$work/results"; }

totals() { awk '{ passed += $1; failed += $2 } END { print passed, failed }' "$work/results"; }

pass() { record 1 0; echo "ok      $1"; }

fail() { record 0 1; echo "FAILED  $1"; }

# check DESCRIPTION COMMAND...: counts one result, and goes on either way.
check() { if "${@:2}"; then pass "$1"; else fail "$1"; fi; }
