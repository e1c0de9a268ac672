package specs

import (
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/results"
	"ecoaconf/probes"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
)

// account says what a finished run tested, and how.
func account(b *bench.Bench, o Options, started time.Time) *results.Run {
	allowed := b.Offer.Allowances
	run := &results.Run{
		Suite: version.String(), Started: started.UTC().Truncate(time.Second), Seconds: time.Since(started).Round(time.Millisecond).Seconds(),
		Target: b.Offer.Name, Project: b.Project.Name, Platform: b.Offer.Platform, Seed: o.Seed, Strict: o.Strict, Notes: b.Notes(),
		CatalogueDigest: catalog.Digest(), ProjectDigest: b.Project.Digest(),
		Allowances: map[string]string{"answer": allowed.Answer.String(), "quiet": allowed.Quiet.String(), "start": allowed.Start.String(), "lateness": allowed.Lateness.String()},
	}
	if s := b.Offer.Slice; s != nil {
		elsewhere := slices.DeleteFunc(slices.Clone(s.Elsewhere), func(f string) bool { return !probing.Elsewhere(b, f) })
		run.Slice = &results.Slice{Number: s.Number, Of: s.Of, Elsewhere: elsewhere}
	}
	if allowed.PeerTimeout != 0 {
		run.Allowances["peerTimeout"] = allowed.PeerTimeout.String()
	}
	if b.Platform != nil {
		run.Cover(results.Platform)
		noteFeatures(run, b)
	}
	if b.Offer.Sources != nil {
		run.Cover(results.Binding)
	}
	if len(o.Only) > 0 {
		run.Partial = append(run.Partial, "only "+strings.Join(o.Only, ", "))
	}
	if len(o.Skip) > 0 {
		run.Partial = append(run.Partial, "skipped "+strings.Join(o.Skip, ", "))
	}
	if err := b.Err(); err != nil {
		run.Error = err.Error()
	}
	return run
}

func noteFeatures(run *results.Run, b *bench.Bench) {
	lacked := probing.Lacked(b)
	for _, f := range lacked {
		if f.Optional {
			run.Notes = append(run.Notes, "the target lacks the optional feature "+f.Name)
		} else {
			run.Partial = append(run.Partial, results.LacksMandatory+f.Name)
			run.Incomplete = true
		}
	}
	if b.Companion == nil {
		return
	}
	run.Features = map[string]bool{}
	for _, f := range probes.Features() {
		if !probing.Elsewhere(b, f.Name) {
			run.Features[f.Name] = !slices.ContainsFunc(lacked, func(l probes.Feature) bool { return l.Name == f.Name })
		}
	}
}
