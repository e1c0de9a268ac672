// Package results names the types in a run's results, reads saved results and renders reports.
// docs/results.md describes every field.
package results

import (
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

type (
	// Document holds every requirement of the catalogue. It is the same type as specs.Results.
	Document = results.Document
	// Run says what was tested, and how.
	Run = results.Run
	// Requirement is one row of a Document.
	Requirement = results.Requirement
	// Failure says what was sent, what is allowed and what came.
	Failure = results.Failure
	// Step is one line of the exchange that a verdict rests on.
	Step = results.Step
	// Entry is one line of a probe's journal.
	Entry = results.Entry
)

// Verdict is what a run decided about a requirement.
type Verdict = results.Verdict

// The verdicts on a requirement.
const (
	Pass         = results.Pass
	Fail         = results.Fail
	Inconclusive = results.Inconclusive
	Skipped      = results.Skipped
)

// Overall is the verdict on a whole run.
type Overall = results.Overall

// The verdicts on a run, of which the first that applies is given.
const (
	NotConformant      = results.NotConformant
	Partial            = results.Partial
	AwaitingInspection = results.AwaitingInspection
	Conformant         = results.Conformant
)

// Cause says why a requirement was skipped.
type Cause = results.Cause

// The causes of a skip.
const (
	NotApplicable = results.NotApplicable
	Inspection    = results.Inspection
	NotRun        = results.NotRun
)

// Level says how firmly the standard binds.
type Level = catalog.Level

// The levels. They have no type, so that they also compare with Requirement.Level, which is a string.
const (
	Shall       = "shall"
	Should      = "should"
	Provisional = "provisional"
)
