package xsd

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
	"ecoaconf/internal/text/xmltree"
)

// report is an error as libxml2 words it.
type report struct {
	validity bool // from the schema, not from the XML parser
	element  int  // its number in document order, from 1; in a schema file, the line
	file     string
	message  string
}

var (
	subject   = regexp.MustCompile(`(?s)^Element '[^']*'(?:, attribute '(?:\{([^}']*)\})?([^']*)')?: (.*)$`)
	missing   = whole(`The attribute '(?:\{.*\})?(.*)' is required but missing\.`)
	namespace = regexp.MustCompile(`\{[a-z]+:[^{} ]*\}`)
)

// stray is an attribute that its element cannot have, with the index of its problem.
type stray struct {
	name  string
	index int
}

// explain turns reports into problems, and leaves out those that only follow from others.
func explain(reports []report, root *xmltree.Element) []Problem {
	elements := inOrder(nil, root)
	var defects, references, echoes []Problem
	keysLost := false
	strays := map[*xmltree.Element][]stray{}
	seen, defectiveValue := map[Problem]bool{}, map[*xmltree.Attr]bool{}
	for _, r := range reports {
		e := elements[min(max(r.element, 1), len(elements))-1]
		m := subject.FindStringSubmatch(r.message)
		if !r.validity || m == nil {
			first, _, _ := strings.Cut(r.message, "\n")
			return []Problem{problemAt(e.Pos, brief("XML error in or after this element: "+first))}
		}
		attr, text := e.AttrIn(m[1], m[2]), m[3]
		p, list := describe(e, attr, text), &defects
		switch {
		case missing.MatchString(text) && strays[e] != nil:
			// A misspelt attribute is one defect, though it is both unknown and missing.
			name := missing.FindStringSubmatch(text)[1]
			keysLost = keysLost || name == "name"
			if i := slices.IndexFunc(strays[e], func(s stray) bool { return suggest.Nearest(s.name, []string{name}) != "" }); i >= 0 {
				s := strays[e][i]
				defects[s.index].Message += didYouMean(s.name, name)
				strays[e] = slices.Delete(strays[e], i, i+1)
				continue
			}
		case strings.HasPrefix(text, "Warning: No precomputed"), strings.HasPrefix(text, "Not all fields of key"):
			list, keysLost = &echoes, true
		case strings.HasPrefix(text, "No match found for key"):
			list = &references
		case defectiveValue[attr]:
			continue
		case attr != nil:
			defectiveValue[attr] = true
			if strings.HasSuffix(text, "is not allowed.") {
				strays[e] = append(strays[e], stray{attr.Name, len(defects)})
			}
		case strings.HasPrefix(text, "This element is not expected"), strings.HasPrefix(text, "The attribute 'name' is required"):
			// libxml2 skips what follows an unexpected element, definitions too.
			keysLost = true
		}
		if attr != nil && list == &defects || !seen[p] {
			seen[p] = true
			*list = append(*list, p)
		}
	}
	if !keysLost {
		defects = append(defects, references...)
	}
	if len(defects) == 0 {
		defects = echoes
	}
	slices.SortStableFunc(defects, func(a, b Problem) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return defects
}

func inOrder(list []*xmltree.Element, e *xmltree.Element) []*xmltree.Element {
	list = append(list, e)
	for child := range e.Children() {
		list = inOrder(list, child)
	}
	return list
}
