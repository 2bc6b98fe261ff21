start_sample
check_readme_curls "$url"

# A trace id differs with every request, so the README leaves it out.
was_answered() { jq --exit-status --slurp --argjson shown "$1" 'any(del(.traceId?) == $shown)' "$tmp/answers" >/dev/null; }

while IFS= read -r -d '' block; do
  check "the answer that the README shows is one that the sample gave" was_answered "$block"
done < <(code_blocks json README.md)
