package check

import (
	"slices"
	"strings"

	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
	"ecoaconf/xsd"
)

// alsoSchema lists the rules whose warnings a schema problem at the same place only repeats.
var alsoSchema = []string{"attribute-unknown", "element-unknown", "namespace", "name-unportable", "link-empty"}

// merge adds one file's schema problems to the rules' diagnostics. Where both tell of one defect,
// the rule's words are kept, since they know the project; a warning then becomes an error.
func merge(f model.File, own []model.Diagnostic, problems []xsd.Problem) []model.Diagnostic {
	if len(problems) == 0 {
		return own
	}
	all := placesIn(f.Data)
	errorOn := map[*xmltree.Element][]model.Diagnostic{}
	warningAt := map[xmltree.Pos]int{}
	for i, d := range own {
		if e := all.at(inFile(d.Pos)).element; d.Severity == model.SeverityError {
			errorOn[e] = append(errorOn[e], d)
		} else if _, taken := warningAt[inFile(d.Pos)]; !taken || slices.Contains(alsoSchema, d.Rule) {
			warningAt[inFile(d.Pos)] = i
		}
	}
	for _, problem := range problems {
		pos := model.Pos{File: f.Name, Line: problem.Line, Column: problem.Column}
		p := all.at(inFile(pos))
		i, warned := warningAt[inFile(pos)]
		if p.parent != nil && !warned && strings.Contains(problem.Message, " lacks an element") {
			i, warned = warningAt[p.parent.Pos]
			warned = warned && own[i].Rule == "link-empty"
		}
		switch {
		case warned && slices.Contains(alsoSchema, own[i].Rule):
			own[i].Severity = model.SeverityError
		case p.element != nil && said(problem, p, all, errorOn):
		case warned && (p.attribute != nil || aboutKeys(problem)):
			own[i].Severity = model.SeverityError
			own[i].Message += " (the schema says: " + problem.Message + ")"
			delete(warningAt, inFile(pos))
		default:
			own = append(own, model.Diagnostic{Pos: pos, Severity: model.SeverityError, Rule: "schema", Message: problem.Message})
		}
	}
	return own
}

// aboutKeys tells the problems of identity constraints, which the rules state with the whole project in view.
func aboutKeys(problem xsd.Problem) bool {
	return strings.HasSuffix(problem.Message, "which must be unique") || strings.HasSuffix(problem.Message, "which is not defined")
}

// said reports whether a rule has already told of a schema problem's defect.
func said(problem xsd.Problem, p place, all places, errorOn map[*xmltree.Element][]model.Diagnostic) bool {
	if strings.HasSuffix(problem.Message, "which is not defined") && len(errorOn) > 0 {
		return true // by the rule for that name, or else the name was lost with a defective declaration
	}
	_, lacked, lacksAttribute := strings.Cut(problem.Message, " lacks the attribute ")
	for _, d := range errorOn[p.element] {
		switch other := all.at(inFile(d.Pos)).attribute; {
		case p.attribute != nil && other != nil:
			if other == p.attribute {
				return true
			}
		case p.attribute != nil:
			if strings.Contains(d.Message, p.attribute.Name) || strings.Contains(d.Message, p.attribute.Value) {
				return true
			}
		case !lacksAttribute, other == nil, strings.Contains(d.Message, lacked):
			return true
		}
	}
	if p.attribute != nil || lacksAttribute {
		return false
	}
	// A rule tells of a missing or surplus child at the element that it is about, and a schema where its
	// reading stopped. What is said of a root is about the whole file.
	var related []*xmltree.Element
	for _, e := range all.ancestors(p) {
		if all.at(e.Pos).parent != nil {
			related = append(related, e)
		}
	}
	if strings.Contains(problem.Message, " lacks ") {
		related = slices.AppendSeq(related, p.element.Children())
	}
	return slices.ContainsFunc(related, func(e *xmltree.Element) bool {
		return slices.ContainsFunc(errorOn[e], func(d model.Diagnostic) bool { return all.at(inFile(d.Pos)).attribute == nil })
	})
}
