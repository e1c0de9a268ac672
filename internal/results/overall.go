package results

import (
	"fmt"
	"slices"
	"strings"
)

// Subject is what a requirement is about.
type Subject string

// The subjects.
const (
	Platform Subject = "platform"
	Project  Subject = "project"
	Binding  Subject = "binding"
)

var subjects = []Subject{Platform, Project, Binding}

// Overall is the verdict on a whole run.
type Overall string

// The overall verdicts, of which the first that applies is the run's.
const (
	NotConformant      Overall = "not-conformant"
	Partial            Overall = "partial"
	AwaitingInspection Overall = "awaiting-inspection"
	Conformant         Overall = "conformant"
)

// Cover adds to the subjects that the run set out to judge.
func (r *Run) Cover(more ...Subject) {
	named := slices.Concat(r.Subjects, more)
	r.Subjects = nil
	for _, s := range subjects {
		if slices.Contains(named, s) {
			r.Subjects = append(r.Subjects, s)
		}
	}
}

// Covers tells whether the run set out to judge a subject. Results that do not say answer for every one.
func (d *Document) Covers(s Subject) bool {
	return d.Run == nil || len(d.Run.Subjects) == 0 || slices.Contains(d.Run.Subjects, s)
}

// weighed gives the rows that the overall verdict rests on.
func (d *Document) weighed() []Requirement {
	return slices.DeleteFunc(slices.Clone(d.Requirements), func(r Requirement) bool {
		return !d.Decides(r) || r.Verdict == Skipped && !d.Covers(Subject(r.Subject))
	})
}

// Overall works the run's verdict out from its rows.
func (d *Document) Overall() Overall {
	switch {
	case d.Deciding().Fail > 0:
		return NotConformant
	case d.partial():
		return Partial
	case d.ToInspect() > 0:
		return AwaitingInspection
	}
	return Conformant
}

// Conclude records the overall verdict, once the rows are final.
func (d *Document) Conclude() {
	if d.Run != nil {
		d.Run.Verdict = d.Overall()
	}
}

// ToInspect counts the deciding requirements that no test can observe.
func (d *Document) ToInspect() (n int) {
	for _, r := range d.weighed() {
		if r.Verdict == Skipped && r.Cause == Inspection {
			n++
		}
	}
	return n
}

func (d *Document) partial() bool {
	return d.unfinished() || d.Deciding().Fail == 0 && d.NothingPassed() != "" || d.Run != nil && (d.Run.Incomplete || !d.Run.allShards() || len(d.Run.slicesLacking()) > 0) ||
		slices.ContainsFunc(d.weighed(), func(r Requirement) bool { return r.notRun() || len(r.NotRunIn) > 0 })
}

// PartialReasons says what the run has left undecided, also where a failure settles its verdict.
// It is empty for a complete run.
func (d *Document) PartialReasons() []string {
	if !d.partial() {
		return nil
	}
	var reasons []string
	if d.Run != nil {
		reasons = union(union(d.MissingShards(), d.Run.slicesLacking()...), lacksTogether(d.Run.Partial)...)
		if s := d.Run.Shards; len(d.Run.Runs) == 0 && !s.whole() {
			reasons = append(reasons, fmt.Sprintf("this is only %s: %s", s, s.lack("shard")))
		}
		if d.Run.Error != "" {
			reasons = append(reasons, "the run did not finish: "+d.Run.Error)
		}
	}
	return union(reasons, d.undecided(), d.ProjectProblem(), d.NothingPassed(), remedies(d.weighed()))
}

// LacksMandatory, followed by a feature's name, is an entry of a run's Partial.
const LacksMandatory = "the target lacks the mandatory feature "

// lacksTogether makes one reason of the features that are lacked, since a portable kit lacks many.
func lacksTogether(partial []string) (reasons []string) {
	var lacked []string
	for _, reason := range partial {
		if name, ok := strings.CutPrefix(reason, LacksMandatory); ok {
			lacked = append(lacked, name)
		} else {
			reasons = append(reasons, reason)
		}
	}
	if len(lacked) < 2 {
		return partial
	}
	return append([]string{strings.TrimSpace(LacksMandatory) + "s " + strings.Join(lacked, ", ")}, reasons...)
}

// undecided counts the inconclusive requirements, if any of them is a deciding one.
func (d *Document) undecided() string {
	switch all, deciding := d.Counts().Inconclusive, d.Deciding().Inconclusive; {
	case deciding == 0:
		return ""
	case all == 1:
		return "1 requirement is inconclusive"
	case all > deciding:
		return fmt.Sprintf("%d requirements are inconclusive, %d of level shall", all, deciding)
	default:
		return fmt.Sprintf("%d requirements are inconclusive", all)
	}
}
