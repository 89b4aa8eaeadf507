-- For benchmarks/serve. Both routes get the same queries, so wrk does the same work for each.
local requests = {}
local sent = 0

function init(args)
  for query in io.lines(args[2]) do
    requests[#requests + 1] = wrk.format("GET", args[1] .. query)
  end
end

function request()
  sent = sent % #requests + 1
  return requests[sent]
end

function done(summary, latency)
  local e = summary.errors
  local errors = e.connect + e.read + e.write + e.status + e.timeout
  local rate = summary.requests / summary.duration * 1e6
  print(string.format("%.0f %d %.0f", rate, errors, latency:percentile(99) / 1000))
end
