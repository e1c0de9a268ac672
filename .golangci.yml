version: "2"

run:
  timeout: 15m

linters:
  default: standard
  enable:
    - copyloopvar
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
  settings:
    errcheck:
      exclude-functions:
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    misspell:
      locale: UK
      # The spellings of the specification, Go, gcc, JUnit and SARIF.
      ignore-rules: [initialize, initialized, initializes, initializing, initialization, initializer, reinitialize,
        uninitialized, serialize, serialized, serializes, serializing, serialization, deserialize, deserialization,
        synchronized, synchronization, catalog, color, canceled, marshaling, unmarshaling, sanitize, artifact]
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [comments]
    rules:
      - linters: [errcheck]
        text: 'Error return value of `.*\.Close` is not checked'
      - path: ^specs/|_test\.go$
        linters: [revive, staticcheck]
        text: dot.imports

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]
