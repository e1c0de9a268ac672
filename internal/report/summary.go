package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/internal/results"
)

// What the formats say alike. The texts here are not yet escaped.

const (
	maxSkipReasons = 6
	maxIDs         = 12
)

type field struct{ name, value string }

func filled(fields ...field) []field {
	return slices.DeleteFunc(fields, func(f field) bool { return f.value == "" })
}

// tested says what was tested, and how.
func tested(doc *results.Document) []field {
	run := doc.Run
	if run == nil {
		return nil
	}
	var suite, when string
	if run.Suite != "" {
		suite = fmt.Sprintf("ecoaconf %s, seed %d", run.Suite, run.Seed)
	}
	if !run.Started.IsZero() {
		when = fmt.Sprintf("%s, %.1f s", run.Started.UTC().Format("2006-01-02 15:04:05 UTC"), run.Seconds)
	}
	var allowances []string
	for _, name := range slices.Sorted(maps.Keys(run.Allowances)) {
		allowances = append(allowances, name+" "+run.Allowances[name])
	}
	var strict string
	if run.Strict {
		strict = "every level decides the verdict"
	}
	return filled(field{"Vendor", run.Vendor}, field{"Product", run.Product}, field{"Version", run.Version},
		field{"Target", run.Target}, field{"Project", run.Project}, field{"Platform", run.Platform},
		field{"Language", run.Language}, field{"Features", features(run)}, field{"Slices", slicesOf(run)}, field{"Shards", bySource(run, shardsOf)},
		field{"Suite", suite}, field{"Catalogue", run.CatalogueDigest}, field{"XML", bySource(run, digestOf)},
		field{"Run", when}, field{"Allowances", strings.Join(allowances, ", ")}, field{"Capture", run.Capture}, field{"Strict", strict})
}

// features names only those that are lacking, since there are dozens.
func features(run *results.Run) string {
	all := len(run.Features)
	lacked := slices.DeleteFunc(slices.Sorted(maps.Keys(run.Features)), func(name string) bool { return run.Features[name] })
	switch {
	case all == 0:
		return ""
	case len(lacked) == 0:
		return fmt.Sprintf("all %d offered", all)
	}
	return fmt.Sprintf("%d of %d offered; lacks %s", all-len(lacked), all, strings.Join(lacked, ", "))
}

// bySource gives a line for each run of a merge, unless all say the same.
func bySource(run *results.Run, fact func(results.Source) string) string {
	sources := run.Sources()
	if !slices.ContainsFunc(sources, func(s results.Source) bool { return fact(s) != fact(sources[0]) }) {
		return fact(sources[0])
	}
	var facts []string
	for _, s := range sources {
		if fact(s) != "" {
			facts = append(facts, s.Name()+": "+fact(s))
		}
	}
	return strings.Join(facts, "\n")
}

func digestOf(s results.Source) string { return s.ProjectDigest }

func slicesOf(run *results.Run) string {
	runs, held := run.SlicesHeld()
	lines := make([]string, len(runs))
	for i, s := range runs {
		if lines[i] = held[i].Called("slice"); len(runs) > 1 {
			lines[i] = s.Name() + ": " + lines[i]
		}
	}
	return strings.Join(lines, "\n")
}

func shardsOf(s results.Source) string {
	if s.Shards == nil {
		return ""
	}
	return s.Shards.String()
}

// evidence is what was sent, allowed and seen.
func evidence(r results.Requirement) []field {
	if r.Failure == nil {
		return nil
	}
	return filled(field{"Sent", r.Failure.Sent}, field{"Allowed", r.Failure.Allowed}, field{"Came", r.Failure.Came})
}

// level also says when a fail does not decide the exit code.
func level(doc *results.Document, r results.Requirement) string {
	if doc.Decides(r) {
		return r.Level
	}
	return r.Level + "; decides only with --strict"
}

func withVerdict(doc *results.Document, verdict results.Verdict) []results.Requirement {
	return slices.DeleteFunc(results.Sorted(doc.Requirements), func(r results.Requirement) bool {
		return cmp.Or(r.Verdict, results.Inconclusive) != verdict // as the totals count it
	})
}

type reasonGroup struct {
	reason string
	ids    []string
}

// reasonOf starts a skip's reason with its cause.
func reasonOf(r results.Requirement) string {
	reason := cmp.Or(r.Reason, "no reason recorded")
	if r.Cause != "" {
		return "[" + string(r.Cause) + "] " + reason
	}
	return reason
}

// byReason groups rows, the commonest reason first.
func byReason(rows []results.Requirement) []reasonGroup {
	var groups []reasonGroup
	index := map[string]int{}
	for _, r := range rows {
		reason := reasonOf(r)
		if r.From != "" {
			reason += " [from " + provenance(r) + "]"
		}
		if _, seen := index[reason]; !seen {
			index[reason] = len(groups)
			groups = append(groups, reasonGroup{reason: reason})
		}
		groups[index[reason]].ids = append(groups[index[reason]].ids, r.ID)
	}
	slices.SortStableFunc(groups, func(a, b reasonGroup) int { return len(b.ids) - len(a.ids) })
	return groups
}

func (g reasonGroup) idList(all bool) string {
	if all || len(g.ids) <= maxIDs {
		return strings.Join(g.ids, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(g.ids[:maxIDs], ", "), len(g.ids)-maxIDs)
}

// skips keeps the reasons for skipping to a few lines.
func skips(doc *results.Document, all bool) []reasonGroup {
	groups := byReason(withVerdict(doc, results.Skipped))
	if all || len(groups) <= maxSkipReasons+1 {
		return groups
	}
	rest := reasonGroup{reason: fmt.Sprintf("for %d other reasons, which --verbose shows", len(groups)-maxSkipReasons)}
	for _, g := range groups[maxSkipReasons:] {
		rest.ids = append(rest.ids, g.ids...)
	}
	return append(groups[:maxSkipReasons], rest)
}

var totalsHeader = []string{"Clause", "Title", "Pass", "Fail", "Inconclusive", "Skipped"}

func totalsRow(name, title string, c results.Counts) []string {
	row := []string{name, title}
	for _, n := range []int{c.Pass, c.Fail, c.Inconclusive, c.Skipped} {
		if n == 0 {
			row = append(row, "")
		} else {
			row = append(row, strconv.Itoa(n))
		}
	}
	return row
}

var partTitles = map[int]string{
	3: "Mechanisms", 4: "Software Interface", 6: "ECOA Logical Interface",
	9: "C++ Language Binding", 10: "Ada Language Binding",
}

func partName(part int) string {
	if title, ok := partTitles[part]; ok {
		return fmt.Sprintf("Part %d, %s", part, title)
	}
	return fmt.Sprintf("Part %d", part)
}

func totalsHeading(subject string, part int) string {
	return fmt.Sprintf("%s: requirements on the %s", partName(part), subject)
}

func counted(c results.Counts) string {
	return fmt.Sprintf("%d passed, %d failed, %d inconclusive, %d skipped", c.Pass, c.Fail, c.Inconclusive, c.Skipped)
}
