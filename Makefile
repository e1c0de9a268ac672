# Each target first installs what it misses: see .ci/with.
WITH := bash .ci/with
LDFLAGS := $(if $(VERSION),-ldflags '-X ecoaconf/internal/host/version.stamped=$(VERSION)')

.PHONY: run build test conformance api pins generated mutation benchmarks bench soak fuzz dist

# The suite against the reference. ARGS are passed on: make run ARGS=--verbose
run: build
	bin/ecoaconf run $(ARGS)

build:
	@$(WITH) build go build $(LDFLAGS) -o bin/ecoaconf ./cmd/ecoaconf

test: build
	@$(WITH) test bash .ci/check

conformance: build
	bin/ecoaconf report --format conformance > bin/CONFORMANCE.md
	mv bin/CONFORMANCE.md CONFORMANCE.md

# At a release, records the exported API that "make test" then holds later changes to: make api VERSION=1.2.0
api:
	$(if $(VERSION),,$(error name the release: make api VERSION=1.2.0))
	@$(WITH) build go run ./internal/dev/api -record $(VERSION)

# What else each seeded fault fails or blocks. ARGS pin only some anew: make pins ARGS="--only P6"
pins: build
	@$(WITH) test bin/ecoaconf selftest --write-pins internal/selftest/pins.txt $(ARGS)

# All that follows from the catalogue, the specs and the seeded faults. ARGS are those of pins.
generated: conformance pins

# What the suite makes of mechanical mutants of the reference: see docs/selftest.md. make mutation ARGS="queue.go data.go"
mutation:
	@$(WITH) build go build -o bin/mutation ./internal/selftest/mutation
	@$(WITH) build bin/mutation $(ARGS)

# The performance targets: see docs/performance.md.
benchmarks:
	@$(WITH) benchmarks bash .ci/benchmarks

bench: benchmarks

# The tests of endurance, and all that "make test" only samples, at their full size.
soak:
	@$(WITH) test env ECOACONF_SOAK=1 go test -p 1 -timeout 4h -run '^TestSoak' ./...
	@$(WITH) test env ECOACONF_SOAK=1 go test -p 1 -timeout 4h -skip '^TestSoak' ./cmd/... ./probes/... ./internal/command/kit ./internal/selftest/faults
	@$(WITH) test go run ./cmd/ecoaconf selftest --cascades

# Each fuzz target in turn, for FUZZTIME.
fuzz:
	@$(WITH) build bash .ci/fuzz $(FUZZTIME)

dist:
	@$(WITH) dist go run ./internal/dev/dist $(if $(VERSION),-version $(VERSION)) -out bin/dist
