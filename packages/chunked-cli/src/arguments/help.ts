export const HELP = `Usage: chunkcat [options] [URL | FILE | -]...

Prints each chunk of a stream as one line of JSON, as it arrives. The format
comes from --format, the Content-Type, the extension or the first bytes. Gzip
and zstd are decompressed.

Reading:
  -f, --format NAME        lines, ndjson, json, json-seq, json-array,
                           json-entries, events, parts, grpc-web, connect,
                           docker, aws-events or frames
      --boundary TEXT      split at TEXT (\\n, \\r, \\t and \\xHH work); for parts,
                           the multipart boundary
      --length-prefix N    for frames: the length's size in bytes, as 4, 4le
                           or varint
      --content-type TYPE  use this in place of the source's Content-Type
      --chunk-type TYPE    the type of each chunk's data, such as
                           application/json for events
      --charset NAME       the text's charset, such as windows-1252
      --end-marker TEXT    stop at this chunk, such as [DONE], and fail if it
                           never comes
      --skip-invalid       report a bad chunk on standard error, and go on
      --max-chunk-bytes N  the limit on one chunk (64 MiB)
      --max-bytes N        the limit on each whole input, after decompression
  -n, --limit N            stop after N chunks

One large JSON document (json-array, or json-entries for an object's members):
      --path A.0.B         the keys and indexes that lead to the rows
      --each-path A.*.B    the same, but * means every element or member
      --siblings           print the values beside the rows, such as a cursor,
                           on standard error as lines of JSON
      --error-path A.B     fail if there is a value here other than null, false,
                           0, "", [] or {}; may be given many times

Events:
      --skip-event NAME    leave out the events of this name, such as ping; may
                           be given many times
      --flush-last-event   print a last event that no blank line follows
      --follow             reconnect whenever the connection drops or ends
      --last-event-id ID   with --follow: the id to resume from
      --max-retries N      with --follow: stop after N tries with no event

Bad connections:
      --retry N            resume a download where it broke, and stop after N
                           retries with no new byte
      --retry-ms N         with --retry or --follow: the first wait (1000)
      --max-retry-ms N     with --retry or --follow: the longest wait (30000)
      --idle-timeout-ms N  fail, or reconnect, after this much silence
  -m, --max-time SECONDS   fail if an input takes longer, retries included

Parts:
      --trust-content-length, --no-trust-content-length
                           whether a part ends at its Content-Length, without
                           waiting for the boundary (by default, only
                           in multipart/x-mixed-replace)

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
      --cacert FILE        trust only the certificates in this PEM file
  -E, --cert FILE[:PASS]   the client's certificate, and its key's password
      --key FILE           its private key, if that is not in the same file
  -k, --insecure           do not check the server's certificate
  Always on, and accepted: -L, --location, -N, --no-buffer, -S, --show-error,
  --fail and --fail-with-body. Proxies: http_proxy, https_proxy and no_proxy.

Other:
      --progress           show progress even if the output is not a file
  -s, --silent             show no progress and no reconnections, only errors
  -h, --help
  -V, --version

Exit status: 0 at the end of the stream, 1 on an error in it, 2 on a mistake in
the arguments.
`;
