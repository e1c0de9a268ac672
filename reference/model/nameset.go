package model

import "strings"

// nameSet holds the names of one library, record or enum. Most have few, which need no map.
type nameSet struct {
	few   [8]entry[string]
	count int
	room  int                      // the number of names expected, since a large map is costly to grow
	many  map[string]entry[string] // by the name in lower case, the first of each
	cased map[string]entry[string] // the others, by exact name
}

// add reports a name that is taken under rule, and warns of one that is taken but for its case.
func (s *nameSet) add(at node, rule, name string) bool {
	if name == "" {
		return false
	}
	folded := ""
	if s.count == len(s.few) {
		folded = strings.ToLower(name)
	}
	first := s.nearest(name, folded)
	if first.value == name {
		at.attr("name").errorf(rule, "the name %q is already declared on line %d", name, first.at.pos().Line)
		return false
	}
	if first.value != "" {
		at.attr("name").warnf("name-case", "%s differs only in case from %s on line %d, and Ada ignores case", name, first.value, first.at.pos().Line)
	}
	if folded != "" && s.many == nil {
		s.many, s.cased = make(map[string]entry[string], s.room), map[string]entry[string]{}
	}
	switch e := (entry[string]{name, at}); {
	case folded == "":
		s.few[s.count] = e
		s.count++
	case first.value == "":
		s.many[folded] = e
	default:
		s.cased[name] = e
	}
	return true
}

// nearest finds the same name, or else one that differs in case.
func (s *nameSet) nearest(name, folded string) entry[string] {
	var near entry[string]
	for _, e := range s.few[:s.count] {
		if e.value == name {
			return e
		} else if strings.EqualFold(e.value, name) {
			near = e
		}
	}
	if e, ok := s.cased[name]; ok {
		return e
	}
	if near.value == "" {
		return s.many[folded]
	}
	return near
}
