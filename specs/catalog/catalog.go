// Package catalog lists the requirements that the suite decides, as data. The texts are
// paraphrases: the standard's own words are in the clause that an ID names.
//
// Each file is named for the part and the clause that it holds, with that clause's sub-clauses
// unless they have files of their own.
package catalog

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/origin"
)

// Level says how firmly the standard binds.
type Level string

// Only Shall decides the exit code, unless the run is strict.
const (
	Shall       Level = "shall"
	Should      Level = "should"
	Provisional Level = "provisional"
)

// Subject is what a requirement judges.
type Subject string

// The subjects, which reports total apart. Binding is the generated source of a language binding.
const (
	Platform Subject = "platform"
	Project  Subject = "project"
	Binding  Subject = "binding"
)

// Requirement is one thing that the standard asks.
type Requirement struct {
	ID      string // "P<part>-<clause>-<nn>"; never reused or renumbered
	Title   string // of the clause
	Level   Level
	Subject Subject
	Text    string
	// Ruling says how the suite reads the text where it conflicts or is silent.
	Ruling string
	// Unobservable says why no spec can decide the requirement. It is empty when one does.
	Unobservable string
}

// Part is the number of the part that states the requirement.
func (r Requirement) Part() int {
	part, _ := strconv.Atoi(r.ID[1:strings.IndexByte(r.ID, '-')])
	return part
}

// Clause is the number of the clause that states the requirement.
func (r Requirement) Clause() string {
	return r.ID[strings.IndexByte(r.ID, '-')+1 : strings.LastIndexByte(r.ID, '-')]
}

// Source says where the requirement is written. The file is relative to the repository's root.
func (r Requirement) Source() (file string, line int) {
	return places[r.ID].File, places[r.ID].Line
}

// All gives every requirement, in the order of the standard.
func All() []Requirement { return slices.Clone(sorted()) }

// Find looks a requirement up by its ID.
func Find(id string) (Requirement, bool) {
	i, found := slices.BinarySearchFunc(sorted(), id, func(r Requirement, id string) int { return Compare(r.ID, id) })
	if !found || sorted()[i].ID != id {
		return Requirement{}, false
	}
	return sorted()[i], true
}

// Matches reports whether a selector picks a requirement. A selector is an ID, a part ("P6"),
// or a clause with its sub-clauses ("P3-7.1", which leaves out 7.10).
func Matches(selector, id string) bool {
	rest, ok := strings.CutPrefix(id, strings.ToUpper(selector))
	return ok && selector != "" && (rest == "" || rest[0] == '-' || rest[0] == '.')
}

// Compare orders IDs as the standard's contents page does.
func Compare(a, b string) int {
	return slices.CompareFunc(strings.Split(a, "-"), strings.Split(b, "-"), func(a, b string) int {
		return slices.CompareFunc(strings.Split(a, "."), strings.Split(b, "."), func(a, b string) int {
			return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b))
		})
	})
}

// rank sorts shorter numbers first, and annexes last.
func rank(s string) int {
	if s == "A" {
		return 100
	}
	return len(s)
}

// Document gives the catalogue as a results document with no verdicts.
func Document() *results.Document {
	doc := &results.Document{Format: results.Format}
	for _, r := range sorted() {
		doc.Requirements = append(doc.Requirements, results.Requirement{
			ID: r.ID, Part: r.Part(), Clause: r.Clause(), Title: r.Title,
			Level: string(r.Level), Subject: string(r.Subject), Text: r.Text, Ruling: r.Ruling,
		})
	}
	return doc
}

var (
	declared []Requirement
	titles   = map[string]string{}       // by clause
	places   = map[string]origin.Place{} // by ID

	sorted = sync.OnceValue(func() []Requirement {
		for i, r := range declared {
			declared[i].Title = titles[r.ID[:strings.LastIndexByte(r.ID, '-')]]
		}
		return slices.SortedFunc(slices.Values(declared), func(a, b Requirement) int { return Compare(a.ID, b.ID) })
	})
)

// clause declares all the requirements of one clause, such as "P6-6.1".
func clause(id, title string, requirements ...Requirement) bool {
	titles[id] = title
	declared = append(declared, requirements...)
	return true
}

// bindingClause is clause for one that judges nothing but a language binding's sources, as nearly all of Parts 9 and 10 do.
func bindingClause(id, title string, requirements ...Requirement) bool {
	for i, r := range requirements {
		requirements[i] = r.of(Binding)
	}
	return clause(id, title, requirements...)
}

func shall(id, text string) Requirement       { return requirement(id, Shall, text) }
func should(id, text string) Requirement      { return requirement(id, Should, text) }
func provisional(id, text string) Requirement { return requirement(id, Provisional, text) }

func requirement(id string, level Level, text string) Requirement {
	places[id] = origin.OfDeclaration()
	return Requirement{ID: id, Level: level, Subject: Platform, Text: text}
}

func (r Requirement) of(subject Subject) Requirement {
	r.Subject = subject
	return r
}

func (r Requirement) ruled(ruling string) Requirement {
	r.Ruling = ruling
	return r
}

func (r Requirement) unobservable(reason string) Requirement {
	r.Unobservable = reason
	return r
}
