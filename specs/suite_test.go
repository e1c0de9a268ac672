package specs_test

import (
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/onsi/ginkgo/v2"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/specs"
	"ecoaconf/specs/target"
)

// TestMain takes a flag of Ginkgo's to mean that only the Ginkgo suite is wanted.
func TestMain(m *testing.M) {
	flag.Parse()
	flag.Visit(func(f *flag.Flag) {
		if run := flag.Lookup("test.run").Value; strings.HasPrefix(f.Name, "ginkgo.") && run.String() == "" {
			_ = run.Set("^TestReference$") // a string takes any value
		}
	})
	os.Exit(m.Run())
}

var onReference = specs.Suite{
	Name:     "ECOA",
	Target:   func() (target.Target, error) { return inprocess.New(builtin.API()) },
	Parallel: true,
	Options:  specs.Options{Strict: true},
}

func TestReference(t *testing.T) {
	specs.Describe(varied(onReference))
	ginkgo.RunSpecs(t, "The reference platform")
}
