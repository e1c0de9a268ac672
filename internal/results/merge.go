package results

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// File is a document with the name that messages give it.
type File struct {
	Name string
	*Document
}

// noShard is the reason of a row that every shard left to the others.
const noShard = "no shard decided it: run every shard with the same options"

// MergeFiles joins runs against one platform. For each requirement, fail prevails
// over inconclusive, that over pass, and that over skipped. One strict run
// makes the whole strict. The arguments are not changed.
func MergeFiles(files ...File) (*Document, error) {
	if len(files) == 0 {
		return nil, errors.New("no results to merge")
	}
	if len(files) == 1 {
		return files[0].copy(), nil
	}
	if err := oneTarget(files); err != nil {
		return nil, err
	}
	run, err := mergeRuns(files)
	if err != nil {
		return nil, err
	}
	merged := &Document{Format: Format, Run: run}
	if err := merged.addRows(files); err != nil {
		return nil, err
	}
	if run.allShards() {
		for i := range merged.Requirements {
			if r := &merged.Requirements[i]; r.leftToAnotherShard() {
				r.Decide(Inconclusive, noShard)
			}
		}
	}
	merged.Conclude()
	return merged, nil
}

func (d *Document) copy() *Document {
	doc := &Document{Format: Format, Requirements: slices.Clone(d.Requirements)}
	if d.Run != nil {
		run := *d.Run
		doc.Run = &run
	}
	doc.Conclude()
	return doc
}

func (d *Document) addRows(files []File) error {
	var ids []string
	offers := map[string][]offer{}
	for _, f := range files {
		from, capture := d.Run.origin(f.Run)
		for _, r := range f.Requirements {
			if r.Verdict != Skipped {
				r.From = cmp.Or(r.From, from)
			}
			if len(r.Exchange) > 0 {
				r.Capture = cmp.Or(r.Capture, capture)
			}
			if earlier := offers[r.ID]; earlier == nil {
				ids = append(ids, r.ID)
			} else if first := earlier[0]; first.Level != r.Level || first.Subject != r.Subject {
				return fmt.Errorf("%s and %s cannot be merged: their catalogues differ, for %.40s is a %s on the %s in one and a %s on the %s in the other",
					first.file.Name, f.Name, r.ID, first.Level, first.Subject, r.Level, r.Subject)
			}
			offers[r.ID] = append(offers[r.ID], offer{r, f})
		}
	}
	for _, id := range ids {
		d.Requirements = append(d.Requirements, choose(offers[id]))
	}
	return nil
}

// origin gives what the rows of a part must carry, because the merged run no longer says it.
func (r *Run) origin(part *Run) (from, capture string) {
	if part == nil {
		return "", ""
	}
	if sources := part.Sources(); len(sources) == 1 && len(r.Runs) > 1 {
		from = sources[0].Name()
	}
	if part.Capture != r.Capture {
		capture = part.Capture
	}
	return from, capture
}

// union adds to set the texts that it lacks, in order.
func union(set []string, more ...string) []string {
	has := make(map[string]bool, len(set))
	for _, s := range set {
		has[s] = true
	}
	for _, s := range more {
		if s != "" && !has[s] {
			set, has[s] = append(set, s), true
		}
	}
	return set
}
