package specs

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/results"
	"ecoaconf/internal/toolchain"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// witnessed runs the plan's specs on sources, and gives their outcomes at their places in it. They
// come before the platform is opened, so that compiling disturbs no timing.
func witnessed(ctx context.Context, offer target.Description, plan []bench.Spec, progress func(done, total int, title string),
	ended func(bench.Spec, bench.Outcome),
) ([]bench.Outcome, error) {
	var tree *toolchain.Tree
	missing := ""
	if offer.Sources != nil {
		var err error
		if tree, err = toolchain.Open(ctx, offer.Project, *offer.Sources); err != nil {
			return nil, err
		}
		defer tree.Close()
		missing = toolchain.Missing(tree.Language)
	}
	outcomes := make([]bench.Outcome, len(plan))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var turn sync.Mutex
	done := 0
	for i, s := range plan {
		switch {
		case s.Witness == nil:
		case tree == nil:
			outcomes[i] = skipped(results.Unjudged(string(catalog.Binding)))
		case !applies(s, offer):
			outcomes[i] = skipped(fmt.Sprintf("it judges %s sources, and these are in %s", toolchain.Name(s.Language), toolchain.Name(tree.Language)))
		case missing != "":
			outcomes[i] = skipped(missing)
		default:
			group.Go(func() error {
				turn.Lock()
				progress(done, len(plan), s.Clause+" "+s.Title)
				done++
				turn.Unlock()
				outcomes[i] = s.Witness(tree)
				turn.Lock()
				defer turn.Unlock()
				ended(s, outcomes[i])
				return nil
			})
		}
	}
	return outcomes, group.Wait()
}

func skipped(reason string) bench.Outcome {
	return bench.Outcome{Verdict: results.Skipped, Reason: reason}
}

// applies reports whether the target has what a spec judges: a platform, or sources in its language.
func applies(s bench.Spec, offer target.Description) bool {
	if s.Witness == nil {
		return offer.HasPlatform()
	}
	return offer.Sources != nil && offer.Sources.Language == s.Language
}

// noteUnjudgedSources keeps a run that was given sources, but could not compile them, from looking whole.
func noteUnjudgedSources(run *results.Run, offer target.Description, plan []bench.Spec) {
	if !slices.ContainsFunc(plan, func(s bench.Spec) bool { return s.Witness != nil && applies(s, offer) }) {
		return
	}
	switch missing := toolchain.Missing(offer.Sources.Language); {
	case missing == "":
	case offer.HasPlatform():
		run.Partial = append(run.Partial, "the sources were not judged: "+missing)
	default:
		run.Error = "the sources were not judged: " + missing
	}
}
