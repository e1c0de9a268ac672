package results

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// mergeRuns gives nil where no file describes its run.
func mergeRuns(files []File) (*Run, error) {
	files = slices.DeleteFunc(slices.Clone(files), func(f File) bool { return f.Run == nil })
	if len(files) == 0 {
		return nil, nil
	}
	first := files[0].Run
	merged := &Run{Project: first.Project, Seed: first.Seed}
	if err := merged.addSources(files); err != nil {
		return nil, err
	}
	var suites, failures, captures []string
	for _, f := range files {
		if merged.add(f.Run); f.Run.Project != first.Project {
			merged.Project = theKit // no other project may go by two names
		}
		suites, captures = append(suites, strings.Split(f.Run.Suite, ", ")...), append(captures, f.Run.Capture)
		if from, _ := merged.origin(f.Run); from != "" && f.Run.Error != "" {
			failures = append(failures, from+": "+f.Run.Error)
		} else {
			failures = append(failures, f.Run.Error)
		}
	}
	for _, f := range files {
		if merged.Product != "" && f.Run.Product == "" {
			merged.Notes = append(merged.Notes, fmt.Sprintf("%s names no product, and is taken to be of %s", f.Name, merged.Tested()))
		}
	}
	var targets, languages, digests []string
	for _, s := range merged.Runs {
		targets, languages, digests = append(targets, s.Target), append(languages, s.Language), append(digests, s.ProjectDigest)
	}
	merged.Suite = strings.Join(union(nil, suites...), ", ")
	merged.Target = strings.Join(union(nil, targets...), "; ")
	merged.Language = strings.Join(union(nil, languages...), ", ")
	merged.Error = strings.Join(union(nil, failures...), "\n")
	merged.ProjectDigest, merged.Capture = sole(digests), sole(captures)
	merged.Partial, merged.Notes = union(nil, merged.Partial...), union(nil, merged.Notes...)
	if len(merged.Runs) == 1 && !merged.allShards() {
		merged.Shards = merged.Runs[0].Shards
	}
	return merged, nil
}

// sole is the one text among values, or empty where they differ.
func sole(values []string) string {
	if set := union(nil, values...); len(set) == 1 {
		return set[0]
	}
	return ""
}

func (r *Run) add(part *Run) {
	r.Vendor, r.Product, r.Version = cmp.Or(r.Vendor, part.Vendor), cmp.Or(r.Product, part.Product), cmp.Or(r.Version, part.Version)
	r.Platform, r.CatalogueDigest = cmp.Or(r.Platform, part.Platform), cmp.Or(r.CatalogueDigest, part.CatalogueDigest)
	if r.Started.IsZero() || !part.Started.IsZero() && part.Started.Before(r.Started) {
		r.Started = part.Started
	}
	r.Kit = r.Kit || part.ofKit()
	r.Seconds += part.Seconds
	r.Cover(part.Subjects...)
	r.Incomplete, r.ProjectErrors = r.Incomplete || part.Incomplete, max(r.ProjectErrors, part.ProjectErrors)
	r.Strict = r.Strict || part.Strict
	r.Partial, r.Notes = append(r.Partial, part.Partial...), append(r.Notes, part.Notes...)
	if part.Seed != r.Seed {
		r.Notes = append(r.Notes, fmt.Sprintf("a merged run used seed %d", part.Seed))
	}
	for name, value := range part.Allowances {
		r.allow(name, value)
	}
	for name, offered := range part.Features {
		if r.Features == nil {
			r.Features = map[string]bool{}
		}
		before, known := r.Features[name]
		r.Features[name] = offered && (before || !known)
	}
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

// addSources counts the shards of each run apart, so that no language makes up for another.
func (r *Run) addSources(files []File) error {
	type shard struct{ run, number int }
	index, holder, said := map[series]int{}, map[shard]string{}, claims{}
	for _, f := range files {
		for _, s := range f.Run.Sources() {
			i, seen := index[s.series()]
			if !seen {
				i, index[s.series()] = len(r.Runs), len(r.Runs)
				r.Runs = append(r.Runs, s)
				r.Runs[i].Shards = nil
			}
			kept := &r.Runs[i]
			kept.ProjectDigest, kept.Binding = cmp.Or(kept.ProjectDigest, s.ProjectDigest), kept.Binding || s.Binding
			if s.Shards == nil {
				continue
			}
			if err := said.agree(f.Name, "number of shards of "+kept.Name(), strconv.Itoa(s.Shards.Of)); err != nil {
				return err
			}
			kept.Shards = cmp.Or(kept.Shards, &Shards{Of: s.Shards.Of})
			for _, n := range s.Shards.Have {
				if other, twice := holder[shard{i, n}]; twice {
					r.Notes = append(r.Notes, fmt.Sprintf("shard %d of %d is in both %s and %s: the worse verdicts stand", n, s.Shards.Of, other, f.Name))
					continue
				}
				holder[shard{i, n}], kept.Shards.Have = f.Name, append(kept.Shards.Have, n)
			}
		}
	}
	for _, s := range r.Runs {
		if s.Shards != nil {
			slices.Sort(s.Shards.Have)
		}
	}
	return nil
}
