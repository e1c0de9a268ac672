package results

import (
	"errors"
	"fmt"
	"slices"
)

// Columns sorts files into the columns of a comparison: one for each target, or one for each run
// where all are of one target. The shards or slices of a run always share a column.
func Columns(files ...File) ([]Column, error) {
	runs, err := joinShards(files)
	if err != nil {
		return nil, err
	}
	if len(runs) < 2 {
		return nil, errors.New("a comparison needs the results of two or more runs; the shards of a run count as one")
	}
	if targets := joinTargets(runs); len(targets) > 1 {
		runs = targets
	}
	return named(runs), nil
}

// product is a target's full name. Unlike in a merge, an empty field matches only an empty one.
type product struct {
	vendor, product, version, project string
	reference                         bool
}

func (r *Run) product() product {
	project := r.Project
	if r.ofKit() {
		project = theKit
	}
	return product{r.Vendor, r.Product, r.Version, project, r.isReference()}
}

// continues tells whether the file holds further shards of the run that group holds.
func (f File) continues(group []File) bool {
	next := f.Run.Sources()
	return len(next) == 1 && next[0].Shards != nil && !slices.ContainsFunc(group, func(g File) bool {
		held := g.Run.Sources()
		return len(held) != 1 || held[0].Shards == nil || held[0].Shards.Of != next[0].Shards.Of ||
			held[0].series() != next[0].series() || g.Run.product() != f.Run.product() || g.Run.Platform != f.Run.Platform ||
			len(distinct(held[0].Shards.Have, next[0].Shards.Have)) < len(held[0].Shards.Have)+len(next[0].Shards.Have)
	})
}

// complements tells whether the file holds a further slice of the run that group holds.
func (f File) complements(group []File) bool {
	runs, next := f.Run.SlicesHeld()
	return len(runs) == 1 && !slices.ContainsFunc(group, func(g File) bool {
		others, held := g.Run.SlicesHeld()
		return len(others) != 1 || others[0].series() != runs[0].series() || held[0].Of != next[0].Of || g.Run.product() != f.Run.product() ||
			len(distinct(held[0].Have, next[0].Have)) < len(held[0].Have)+len(next[0].Have)
	})
}

func distinct(a, b []int) []int {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

func joinShards(files []File) ([]File, error) {
	var groups [][]File
	for _, f := range files {
		if i := slices.IndexFunc(groups, func(group []File) bool { return f.continues(group) || f.complements(group) }); i >= 0 {
			groups[i] = append(groups[i], f)
		} else {
			groups = append(groups, []File{f})
		}
	}
	runs := make([]File, len(groups))
	for i, group := range groups {
		doc, err := MergeFiles(group...)
		if err != nil {
			return nil, err
		}
		runs[i] = File{group[0].Name, doc}
	}
	return runs, nil
}

// joinTargets merges only runs that name their product, since every vendor's kit has the same
// project and platform.
func joinTargets(runs []File) []File {
	var targets []File
	for _, run := range runs {
		i := 0
		for i < len(targets) && !targets[i].take(run) {
			i++
		}
		if i == len(targets) {
			targets = append(targets, run)
		}
	}
	return targets
}

// take merges run into f, if they are known to be of one target.
func (f *File) take(run File) bool {
	if f.Run == nil || run.Run == nil {
		return false
	}
	if p := f.Run.product(); p != run.Run.product() || p.product == "" && !p.reference {
		return false
	}
	doc, err := MergeFiles(*f, run)
	if err == nil {
		f.Document = doc
	}
	return err == nil
}

// named adds to a name only what it takes to tell the columns apart.
func named(files []File) []Column {
	columns := make([]Column, len(files))
	for i, f := range files {
		columns[i] = Column{f.Run.Tested(), f.Document}
		if columns[i].Name == "" {
			columns[i].Name = f.Name
		}
	}
	uses, withLanguage := map[string]int{}, map[[2]string]int{}
	language := func(c Column) string {
		if c.Results.Run == nil {
			return ""
		}
		return c.Results.Run.Language
	}
	for _, c := range columns {
		uses[c.Name]++
		withLanguage[[2]string{c.Name, language(c)}]++
	}
	for i, c := range columns {
		switch {
		case uses[c.Name] == 1:
		case language(c) != "" && withLanguage[[2]string{c.Name, language(c)}] == 1:
			columns[i].Name = fmt.Sprintf("%s (%s)", c.Name, language(c))
		default:
			columns[i].Name = fmt.Sprintf("%s (%s)", c.Name, files[i].Name)
		}
	}
	return columns
}

// WorstExitCode is that of a comparison: 1 if any column failed, or else 2 if any is inconclusive.
func WorstExitCode(columns []Column) int {
	worst := ExitOK
	for _, c := range columns {
		code := c.Results.ExitCode()
		if code == ExitFailed {
			return code
		}
		worst = max(worst, code)
	}
	return worst
}
