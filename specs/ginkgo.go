package specs

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/onsi/ginkgo/v2"
	"github.com/onsi/ginkgo/v2/types"

	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/target"
)

// Suite is the specs as a part of a caller's Ginkgo suite.
type Suite struct {
	// Name is the text of their container. It tells their results from those of another Suite.
	Name string
	// Target is called just before the first spec runs, and so not at all in a dry run.
	Target func() (target.Target, error)
	// Parallel says that each call of Target gives a platform of its own, so that the processes of
	// "ginkgo -p" may share the specs. Without it one process runs them all.
	Parallel bool
	Options  Options
}

// Describe registers the specs by part and clause, each labelled with its requirements' IDs, parts and levels.
// Call it at the top level, or in a container that is not Ordered.
func Describe(s Suite) Suite {
	ginkgo.Describe(s.Name, func() {
		if err := s.Options.Check(); err != nil {
			ginkgo.It("has options that make sense", func() { ginkgo.Fail(err.Error()) })
			return
		}
		for _, shard := range s.shards() {
			s.Options.Shard = shard
			ginkgo.Describe("", ginkgo.Ordered, ginkgo.ContinueOnFailure, (&ginkgoRun{Suite: s, told: map[string]results.Verdict{}}).register)
		}
	})
	return s
}

// shards gives one for each process. A filtered run stays whole, since a message in one shard may decide
// a requirement of another, and Ginkgo does not tell a process what it filtered out of the others.
func (s Suite) shards() (shards []Shard) {
	c, _ := ginkgo.GinkgoConfiguration()
	filtered := c.LabelFilter != "" || len(slices.Concat(c.FocusStrings, c.SkipStrings, c.FocusFiles, c.SkipFiles)) > 0
	if !s.Parallel || filtered || s.Options.Shard != (Shard{}) || s.Options.Capture != nil {
		return []Shard{s.Options.Shard}
	}
	of := min(c.ParallelTotal, maxShards)
	for n := range of {
		shards = append(shards, Shard{n + 1, of})
	}
	return shards
}

// Results gives the results of all processes, from the report that ginkgo.ReportAfterSuite hands over.
// If no spec ran, every requirement is skipped.
func (s Suite) Results(report ginkgo.Report) (*Results, error) {
	var files []results.File
	for _, spec := range report.SpecReports {
		for _, entry := range spec.ReportEntries {
			if entry.Name != s.entry() {
				continue
			}
			doc, err := unpack(entry.StringRepresentation())
			if err != nil {
				return nil, fmt.Errorf("the results of process %d: %w", spec.ParallelProcess, err)
			}
			files = append(files, results.File{Name: fmt.Sprint("process ", spec.ParallelProcess), Document: doc})
		}
	}
	if len(files) == 0 {
		doc := catalog.Document()
		doc.Run = &results.Run{Partial: []string{"no spec ran"}}
		for i := range doc.Requirements {
			doc.Requirements[i].Skip(results.FilteredOut)
		}
		files = append(files, results.File{Document: doc})
	}
	return results.MergeFiles(files...)
}

// entry names the report entries that carry results from process to process.
func (s Suite) entry() string { return "ecoaconf results: " + s.Name }

// pack keeps an entry small, since Ginkgo copies it into its JUnit report.
func pack(doc *Results) (string, error) {
	var data bytes.Buffer
	w := gzip.NewWriter(&data)
	err := errors.Join(json.NewEncoder(w).Encode(doc), w.Close())
	return base64.StdEncoding.EncodeToString(data.Bytes()), err
}

func unpack(text string) (*Results, error) {
	r, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, strings.NewReader(text)))
	if err != nil {
		return nil, err
	}
	doc := &Results{}
	return doc, json.NewDecoder(r).Decode(doc)
}

// ginkgoRun is a run that Ginkgo drives, spec by spec.
type ginkgoRun struct {
	Suite
	busy   sync.Mutex // on a signal Ginkgo may walk away from a spec
	run    *run
	err    error // why there is no run
	cancel context.CancelFunc
	told   map[string]results.Verdict
}

// register keeps the order of the plan, so a clause appears once for each phase in which it has specs.
func (g *ginkgoRun) register() {
	plan, _ := g.Options.plan()
	for i, s := range plan {
		part, clause, _ := strings.Cut(s.Clause, "-")
		ginkgo.Describe("Part "+part[1:], func() {
			ginkgo.Describe(clause, func() {
				ginkgo.It(s.Title, labels(s), types.CodeLocation{FileName: s.File, LineNumber: s.Line}, func(ctx ginkgo.SpecContext) { g.play(ctx, i) })
			})
		})
	}
	// A report node runs, and can fail its spec, even when that is filtered out or the suite is cut short.
	ginkgo.Describe("the whole run", func() {
		ginkgo.It("shows nothing wrong in hindsight", func() {
			if g.run == nil {
				ginkgo.Skip("no spec ran")
			}
		})
		ginkgo.ReportAfterEach(func(ginkgo.SpecReport) { g.finish() })
	})
}

func labels(s bench.Spec) (labels ginkgo.Labels) {
	for _, id := range s.Requirements {
		r, _ := catalog.Find(id)
		labels = append(labels, id, fmt.Sprint("P", r.Part()), string(r.Level))
	}
	slices.Sort(labels)
	return slices.Compact(labels)
}

func (g *ginkgoRun) begin() (*run, error) {
	t, err := g.Target()
	if err != nil {
		return nil, err
	}
	var ctx context.Context
	ctx, g.cancel = context.WithCancel(context.Background())
	return begin(ctx, t, g.Options)
}

func (g *ginkgoRun) play(ctx context.Context, i int) {
	g.busy.Lock()
	defer g.busy.Unlock()
	if g.run == nil && g.err == nil {
		g.run, g.err = g.begin()
	}
	if g.err != nil {
		ginkgo.Fail(g.err.Error())
	}
	defer context.AfterFunc(ctx, g.cancel)()
	// --flake-attempts must not turn a failure into a pass.
	o := g.run.outcomes[i]
	if filteredOut(o) {
		o = g.run.play(i)
	}
	if o.Verdict == results.Pass {
		return
	}
	decides := false
	for _, id := range g.run.specs[i].Requirements {
		r, _ := catalog.Find(id)
		decides = decides || g.Options.selects(id) && (g.Options.Strict || r.Level == catalog.Shall)
		if o.Verdict != results.Skipped && g.told[id] != results.Fail {
			g.told[id] = o.Verdict
		}
	}
	if decides && o.Verdict != results.Skipped {
		ginkgo.Fail(inWords(o.Verdict, o.Reason, o.Failure))
	}
	ginkgo.Skip(inWords(o.Verdict, o.Reason, o.Failure))
}

// finish hands on the results, and fails on all that is wrong in them and that no spec has told.
func (g *ginkgoRun) finish() {
	g.busy.Lock()
	defer g.busy.Unlock()
	if g.run == nil {
		return
	}
	defer g.cancel()
	doc := g.run.finish()
	packed, err := pack(doc)
	if err != nil {
		ginkgo.Fail(err.Error())
	}
	ginkgo.AddReportEntry(g.entry(), packed, ginkgo.ReportEntryVisibilityNever)
	if untold := complaints(doc, g.told); len(untold) > 0 {
		ginkgo.Fail(strings.Join(untold, "\n"))
	}
}
