package specs_test

import (
	"testing"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/specs"
)

func TestReference(t *testing.T) {
	reference, err := inprocess.New(builtin.API())
	if err != nil {
		t.Fatal(err)
	}
	specs.Test(t, reference, specs.Options{Strict: true})
}
