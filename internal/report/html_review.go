package report

import (
	"fmt"
	"slices"

	"ecoaconf/internal/results"
)

type htmlReview struct {
	Facts []htmlField
	Lists []htmlReviewList
}

type htmlReviewList struct {
	Heading string
	Items   []htmlReviewItem
}

// htmlReviewItem has no anchor where the run has no such requirement.
type htmlReviewItem struct{ ID, Anchor, Text string }

// htmlAnchors holds the anchor of each requirement of a run.
type htmlAnchors map[string]string

func newHTMLReview(doc *results.Document) *htmlReview {
	r := doc.Review
	if r == nil {
		return nil
	}
	anchors := htmlAnchors{}
	for _, requirement := range doc.Requirements {
		anchors[requirement.ID] = htmlAnchor(requirement.ID)
	}
	var facts []field
	var always, ifAny []htmlReviewList
	if b := r.Baseline; b != nil {
		passed := func(c results.Change) bool { return c.Was == results.Pass }
		facts = []field{{"Baseline", b.File}, {"It tested", b.Tested}}
		always = []htmlReviewList{anchors.changes("Regressions", b.Regressions), anchors.changes("Fixes", b.Fixes)}
		ifAny = []htmlReviewList{
			anchors.changes("Passes no longer judged", slices.DeleteFunc(slices.Clone(b.Others), func(c results.Change) bool { return !passed(c) })),
			anchors.changes("Other changes", slices.DeleteFunc(slices.Clone(b.Others), passed)),
		}
	}
	facts = append(facts, field{"Known failures", r.KnownFile}, field{"Outcome", knownOutcome(doc)})
	ifAny = append(ifAny, anchors.entries("Stale entries of the known failures", r.Stale), anchors.entries("Known failures", r.Known),
		anchors.entries("Known failures that this run did not decide", r.Undecided))
	ifAny = slices.DeleteFunc(ifAny, func(list htmlReviewList) bool { return len(list.Items) == 0 })
	return &htmlReview{htmlFields(filled(facts...)), slices.Concat(always, ifAny)}
}

func (a htmlAnchors) changes(heading string, changes []results.Change) htmlReviewList {
	list := htmlReviewList{Heading: heading}
	for _, c := range changes {
		list.Items = append(list.Items, htmlReviewItem{c.ID, a[c.ID], transition(c)})
	}
	return list
}

func (a htmlAnchors) entries(heading string, entries []results.KnownFailure) htmlReviewList {
	list := htmlReviewList{Heading: heading}
	for _, e := range entries {
		text := fmt.Sprintf("%s (%s)", e.Reason, e.Place)
		if e.Why != "" {
			text = e.Why + "; listed as: " + text
		}
		list.Items = append(list.Items, htmlReviewItem{e.ID, a[e.ID], text})
	}
	return list
}
