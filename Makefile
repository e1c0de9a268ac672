# Each target first installs what it misses: see .ci/with.
WITH := bash .ci/with
LDFLAGS := $(if $(VERSION),-ldflags '-X ecoaconf/internal/version.stamped=$(VERSION)')

.PHONY: run build test conformance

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
