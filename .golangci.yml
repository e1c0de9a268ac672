version: "2"

run:
  timeout: 15m

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - forbidigo
    - gocritic
    - misspell
    - nolintlint
    - revive
    - unconvert
  settings:
    # The order of imports. A group of internal/ imports only those after it:
    # command, selftest, judge, report, results, host, codegen, text. Tests are freer.
    depguard:
      rules:
        selftest:
          files: ["${base-path}/internal/selftest/**", "!$test"]
          deny:
            - &command {pkg: ecoaconf/internal/command, desc: a group imports only those below it}
        judge:
          files: ["${base-path}/internal/judge/**", "!$test"]
          deny:
            - *command
            - &selftest {pkg: ecoaconf/internal/selftest, desc: a group imports only those below it}
        report:
          files: ["${base-path}/internal/report/**", "!$test"]
          deny:
            - *command
            - *selftest
            - &judge {pkg: ecoaconf/internal/judge, desc: a group imports only those below it}
        results:
          files: ["${base-path}/internal/results/**", "!$test"]
          deny:
            - *command
            - *selftest
            - *judge
            - &report {pkg: ecoaconf/internal/report, desc: a group imports only those below it}
        host:
          files: ["${base-path}/internal/host/**", "!$test"]
          deny:
            - *command
            - *selftest
            - *judge
            - *report
            - &results {pkg: ecoaconf/internal/results, desc: a group imports only those below it}
        codegen:
          files: ["${base-path}/internal/codegen/**", "!$test"]
          deny:
            - *command
            - *selftest
            - *judge
            - *report
            - *results
            - &host {pkg: ecoaconf/internal/host, desc: a group imports only those below it}
        text:
          files: ["${base-path}/internal/text/**", "!$test"]
          deny:
            - *command
            - *selftest
            - *judge
            - *report
            - *results
            - *host
            - &codegen {pkg: ecoaconf/internal/codegen, desc: a group imports only those below it}
        product:
          files: ["$all", "!${base-path}/internal/dev/**", "!$test"]
          deny:
            - {pkg: ecoaconf/internal/dev, desc: it is for tests and releases}
        reference:
          files: ["${base-path}/reference/**", "!$test"]
          deny:
            - {pkg: ecoaconf/specs, desc: the platform knows nothing of what judges it}
            - {pkg: ecoaconf/probes, desc: the platform knows nothing of what judges it}
            - *command
            - *selftest
            - *judge
            - *report
            - *results
            - *host
        suite:
          files: ["${base-path}/specs/**", "!$test"]
          deny:
            - *command
            - {pkg: ecoaconf/internal/selftest, desc: a spec knows nothing of the seeded faults}
        specs:
          files: ["${base-path}/specs/part*/**", "!$test"]
          deny:
            - {pkg: ecoaconf/reference$, desc: a spec reaches a platform through its target alone}
            - {pkg: ecoaconf/internal/host, desc: a spec reaches a platform through its target alone}
    # In specs/part* alone: see the exclusions.
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^gomega\.(Ω|(Expect|Eventually|Consistently)(WithOffset)?)$
          pkg: ^github\.com/onsi/gomega$
          msg: assert through the spec's t, which records the evidence and waits on the target's clock
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTicker|NewTimer)$
          pkg: ^time$
          msg: the target's clock may be virtual, so tell the time and wait through the spec's t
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
      - linters: [forbidigo]
        path-except: ^specs/part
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
