package results

import (
	"fmt"
	"slices"
)

// The exit codes of every command.
const (
	ExitOK      = 0 // nothing failed
	ExitFailed  = 1 // a requirement failed
	ExitNotDone = 2 // the job could not be done
)

const shall = "shall"

var (
	levels = []string{shall, "should", "provisional"}
	// verdicts rise in the order in which they prevail in a merge.
	verdicts = []Verdict{Skipped, Pass, Inconclusive, Fail}
)

// Decides tells whether the requirement's verdict counts towards the exit code.
func (d *Document) Decides(r Requirement) bool {
	return r.Level == shall || d.Run != nil && d.Run.Strict
}

// Deciding counts the verdicts that count towards the exit code.
func (d *Document) Deciding() Counts {
	var counts Counts
	for _, r := range d.Requirements {
		if d.Decides(r) {
			counts.add(r.Verdict)
		}
	}
	return counts
}

// ExitCode says whether a requirement failed, or else whether the job was done. A run that the user
// made partial has done its job.
func (d *Document) ExitCode() int {
	if d.Deciding().Fail > 0 {
		return ExitFailed
	}
	return d.exitWithoutFailures()
}

func (d *Document) exitWithoutFailures() int {
	if d.unfinished() || d.NothingPassed() != "" {
		return ExitNotDone
	}
	return ExitOK
}

func (d *Document) unfinished() bool {
	return d.Run != nil && (d.Run.Error != "" || d.Run.ProjectErrors > 0) || len(d.MissingShards()) > 0 || d.Deciding().Inconclusive > 0
}

// NothingPassed is empty unless the run has shown nothing, or nothing of the platform that it was given.
// Valid XML earns a platform nothing. One shard leaves that to the merge.
func (d *Document) NothingPassed() string {
	given := d.Run != nil && slices.Contains(d.Run.Subjects, Platform) && !d.Run.isReference()
	switch {
	case d.Counts().Pass == 0:
		return "no requirement passed"
	case given && !slices.ContainsFunc(d.Requirements, func(r Requirement) bool {
		return Subject(r.Subject) == Platform && (r.Verdict == Pass || r.leftToAnotherShard() || r.leftToAnotherSlice() && !d.Run.allSlices())
	}):
		return "no requirement on the platform passed"
	}
	return ""
}

// ProjectProblem is empty unless the project has errors.
func (d *Document) ProjectProblem() string {
	switch {
	case d.Run == nil || d.Run.ProjectErrors <= 0:
		return ""
	case d.Run.ProjectErrors == 1:
		return `the project has 1 error, which "ecoaconf check" shows`
	}
	return fmt.Sprintf(`the project has %d errors, which "ecoaconf check" lists`, d.Run.ProjectErrors)
}
