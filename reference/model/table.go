package model

import (
	"cmp"
	"iter"
	"maps"
	"strings"
)

// table holds the declarations of one scope. Its zero value is empty.
type table[T any] struct {
	entries map[string]entry[T]
	// partial says that a declaration could not be entered, so a missing name proves nothing.
	partial bool
}

type entry[T any] struct {
	value T
	at    node
}

// add declares a name, and reports it if it is taken. An empty name has been reported already.
func (t *table[T]) add(at node, what, name string, value T) bool {
	return t.addAs("name-duplicate", at, what, name, value)
}

// addAs is add with a rule of its own for a name that is taken.
func (t *table[T]) addAs(rule string, at node, what, name string, value T) bool {
	if name == "" {
		t.partial = true
		return false
	}
	if first, taken := t.entries[name]; taken {
		at.duplicateAs(rule, what, name, first.at)
		return false
	}
	if t.entries == nil {
		t.entries = map[string]entry[T]{}
	}
	t.entries[name] = entry[T]{value, at}
	return true
}

// addOrDoubt is add for a scope in which a repeated name may be meant as another, which others then refer to.
func (t *table[T]) addOrDoubt(at node, what, name string, value T) bool {
	added := t.add(at, what, name, value)
	t.partial = t.partial || !added
	return added
}

func (t *table[T]) get(name string) (T, bool) {
	e, ok := t.entries[name]
	return e.value, ok
}

// find follows a reference, and reports it under the rule "<what>-undefined" if it leads nowhere.
func (t *table[T]) find(ref attribute, what, owner string) T {
	if value, ok := t.get(ref.text); ok {
		return value
	}
	return t.findAs(ruleName(what)+"-undefined", ref, what, owner)
}

func (t *table[T]) names() iter.Seq[string] { return maps.Keys(t.entries) }

// findAs is find with a rule of its own.
func (t *table[T]) findAs(rule string, ref attribute, what, owner string) T {
	value, ok := t.get(ref.text)
	if !ok && ref.text != "" && !t.partial {
		ref.errorf(rule, "%s has no %s %q%s", cmp.Or(owner, "the project"), what, ref.text, ref.hint(t.names()))
	}
	return value
}

// expect reports whether a reference leads somewhere. One that does not is an error that leaves the model whole.
func (t *table[T]) expect(ref attribute, rule, what, owner string) bool {
	_, ok := t.get(ref.text)
	if !ok && ref.text != "" && !t.partial {
		ref.breachf(rule, "%s has no %s %q%s", owner, what, ref.text, ref.hint(t.names()))
	}
	return ok
}

// fieldNames finds duplicates among the fields of one record or operation.
// Most have few, and a map for each would be a large part of a load's memory.
type fieldNames struct {
	few   [8]entry[string]
	count int
	many  table[bool]
}

func (f *fieldNames) add(at node, name string) {
	for _, first := range f.few[:f.count] {
		if first.value == name && name != "" {
			at.duplicate("name", name, first.at)
			return
		}
	}
	if f.count == len(f.few) {
		f.many.add(at, "name", name, true)
		return
	}
	f.few[f.count] = entry[string]{name, at}
	f.count++
}

func (n node) duplicate(what, name string, first node) {
	n.duplicateAs("name-duplicate", what, name, first)
}

func (n node) duplicateAs(rule, what, name string, first node) {
	n.errorf(rule, "the %s %q is already declared at %s", what, name, first.pos())
}

func ruleName(what string) string { return strings.ToLower(strings.ReplaceAll(what, " ", "-")) }
