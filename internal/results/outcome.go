package results

import "fmt"

// The exit codes of every command.
const (
	ExitOK      = 0 // nothing failed
	ExitFailed  = 1 // a requirement failed
	ExitNotDone = 2 // the job could not be done
)

const shall = "shall"

var (
	levels   = []string{shall, "should", "provisional"}
	subjects = []string{"platform", "project", "binding"}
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

// ExitCode is the run's overall verdict. A run in which nothing passed has
// shown nothing, so it is not a success.
func (d *Document) ExitCode() int {
	if d.Deciding().Fail > 0 {
		return ExitFailed
	}
	return d.exitWithoutFailures()
}

func (d *Document) exitWithoutFailures() int {
	if d.Run != nil && d.Run.Error != "" || len(d.MissingShards()) > 0 || d.Deciding().Inconclusive > 0 || d.Counts().Pass == 0 {
		return ExitNotDone
	}
	return ExitOK
}

// PartialReasons says why the run is partial. It is empty for a complete run.
func (d *Document) PartialReasons() []string {
	var reasons []string
	if d.Run != nil {
		reasons = append(d.MissingShards(), d.Run.Partial...)
		if s := d.Run.Shards; len(d.Run.Runs) == 0 && !s.whole() {
			reasons = append(reasons, fmt.Sprintf("this is only %s: %s", s, s.lack()))
		}
		if d.Run.Error != "" {
			reasons = append(reasons, "the run did not finish: "+d.Run.Error)
		}
	}
	switch n := d.Counts().Inconclusive; {
	case n == 1:
		reasons = append(reasons, "1 requirement is inconclusive")
	case n > 1:
		reasons = append(reasons, fmt.Sprintf("%d requirements are inconclusive", n))
	}
	return reasons
}
