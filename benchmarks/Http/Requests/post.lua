-- Posts the bytes of a file. Arguments: its path, and the content type.
function init(args)
  local file = assert(io.open(args[1], "rb"))
  wrk.method = "POST"
  wrk.body = file:read("*a")
  wrk.headers["Content-Type"] = args[2]
  file:close()
end

-- wrk itself counts answers of 400 and above. A response() function would slow the client and flatten every ratio.
function done(summary)
  local errors = summary.errors
  print(string.format("%d %d %d", summary.requests, summary.duration, errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
