package results

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Counts is the number of requirements with each verdict.
type Counts struct{ Pass, Fail, Inconclusive, Skipped int }

// Total is the number of requirements.
func (c Counts) Total() int { return c.Pass + c.Fail + c.Inconclusive + c.Skipped }

func (c *Counts) add(v Verdict) {
	switch v {
	case Pass:
		c.Pass++
	case Fail:
		c.Fail++
	case Skipped:
		c.Skipped++
	default: // a missing verdict is no evidence
		c.Inconclusive++
	}
}

// SubjectTotal counts the requirements on one subject.
type SubjectTotal struct {
	Subject string
	Counts
	Parts []PartTotal
}

// PartTotal counts the requirements of one part of the specification.
type PartTotal struct {
	Part int
	Counts
	Clauses []ClauseTotal
}

// ClauseTotal counts the requirements of one clause, without its sub-clauses.
type ClauseTotal struct {
	Clause, Title string
	Counts
	Requirements []Requirement
}

// Counts counts every requirement.
func (d *Document) Counts() Counts { return count(d.Requirements) }

// Totals counts by subject, part and clause, in the specification's order.
func (d *Document) Totals() []SubjectTotal {
	var totals []SubjectTotal
	for _, subject := range subjects {
		rows := slices.DeleteFunc(slices.Clone(d.Requirements), func(r Requirement) bool { return Subject(r.Subject) != subject })
		if len(rows) > 0 {
			totals = append(totals, SubjectTotal{string(subject), count(rows), ByPart(rows)})
		}
	}
	return totals
}

// ByPart groups requirements by part and clause, in the specification's order.
func ByPart(rows []Requirement) []PartTotal {
	var parts []PartTotal
	sorted := Sorted(rows)
	for i, r := range sorted {
		if len(parts) == 0 || parts[len(parts)-1].Part != r.Part {
			parts = append(parts, PartTotal{Part: r.Part})
		}
		part := &parts[len(parts)-1]
		if len(part.Clauses) == 0 || part.Clauses[len(part.Clauses)-1].Clause != r.Clause {
			part.Clauses = append(part.Clauses, ClauseTotal{Clause: r.Clause})
		}
		clause := &part.Clauses[len(part.Clauses)-1]
		clause.Title = cmp.Or(clause.Title, r.Title)
		clause.Requirements = sorted[i-len(clause.Requirements) : i+1 : i+1]
		clause.add(r.Verdict)
		part.add(r.Verdict)
	}
	return parts
}

// Sorted is a copy of rows in the specification's order: 7.2, 7.10, then annexes.
func Sorted(rows []Requirement) []Requirement {
	sorted := slices.Clone(rows)
	if !slices.IsSortedFunc(sorted, compareRows) {
		slices.SortStableFunc(sorted, compareRows)
	}
	return sorted
}

func compareRows(a, b Requirement) int {
	if a.Part != b.Part || a.Clause == b.Clause {
		return cmp.Or(cmp.Compare(a.Part, b.Part), cmp.Compare(a.ID, b.ID))
	}
	return cmp.Or(slices.CompareFunc(strings.Split(a.Clause, "."), strings.Split(b.Clause, "."), compareNumber), cmp.Compare(a.ID, b.ID))
}

func compareNumber(a, b string) int {
	x, errX := strconv.Atoi(a)
	y, errY := strconv.Atoi(b)
	if errX == nil && errY == nil {
		return cmp.Compare(x, y)
	}
	return cmp.Compare(a, b)
}

func count(rows []Requirement) Counts {
	var counts Counts
	for _, r := range rows {
		counts.add(r.Verdict)
	}
	return counts
}
