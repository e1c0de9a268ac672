package results

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Merge joins runs against one platform. For each requirement, fail prevails
// over inconclusive, that over pass, and that over skipped. Whatever made one
// run partial or strict holds for the whole. The arguments are not changed.
func Merge(docs ...*Document) (*Document, error) {
	if len(docs) == 0 {
		return nil, errors.New("no results to merge")
	}
	merged := &Document{Format: Format}
	index := map[string]int{}
	var runs []*Run
	for _, doc := range docs {
		if doc.Run != nil {
			runs = append(runs, doc.Run)
		}
		for _, r := range doc.Requirements {
			i, seen := index[r.ID]
			if !seen {
				index[r.ID] = len(merged.Requirements)
				merged.Requirements = append(merged.Requirements, r)
				continue
			}
			kept := &merged.Requirements[i]
			if kept.Level != r.Level || kept.Subject != r.Subject {
				return nil, fmt.Errorf("results from different catalogues cannot be merged: %s is a %s on the %s in one and a %s on the %s in another",
					r.ID, kept.Level, kept.Subject, r.Level, r.Subject)
			}
			if slices.Index(verdicts, r.Verdict) > slices.Index(verdicts, kept.Verdict) {
				*kept = r
			}
		}
	}
	if len(runs) == 0 {
		return merged, nil
	}
	var err error
	if merged.Run, err = mergeRuns(runs); err != nil {
		return nil, err
	}
	return merged, nil
}

func mergeRuns(runs []*Run) (*Run, error) {
	first := runs[0]
	merged := &Run{Project: first.Project, Platform: first.Platform, Started: first.Started, Seed: first.Seed}
	var suites, targets, failures []string
	for _, run := range runs {
		// A run of generated sources alone names no platform, and goes with any.
		merged.Platform = cmp.Or(merged.Platform, run.Platform)
		if run.Project != first.Project || run.Platform != "" && run.Platform != merged.Platform {
			return nil, fmt.Errorf("results for platform %q of project %q cannot be merged with those for platform %q of project %q",
				merged.Platform, first.Project, run.Platform, run.Project)
		}
		if run.Started.Before(merged.Started) {
			merged.Started = run.Started
		}
		merged.Seconds += run.Seconds
		merged.Strict = merged.Strict || run.Strict
		merged.Partial = union(merged.Partial, run.Partial...)
		merged.Notes = append(merged.Notes, run.Notes...)
		if run.Seed != first.Seed {
			merged.Notes = union(merged.Notes, fmt.Sprintf("a merged run used seed %d", run.Seed))
		}
		suites, targets, failures = union(suites, run.Suite), union(targets, run.Target), union(failures, run.Error)
		for name, value := range run.Allowances {
			merged.allow(name, value)
		}
	}
	merged.Suite = strings.Join(suites, ", ")
	merged.Target = strings.Join(targets, "; ")
	merged.Error = strings.Join(failures, "\n")
	return merged, nil
}

// allow keeps the longer allowance, since a pass may have needed it.
func (r *Run) allow(name, value string) {
	if r.Allowances == nil {
		r.Allowances = map[string]string{}
	}
	kept, err := time.ParseDuration(r.Allowances[name])
	if offered, _ := time.ParseDuration(value); err != nil || offered > kept {
		r.Allowances[name] = value
	}
}

func union(set []string, more ...string) []string {
	for _, s := range more {
		if s != "" && !slices.Contains(set, s) {
			set = append(set, s)
		}
	}
	return set
}
