package results

import (
	"cmp"
	"slices"
	"strings"
)

// Source is one run of a merged document: one way to reach the target, in one language.
type Source struct {
	Target        string  `json:"target"`
	Platform      string  `json:"platform,omitempty"`
	Language      string  `json:"language,omitempty"`
	ProjectDigest string  `json:"projectDigest,omitempty"`
	Recorded      bool    `json:"recorded,omitempty"` // judged from a capture alone
	Shards        *Shards `json:"shards,omitempty"`
	Binding       bool    `json:"binding,omitempty"` // it judged generated sources
	Slice         *Slice  `json:"slice,omitempty"`
}

// These start the Target of every run of the reference, and of every trace, in every release.
const (
	referenceTarget = "the reference"
	recordedTarget  = "recorded traffic"
)

// Name tells the run from the others of a merge.
func (s Source) Name() string {
	if slice := s.Slice; slice != nil {
		s.Slice = nil
		return s.Name() + ", " + slice.String()
	}
	if s.Language == "" || s.Target == "" {
		return cmp.Or(s.Language, s.Target, "an unnamed run")
	}
	return s.Language + " (" + s.Target + ")"
}

// judges tells whether the run was given a subject. Every run with a language has a project.
func (s Source) judges(subject Subject) bool {
	return subject == Project || subject == Platform && s.Platform != "" || subject == Binding && s.Binding
}

// series is what the shards of one run have in common.
type series struct{ target, language, slice string }

func (s Source) series() series {
	if s.Platform == "" && s.Language != "" && !s.Recorded {
		return series{language: s.Language, slice: s.Slice.key()} // the sources' folder may differ from machine to machine
	}
	return series{s.Target, s.Language, s.Slice.key()}
}

// kind tells the reference from any other platform. It is empty where the run cannot know:
// generated sources and recorded traffic may come from either.
func (s Source) kind() string {
	switch {
	case s.Recorded:
		return ""
	case strings.HasPrefix(s.Target, referenceTarget), strings.Contains(s.Target, "; "+referenceTarget):
		return referenceTarget
	case s.Platform == "":
		return ""
	}
	return "a vendor's platform"
}

// Sources lists the runs of a merged document, or else the one run.
func (r *Run) Sources() []Source {
	switch {
	case r == nil:
		return nil
	case len(r.Runs) > 0:
		return r.Runs
	}
	return []Source{r.source()}
}

func (r *Run) source() Source {
	recorded := strings.HasPrefix(r.Target, recordedTarget)
	return Source{r.Target, r.Platform, r.Language, r.ProjectDigest, recorded, r.Shards, slices.Contains(r.Subjects, Binding), r.Slice}
}

func (r *Run) isReference() bool {
	for _, s := range r.Sources() {
		if s.kind() == referenceTarget {
			return true
		}
	}
	return false
}

// Tested names the platform in a few words. It is empty where the results do not say.
func (r *Run) Tested() string {
	switch {
	case r == nil:
		return ""
	case r.Vendor != "" || r.Product != "":
		return strings.Join(union(nil, r.Vendor, r.Product, r.Version), " ")
	case r.isReference():
		return referenceTarget
	}
	return strings.Join(union(nil, cmp.Or(r.Platform, r.Target), r.Version), " ")
}
