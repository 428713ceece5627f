export const HELP = `Usage: chunkcat [options] [URL | FILE | -]...

Prints each chunk of a stream as one line of JSON, as it arrives. The format
comes from --format, the Content-Type, the extension or the first bytes. Gzip
and zstd are undone.

Reading:
  -f, --format NAME        lines, ndjson, json, json-seq, json-array, events,
                           parts, grpc-web, connect, docker, aws-events,
                           or frames
      --boundary TEXT      cut at TEXT (\\n, \\r, \\t and \\xHH work); for parts,
                           the multipart boundary
      --path A.0.B         for json-array: the keys and indexes that lead to
                           the array
      --length-prefix N    for frames: the length's size in bytes, as 4, 4le
                           or varint
      --content-type TYPE  in place of the source's Content-Type
      --chunk-type TYPE    the type of each chunk's data, such as
                           application/json for events
      --charset NAME       such as windows-1252
      --end-marker TEXT    stop at this chunk, such as [DONE], and fail if it
                           never comes
      --skip-invalid       report a bad chunk on standard error, and go on
      --max-chunk-bytes N  the limit on one chunk (64 MiB)
  -n, --limit N            stop after N chunks

Events:
      --skip-event NAME    leave out the events of this name, such as ping; may
                           be given many times
      --flush-last-event   print a last event that no blank line follows
      --follow             reconnect whenever the connection drops or ends
      --last-event-id ID   with --follow: the id to resume from
      --max-retries N      with --follow: give up after N fruitless tries
      --retry-ms N         with --follow: the first wait (1000)
      --max-retry-ms N     with --follow: the longest wait (30000)
      --idle-timeout-ms N  with --follow: reconnect after this much silence

Parts:
      --trust-content-length, --no-trust-content-length
                           whether a part ends at its Content-Length, without
                           waiting for the boundary (only a camera's does)

The request, as in curl:
      --url URL            the same as a URL on its own
  -X, --request METHOD     the request's method
  -H, --header 'A: B'      add a request header; 'A:' drops one, 'A;' sends it
                           empty, and @FILE has one on each line
  -d, --data TEXT          the request's body, or @FILE or @- for its content;
                           implies POST
      --data-binary TEXT   the same
      --data-raw TEXT      the same, but @ is only a character
      --json TEXT          as --data, with Content-Type and Accept for JSON
  -u, --user NAME:PASS     basic authentication
      --compressed         ask for a compressed response
      --unix-socket PATH   connect through this socket
  Always on, and accepted: -L, --location, -N, --no-buffer, -S, --show-error,
  --fail and --fail-with-body. Proxies: http_proxy, https_proxy and no_proxy.

Other:
      --progress           show progress even if the output is not a file
  -s, --silent             show no progress and no reconnections, only faults
  -h, --help
  -V, --version

Exit status: 0 at the end of the stream, 1 on a fault in it, 2 on a mistake in
the arguments.
`;
