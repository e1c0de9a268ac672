// Package specs is the conformance suite: specs, a file for each clause, that judge any Target.
// Describe puts them in a Ginkgo suite; Run and Test need none. See docs/library.md.
package specs

import (
	"context"
	"fmt"

	"ecoaconf/internal/results"
	_ "ecoaconf/specs/part10" // registers its specs
	_ "ecoaconf/specs/part3"  // registers its specs
	_ "ecoaconf/specs/part4"  // registers its specs
	_ "ecoaconf/specs/part6"  // registers its specs
	_ "ecoaconf/specs/part9"  // registers its specs
	"ecoaconf/specs/target"
)

// Results is the document that a run produces. Package specs/results names the types in it.
type Results = results.Document

// Requirement is one row of Results.
type Requirement = results.Requirement

// Run judges a target, which it opens and closes. It gives an error only for options or a target
// that make no sense. A target that does not answer, or a context that ends, gives results that say so.
// Runs share nothing, and leave Ginkgo and the process's signals alone.
func Run(ctx context.Context, t target.Target, o Options) (*Results, error) {
	r, err := begin(ctx, t, o)
	if err != nil {
		return nil, err
	}
	r.playAll()
	return r.finish(), nil
}

// T is the part of testing.T that Test uses.
type T interface {
	Fail()
	Errorf(format string, args ...any)
}

// Test is Run for a Go test, which fails on each deciding requirement that fails or is inconclusive.
func Test(t T, platform target.Target, o Options) *Results {
	doc, err := Run(context.Background(), platform, o)
	if err != nil {
		t.Errorf("%v", err)
		return nil
	}
	for _, complaint := range complaints(doc, nil) {
		t.Errorf("%s", complaint)
	}
	return doc
}

// complaints words what fails a test, less the verdicts that it has been told.
func complaints(doc *Results, told map[string]results.Verdict) (all []string) {
	for _, trouble := range []string{doc.Run.Error, doc.ProjectProblem()} {
		if trouble != "" {
			all = append(all, trouble)
		}
	}
	for _, r := range doc.Requirements {
		if (r.Verdict == results.Fail || r.Verdict == results.Inconclusive) && doc.Decides(r) && told[r.ID] != r.Verdict {
			all = append(all, r.ID+": "+inWords(r.Verdict, r.Reason, r.Failure))
		}
	}
	return all
}

func inWords(v results.Verdict, reason string, f *results.Failure) string {
	if v != results.Fail || f == nil {
		return fmt.Sprintf("%s: %s", v, reason)
	}
	return fmt.Sprintf("%s\nsent: %s\nallowed: %s\ncame: %s", v, f.Sent, f.Allowed, f.Came)
}
