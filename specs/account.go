package specs

import (
	"fmt"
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

// account says what the run tested, and how.
func (r *run) account(early bool) *results.Run {
	b, o, who := r.bench, r.Options, r.Identity
	allowed := b.Offer.Allowances
	run := &results.Run{
		Suite: version.String(), Started: r.started.UTC().Truncate(time.Second), Seconds: time.Since(r.started).Round(time.Millisecond).Seconds(),
		Target: b.Offer.Name, Project: b.Project.Name, Platform: b.Offer.Platform, Seed: o.Seed, Strict: o.Strict, Notes: slices.Clone(b.Notes()),
		Vendor: who.Vendor, Product: who.Product, Version: who.Version, Language: who.Language, Kit: who.Kit, Capture: o.CaptureFile, ProjectErrors: o.ProjectErrors,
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
	if o.JudgeProject != nil {
		run.Cover(results.Project)
	}
	if o.Shard.Of > 1 {
		run.Shards = &results.Shards{Have: []int{o.Shard.Number}, Of: o.Shard.Of}
	}
	if len(o.Only) > 0 {
		run.Partial = append(run.Partial, "only "+strings.Join(o.Only, ", "))
	}
	if len(o.Skip) > 0 {
		run.Partial = append(run.Partial, "skipped "+strings.Join(o.Skip, ", "))
	}
	if r.begun < len(r.own) {
		run.Partial = append(run.Partial, fmt.Sprintf("Ginkgo ran %d of %d specs", r.begun, len(r.own)))
	}
	if err := b.Err(); err != nil {
		run.Error = err.Error()
	}
	r.noteSources(run)
	run.Notes = append(run.Notes, r.scenarioNotes()...)
	if early {
		run.Incomplete, run.Partial = true, append(run.Partial, "the run ended before it had listened for late messages")
	}
	if err := r.flush(); err != nil {
		run.Notes = append(run.Notes, "the capture is not whole: "+err.Error())
	}
	if o.Notes != nil {
		run.Notes = append(run.Notes, o.Notes(run.Error != "")...)
	}
	return run
}

// noteSources keeps a run that was given sources, but could not compile them, from looking whole.
func (r *run) noteSources(run *results.Run) {
	run.Notes = append(run.Notes, r.notes...)
	switch {
	case !slices.ContainsFunc(r.outcomes, func(o bench.Outcome) bool { return o.Remedy == results.NeedsCompiler }), r.noCompiler == "":
	case r.bench.Offer.HasPlatform():
		run.Partial = append(run.Partial, "the sources were not judged: "+r.noCompiler)
	default:
		run.Error = "the sources were not judged: " + r.noCompiler
	}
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
