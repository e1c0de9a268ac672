package model

import "strings"

// nameSet holds the names of one library, record or enum. Most have few, which need no map.
type nameSet struct {
	few   [8]entry[string]
	count int
	many  map[string]entry[string] // by exact name, and by "~" and the name in lower case
}

// add reports a name that is taken under rule, and warns of one that is taken but for its case.
func (s *nameSet) add(at node, rule, name string) bool {
	if name == "" {
		return false
	}
	first := s.nearest(name)
	if first.value == name {
		at.attr("name").errorf(rule, "the name %q is already declared on line %d", name, first.at.pos().Line)
		return false
	}
	if first.value != "" {
		at.attr("name").warnf("name-case", "%s differs only in case from %s on line %d, and Ada ignores case", name, first.value, first.at.pos().Line)
	}
	e := entry[string]{name, at}
	if s.count < len(s.few) {
		s.few[s.count] = e
		s.count++
		return true
	}
	if s.many == nil {
		s.many = map[string]entry[string]{}
	}
	s.many[name], s.many["~"+strings.ToLower(name)] = e, e
	return true
}

// nearest finds the same name, or else one that differs in case.
func (s *nameSet) nearest(name string) entry[string] {
	var near entry[string]
	for _, e := range s.few[:s.count] {
		if e.value == name {
			return e
		} else if strings.EqualFold(e.value, name) {
			near = e
		}
	}
	if e, ok := s.many[name]; ok {
		return e
	}
	if near.value == "" && s.many != nil {
		return s.many["~"+strings.ToLower(name)]
	}
	return near
}
