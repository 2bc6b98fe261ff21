needs_command jq
needs_npm_tools
start_sample

status=0
newman run samples/WebApi/WebApi.postman_collection.json --working-dir samples --env-var "baseUrl=$url" \
  --timeout-request 30000 --reporters cli,json --reporter-cli-no-success-assertions --reporter-json-export "$tmp/report.json" || status=$?

# The failures include broken requests and scripts, beside the assertions.
record "$(jq '.run.stats.assertions | .total - .failed - .pending' "$tmp/report.json")" "$(jq '.run.failures | length' "$tmp/report.json")"
exit "$status"
