package results

// Review is what a baseline and a list of known failures say about a run. It changes no verdict,
// and is not read back from a file.
type Review struct {
	Baseline *Baseline `json:"baseline,omitempty"`
	// Known holds the entries whose requirement failed, and Stale those that no longer apply.
	Known []KnownFailure `json:"known,omitempty"`
	Stale []KnownFailure `json:"stale,omitempty"`
	// Undecided holds the entries that this run neither confirms nor refutes.
	Undecided []KnownFailure `json:"undecided,omitempty"`
	// KnownFile is the list of known failures, if one was given.
	KnownFile string `json:"knownFile,omitempty"`
}

// Baseline sorts the verdicts that differ from an earlier run's.
type Baseline struct {
	File        string   `json:"file"`
	Tested      string   `json:"tested,omitempty"` // what the earlier run tested, in words
	Regressions []Change `json:"regressions,omitempty"`
	Fixes       []Change `json:"fixes,omitempty"`
	Others      []Change `json:"others,omitempty"`
}

// Change is a requirement's verdict then and now. A verdict is empty where that run has no such requirement.
type Change struct {
	ID  string  `json:"id"`
	Was Verdict `json:"was,omitempty"`
	Now Verdict `json:"now,omitempty"`
}

// KnownFailure is an entry of a known-failures file.
type KnownFailure struct {
	ID     string `json:"id"`
	Reason string `json:"reason"`
	Place  string `json:"place"`         // FILE:LINE
	Why    string `json:"why,omitempty"` // why it is stale or undecided
}

// Column is one platform in a comparison.
type Column struct {
	Name    string    `json:"name"`
	Results *Document `json:"results"`
}
