package cfamily

import (
	"slices"
	"strings"

	"ecoaconf/reference/model"
)

// local gives the name under which something is declared inside its namespace.
func (d Dialect) local(namespace, name string) string {
	return d.pick(d.Qualified(namespace, name), name)
}

// parts lists the types that a declaration of t names.
func parts(t *model.Type) []*model.Type {
	var list []*model.Type
	if t.Kind == model.Simple {
		list = append(list, t.Base)
	}
	if t.Item != nil {
		list = append(list, t.Item)
	}
	for _, field := range fieldsOf(t) {
		list = append(list, field.Type)
	}
	for _, member := range t.Members {
		list = append(list, member.Type)
	}
	return list
}

// fieldsOf lists the fields that every value of t has, a variant record's selector first.
func fieldsOf(t *model.Type) []model.Field {
	if t.Kind == model.VariantRecord {
		return append([]model.Field{t.Selector}, t.Fields...)
	}
	return t.Fields
}

// isEnum sees through simple types, since in C++ a typedef of an enum is a struct too.
func isEnum(t *model.Type) bool {
	return t.Kind == model.Enum || t.Kind == model.Simple && isEnum(t.Base)
}

// declareLibrary declares each type after those that it is made of, and then the constants.
func (w *text) declareLibrary(library *model.Library) {
	waiting := map[*model.Type]bool{}
	for _, t := range library.Types {
		waiting[t] = true
	}
	var declare func(*model.Type)
	declare = func(t *model.Type) {
		if !waiting[t] {
			return
		}
		delete(waiting, t)
		for _, part := range parts(t) {
			declare(part)
		}
		w.declareType(t)
	}
	for _, t := range library.Types {
		declare(t)
	}
	for _, c := range library.Constants {
		w.comment(c.Comment)
		w.constant(library.Name, c.Name, c.Type, c.Value)
	}
}

func (w *text) constant(namespace, name string, t *model.Type, v model.Value) {
	value := Literal(t.Basic, v)
	switch {
	case !w.cpp:
		w.define(w.Qualified(namespace, name), value)
	case isEnum(t):
		w.line("static const %s %s = {%s};", w.Type(t), name, value)
	default:
		w.line("static const %s %s = %s;", w.Type(t), name, value)
	}
}

func (w *text) define(name, value string) {
	if strings.HasPrefix(value, "-") {
		value = "(" + value + ")"
	}
	w.flush("#define %s %s", name, value)
}

// declareType follows Part 9 9.3.
func (w *text) declareType(t *model.Type) {
	w.gap()
	defer w.gap()
	w.comment(t.Comment)
	name, basic := w.local(t.Library, t.Name), model.Predefined(t.Basic.String())
	if t.Item != nil {
		w.constant(t.Library, maxSize(t), model.Predefined("uint32"), model.Uint(uint64(t.MaxNumber)))
	}
	switch t.Kind {
	case model.Simple:
		w.line("typedef %s %s;", w.Type(t.Base), name)
		if t.HasMin {
			w.constant(t.Library, t.Name+"_minRange", basic, t.Min)
		}
		if t.HasMax {
			w.constant(t.Library, t.Name+"_maxRange", basic, t.Max)
		}
	case model.Enum:
		w.declareEnum(t, name, w.Type(basic))
	case model.FixedArray:
		w.line("typedef %s %s[%s];", w.Type(t.Item), name, w.local(t.Library, maxSize(t)))
	case model.Array:
		w.line("typedef struct {")
		w.line("%s current_size;", w.Predefined("uint32"))
		w.line("%s data[%s];", w.Type(t.Item), w.local(t.Library, maxSize(t)))
		w.line("} %s;", name)
	default:
		w.declareRecord(t, name)
	}
}

func (w *text) declareRecord(t *model.Type, name string) {
	w.line("typedef struct {")
	for _, field := range fieldsOf(t) {
		w.line("%s %s;", w.Type(field.Type), field.Name)
	}
	if len(t.Members) > 0 {
		w.line("union {")
		for _, member := range t.Members {
			w.line("%s %s;", w.Type(member.Type), member.Name)
		}
		w.line("} u_%s;", t.Selector.Name)
	}
	w.line("} %s;", name)
}

func (w *text) declareEnum(t *model.Type, name, basic string) {
	if !w.cpp {
		w.line("typedef %s %s;", basic, name)
		for _, label := range t.Labels {
			w.define(w.Label(t, label.Name), Literal(t.Basic, label.Value))
		}
		return
	}
	opening, closing := "struct "+name, ""
	if tag := enumTag(t); tag != name {
		opening, closing = "typedef struct "+tag, " "+name
	}
	w.line("%s {", opening)
	w.line("%s value;", basic)
	w.line("enum EnumValues {")
	for i, label := range t.Labels {
		comma := ","
		if i == len(t.Labels)-1 {
			comma = ""
		}
		w.line("%s = %s%s", cppLabel(t, label.Name), Literal(t.Basic, label.Value), comma)
	}
	w.line("};")
	w.line("inline void operator=(%s i) { value = i; }", basic)
	w.line("inline operator %s() const { return value; }", basic)
	w.line("}%s;", closing)
}

// enumTag names an enum's struct. No member may have the struct's name, so an enum that
// shares its name with a label is a typedef of another.
func enumTag(t *model.Type) string {
	if t.Name == "EnumValues" || slices.ContainsFunc(t.Labels, func(label model.Label) bool { return label.Name == t.Name }) {
		return t.Name + "_struct"
	}
	return t.Name
}
