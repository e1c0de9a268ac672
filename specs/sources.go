package specs

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/judge/toolchain"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// witnessed runs the plan's specs on sources, and gives their outcomes at their places in it, with notes
// for the run. They come before the platform is opened, so that compiling disturbs no timing.
func witnessed(ctx context.Context, offer target.Description, plan []bench.Spec, progress func(done, total int, title string),
	ended func(bench.Spec, bench.Outcome),
) (outcomes []bench.Outcome, notes []string, err error) {
	var tree *toolchain.Tree
	missing := ""
	if offer.Sources != nil {
		if tree, err = toolchain.Open(ctx, offer.Project, *offer.Sources); err != nil {
			return nil, nil, err
		}
		defer tree.Close()
		missing, notes = toolchain.Missing(tree.Language), tree.Notes()
	}
	outcomes = make([]bench.Outcome, len(plan))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var turn sync.Mutex
	done := 0
	for i, s := range plan {
		switch {
		case s.Witness == nil:
		case tree == nil:
			outcomes[i] = skipped(results.Unjudged(results.Binding))
		case !applies(s, offer):
			outcomes[i] = bench.NotApplicable(fmt.Sprintf("it judges %s sources, and these are in %s", toolchain.Name(s.Language), toolchain.Name(tree.Language)))
		case missing != "":
			outcomes[i] = bench.NotRun(results.NeedsCompiler, missing)
		default:
			group.Go(func() error {
				turn.Lock()
				progress(done, len(plan), s.Clause+" "+s.Title)
				done++
				turn.Unlock()
				if outcomes[i] = s.Witness(tree); outcomes[i].Remedy == results.NeedsKit && offer.Slice == nil && lacksOnlyOptions(offer.Project) {
					outcomes[i] = bench.NotApplicable(outcomes[i].Reason + ", as the kit was written without an optional feature")
				}
				turn.Lock()
				defer turn.Unlock()
				ended(s, outcomes[i])
				return nil
			})
		}
	}
	return outcomes, notes, group.Wait()
}

// lacksOnlyOptions reports whether a project is the kit, less one or more optional features.
func lacksOnlyOptions(project *model.Project) bool {
	lacked := slices.DeleteFunc(probes.Features(), func(f probes.Feature) bool {
		return len(f.Components) == 0 || probes.Find(project, f.Components[0]) != nil
	})
	return len(lacked) > 0 && !slices.ContainsFunc(lacked, func(f probes.Feature) bool { return !f.Optional })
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
