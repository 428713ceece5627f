name: Bug
description: A package gives a wrong result, or does not do what the manual says.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: Do not report a vulnerability here. SECURITY.md says how to report one in private.
  - type: input
    id: versions
    attributes:
      label: Versions
      description: The package, the runtime, and any framework or HTTP client.
      placeholder: "@x/chunked-input 1.0.0, Node 26.1, Fastify 5"
    validations:
      required: true
  - type: textarea
    id: program
    attributes:
      label: A short program that shows it
      description: >-
        For a fault in reading, include the headers and the bytes of the body. `curl --include --no-buffer URL` prints
        both. Remove keys and private data first.
      render: ts
    validations:
      required: true
  - type: textarea
    id: outcome
    attributes:
      label: What happened, and what you expected
      description: If there was an error, give its `code`, `message` and `cause`.
    validations:
      required: true
