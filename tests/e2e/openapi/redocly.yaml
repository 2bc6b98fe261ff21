extends:
  - recommended
rules:
  # The sample has no sign-in, and these are about prose that its author may add.
  security-defined: off
  operation-summary: off
  operation-operationId: off
  operation-4xx-response: off
  info-license: off
  tag-description: off
  # ASP.NET Core writes the server's address itself.
  no-server-example.com: off
  no-server-trailing-slash: off
