# code_blocks LANGUAGE FILE: the file's fenced blocks in that language, each ended by a NUL.
code_blocks() {
  local line block inside=
  while IFS= read -r line; do
    if [[ ! $inside ]]; then
      if [[ $line =~ ^\ *'```'$1$ ]]; then inside=1 block=; fi
    elif [[ $line =~ ^\ *'```'$ ]]; then
      printf '%s\0' "$block"
      inside=
    else
      block+=$line$'\n'
    fi
  done <"$2"
}

# check_readme_curls URL [PATH]: sends the README's curl lines, or those for one path, to the application at URL.
# The comment above each line begins with the status that it must get. The bodies gather in $tmp/answers.
check_readme_curls() {
  needs_command curl
  needs_command jq
  local documented line expected= actual sent=0
  documented=$(jq -r .profiles.http.applicationUrl samples/WebApi/Properties/launchSettings.json)

  # Without -r, read joins the lines that end in a backslash.
  while read line; do
    if [[ $line =~ ^#\ ([0-9]{3}) ]]; then expected=${BASH_REMATCH[1]}; fi
    if [[ $line != curl\ * ]]; then continue; fi
    if [[ ! $expected || $line != *"$documented/"* ]]; then
      fail "needs a status above it, and the address $documented: $line"
    elif [[ $line == *"$documented${2:-}"* ]]; then
      : >"$tmp/answer"
      actual=$(bash -c "${line/"$documented"/$1} -sS --max-time 30 -o '$tmp/answer' -w '%{http_code}'") || true
      check "$actual, expected $expected: ${line:0:110}" test "$actual" = "$expected"
      cat "$tmp/answer" >>"$tmp/answers"
      sent=$((sent + 1))
    fi
    expected=
  done < <(code_blocks sh README.md | tr -d '\0')
  if ((sent == 0)); then fail "the README has no curl line to send"; fi
}
