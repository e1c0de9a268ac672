// Package results is the document that a run writes and every report reads.
package results

import "time"

// Format is the version of the document that this release writes.
const Format = 1

// Verdict is what a run decided about a requirement.
type Verdict string

// The verdicts. A catalogue listing has none.
const (
	Pass         Verdict = "pass"
	Fail         Verdict = "fail"
	Inconclusive Verdict = "inconclusive"
	Skipped      Verdict = "skipped"
)

// Document holds every requirement of the catalogue.
type Document struct {
	Format       int           `json:"format"`
	Run          *Run          `json:"run,omitempty"`
	Review       *Review       `json:"review,omitempty"`
	Requirements []Requirement `json:"requirements"`
}

// Run says what was tested, and how.
type Run struct {
	// Verdict is over the Subjects, which the run set out to judge. It follows from the rest, and is never trusted from a file.
	Verdict  Overall   `json:"verdict,omitempty"`
	Subjects []Subject `json:"subjects,omitempty"`

	Suite    string    `json:"suite"` // ecoaconf's version
	Started  time.Time `json:"started"`
	Seconds  float64   `json:"seconds"`
	Target   string    `json:"target"` // in words: "the reference, through its API"
	Project  string    `json:"project"`
	Platform string    `json:"platform"`
	Seed     int64     `json:"seed"`
	Strict   bool      `json:"strict,omitempty"`
	// Vendor, Product and Version name the platform, as the target file does.
	Vendor  string `json:"vendor,omitempty"`
	Product string `json:"product,omitempty"`
	Version string `json:"version,omitempty"`
	// Language is that of the probes or of the generated sources, if the run had any.
	Language string `json:"language,omitempty"`
	// CatalogueDigest and ProjectDigest are "sha256:" and a hash, of the requirements and of the project's XML.
	CatalogueDigest string `json:"catalogueDigest,omitempty"`
	ProjectDigest   string `json:"projectDigest,omitempty"`
	// Features tells, for each feature of the probes, whether the target offered it.
	Features map[string]bool `json:"features,omitempty"`
	// Kit says that the project is the probe project, whatever its folder is called.
	Kit bool `json:"kit,omitempty"`
	// Slice is set where the kit left features to others. In a merge, Runs has them.
	Slice *Slice `json:"slice,omitempty"`
	// Shards is set while the document holds only some shards of a run.
	Shards *Shards `json:"shards,omitempty"`
	// Runs is set in a merged document. It lists what was merged, with the shards of a run as one entry.
	Runs []Source `json:"runs,omitempty"`
	// Capture is the file that the packet numbers of the exchanges refer to.
	Capture string `json:"capture,omitempty"`
	// Allowances holds the time allowances by name, as Go durations.
	Allowances map[string]string `json:"allowances,omitempty"`
	// Partial tells a reader what the user left out: filters, skips, features declared away.
	Partial []string `json:"partial,omitempty"`
	// Incomplete is set where something is missing that no row need show: a mandatory feature, late messages, or rows of the catalogue.
	Incomplete bool `json:"incomplete,omitempty"`
	// ProjectErrors counts the errors in the project, whether or not a selected requirement fails on them.
	ProjectErrors int `json:"projectErrors,omitempty"`
	// Error says why the run could not be done or finished: no answer, a dead target, an interrupt.
	Error string `json:"error,omitempty"`
	// Notes are things that happened on the way, such as a restart of the target.
	Notes []string `json:"notes,omitempty"`
}

// Shards says which of a run's parts a document holds. They are numbered from 1.
type Shards struct {
	Have []int `json:"have"`
	Of   int   `json:"of"`
}

// Requirement is one row of the catalogue, with its verdict after a run.
type Requirement struct {
	ID      string  `json:"id"`
	Part    int     `json:"part"`
	Clause  string  `json:"clause"`
	Title   string  `json:"title,omitempty"` // of the clause
	Level   string  `json:"level"`           // shall, should or provisional
	Subject string  `json:"subject"`         // platform, project or binding
	Text    string  `json:"text"`
	Ruling  string  `json:"ruling,omitempty"`
	Verdict Verdict `json:"verdict,omitempty"`
	// Reason is one line: the evidence of a pass, or the cause of any other verdict.
	Reason  string   `json:"reason,omitempty"`
	Failure *Failure `json:"failure,omitempty"`
	// Cause is set for a skip, and Remedy for one that was not run.
	Cause  Cause  `json:"cause,omitempty"`
	Remedy Remedy `json:"remedy,omitempty"`
	// BlockedBy names the requirements that left this one inconclusive: each failed, or was left out of the run.
	BlockedBy []string `json:"blockedBy,omitempty"`
	// Specs is set while the requirement has several specs, of which some wait for another slice.
	Specs []SpecVerdict `json:"specs,omitempty"`
	// Exchange and Journal are what the verdict rests on.
	Exchange []Step  `json:"exchange,omitempty"`
	Journal  []Entry `json:"journal,omitempty"`
	// Repeat is a command, quoted for a POSIX shell, that decides this requirement alone.
	Repeat string `json:"repeat,omitempty"`
	// From names the run that gave the verdict, in a merge of several. Also names the others that
	// failed too, or were inconclusive too.
	From string   `json:"from,omitempty"`
	Also []string `json:"also,omitempty"`
	// NotRunIn names the languages in which it is still to be run, in a merge of several.
	NotRunIn []string `json:"notRunIn,omitempty"`
	// Capture takes the place of the run's, in a merge of several captures.
	Capture string `json:"capture,omitempty"`
}

// Failure explains a fail in decoded fields. Each text may have several lines.
type Failure struct {
	Sent    string `json:"sent"`
	Allowed string `json:"allowed"`
	Came    string `json:"came"`
}
