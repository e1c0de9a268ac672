package results

import (
	"encoding/hex"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Each defect method gives the place that is wrong, as jsonText.at takes it, and the cause.

// maxOffset keeps the sum of an offset and a length within an int on any machine.
const maxOffset = 1<<30 - 1

var digestForm = regexp.MustCompile(`^sha256:[0-9a-f]+$`)

func (d *Document) defect(count *int) (place, cause string) {
	if count != nil && *count != len(d.Requirements) {
		return "count", fmt.Sprintf("the file is damaged: it was written with %d requirements and holds %d", *count, len(d.Requirements))
	}
	if d.Run != nil {
		if place, cause = d.Run.defect(); cause != "" {
			return "run/" + place, cause
		}
	}
	if i := slices.IndexFunc(d.Requirements, Requirement.leftToAnotherShard); i >= 0 && d.Run.allShards() {
		return fmt.Sprintf("requirements/%d/reason", i),
			fmt.Sprintf(`the file is damaged: %.40q is %s, but "run" names no shard that is missing`, d.Requirements[i].ID, OtherShard.Reason)
	}
	return "", ""
}

func (r *Run) defect() (place, cause string) {
	if i := slices.IndexFunc(r.Subjects, func(s Subject) bool { return !slices.Contains(subjects, s) }); i >= 0 {
		return fmt.Sprintf("subjects/%d", i), fmt.Sprintf("there is no subject %.40q: expected one of platform, project, binding", r.Subjects[i])
	}
	if place, cause = digestDefect("catalogueDigest", r.CatalogueDigest); cause != "" {
		return place, cause
	}
	if place, cause = r.source().defect(); cause != "" {
		return place, cause
	}
	for i, s := range r.Runs {
		if place, cause = s.defect(); cause != "" {
			return fmt.Sprintf("runs/%d/%s", i, place), cause
		}
	}
	return "", ""
}

func digestDefect(name, digest string) (place, cause string) {
	if digest != "" && !digestForm.MatchString(digest) {
		return name, fmt.Sprintf(`%q must be "sha256:" and a hexadecimal hash, found %.80q`, name, digest)
	}
	return "", ""
}

func (s Source) defect() (place, cause string) {
	if err := s.Slice.Check(); err != nil {
		return "slice", err.Error()
	}
	if place, cause = digestDefect("projectDigest", s.ProjectDigest); cause != "" || s.Shards == nil {
		return place, cause
	}
	if s.Shards.Of < 1 {
		return "shards/of", `"of" must be the number of shards, 1 or more`
	}
	if len(s.Shards.Have) == 0 {
		return "shards/have", `"have" must list one or more shards`
	}
	seen := map[int]bool{}
	for i, n := range s.Shards.Have {
		switch {
		case n < 1 || n > s.Shards.Of:
			return fmt.Sprintf("shards/have/%d", i), fmt.Sprintf("there is no shard %d of %d", n, s.Shards.Of)
		case seen[n]:
			return fmt.Sprintf("shards/have/%d", i), fmt.Sprintf("shard %d appears twice", n)
		}
		seen[n] = true
	}
	return "", ""
}

func (r Requirement) defect() (place, cause string) {
	switch {
	case r.ID == "":
		return "id", `a requirement has no "id"`
	case r.Verdict == "":
		return "verdict", fmt.Sprintf("%.40q has no verdict: a catalogue listing is not the results of a run", r.ID)
	case !slices.Contains(verdicts, r.Verdict):
		return "verdict", fmt.Sprintf("%.40q has the unknown verdict %.40q: expected pass, fail, inconclusive or skipped", r.ID, r.Verdict)
	case !slices.Contains(levels, r.Level):
		return "level", fmt.Sprintf("%.40q has the unknown level %.40q: expected one of %s", r.ID, r.Level, strings.Join(levels, ", "))
	case !slices.Contains(subjects, Subject(r.Subject)):
		return "subject", fmt.Sprintf("%.40q has the unknown subject %.40q: expected one of platform, project, binding", r.ID, r.Subject)
	case r.Cause != "" && !slices.Contains(Causes, r.Cause):
		return "cause", fmt.Sprintf("%.40q has the unknown cause %.40q: expected not-applicable, inspection or not-run", r.ID, r.Cause)
	}
	for i, step := range r.Exchange {
		if place, cause = step.defect(); cause != "" {
			return fmt.Sprintf("exchange/%d/%s", i, place), fmt.Sprintf("%.40q, step %d of the exchange: %s", r.ID, i+1, cause)
		}
	}
	return "", ""
}

func (s Step) defect() (place, cause string) {
	data, err := hex.DecodeString(s.Bytes)
	outside := func(n int) bool { return n < 0 || n > maxOffset }
	switch {
	case err != nil:
		return "bytes", `"bytes" must be pairs of hexadecimal digits`
	case s.Packet < 0:
		return "packet", `"packet" must not be negative`
	case outside(s.Start):
		return "start", fmt.Sprintf(`"start" must be from 0 to %d`, maxOffset)
	case s.Size != 0 && s.Size < s.Start+len(data):
		return "size", fmt.Sprintf(`"size" is %d, but the bytes reach to %d`, s.Size, s.Start+len(data))
	case s.Field != nil && (outside(s.Field.Offset) || outside(s.Field.Length)):
		return "field", fmt.Sprintf(`the "offset" and "length" of "field" must be from 0 to %d`, maxOffset)
	}
	return "", ""
}

// CheckAgainst looks for rows that were lost or changed, given this release's catalogue and its
// digest. Results that name no catalogue may just be older, so a gap only makes them partial.
func CheckAgainst(d *Document, catalogue *Document, digest string) error {
	if d.Run == nil || d.Run.CatalogueDigest != "" && d.Run.CatalogueDigest != digest {
		return nil
	}
	held := d.byID()
	var lost []string
	for _, want := range catalogue.Requirements {
		switch r, ok := held[want.ID]; {
		case !ok:
			lost = append(lost, want.ID)
		case d.Run.CatalogueDigest != "" && (r.Level != want.Level || r.Subject != want.Subject):
			return fmt.Errorf("the file is damaged: %s is a %s on the %s in its catalogue, not a %s on the %s", r.ID, want.Level, want.Subject, r.Level, r.Subject)
		}
	}
	if len(lost) == 0 {
		return nil
	}
	gap := lost[0]
	if len(lost) > 1 {
		gap += fmt.Sprintf(" and %d more", len(lost)-1)
	}
	if d.Run.CatalogueDigest != "" {
		return fmt.Errorf("the file is damaged: it has lost %s of its catalogue's requirements", gap)
	}
	d.Run.Partial = union(d.Run.Partial, "the results are older than this catalogue, or damaged: they lack "+gap)
	d.Run.Incomplete = true
	d.Conclude()
	return nil
}

func (d *Document) byID() map[string]*Requirement {
	rows := make(map[string]*Requirement, len(d.Requirements))
	for i := range d.Requirements {
		rows[d.Requirements[i].ID] = &d.Requirements[i]
	}
	return rows
}
