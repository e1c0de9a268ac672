package part10

import (
	"fmt"
	"slices"
	"strconv"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
)

func literal(kind model.Kind, v model.Value) text {
	switch {
	case kind.Real():
		return text(strconv.FormatFloat(v.Float(), 'e', 17, 64))
	case kind.Signed():
		return text(strconv.FormatInt(v.Int(), 10))
	}
	return text(strconv.FormatUint(v.Uint(), 10))
}

// about makes a claim on a library's type. That it is there at all is a matter for clause 9.1.
func about(t *model.Type, says string, given []name, lines ...string) claim {
	return claim{Says: fmt.Sprintf(says, typeName(t)), Given: declared(append(given, typeName(t))...), Shows: lines}
}

func derivation(t *model.Type) claim {
	root := basicName(t.Basic)
	return about(t, "%s as a new type that descends from "+root.String(), []name{root}, derived(typeName(t), root)...)
}

var _ = bench.Clause("P10-9.3.1",
	requirement("P10-9.3.1-01", "derives a simple type", func(r reading) []claim { return each(r.types(model.Simple), one(derivation)) }),
	requirement("P10-9.3.1-01 P4-9.3.1-02", "bounds a simple type", func(r reading) []claim {
		r.t.Needs("a simple type with a bound", slices.ContainsFunc(r.types(model.Simple), func(t *model.Type) bool { return t.HasMin || t.HasMax }))
		return each(r.types(model.Simple), one(func(t *model.Type) claim {
			n, root := typeName(t), basicName(t.Basic)
			limit := func(attribute string, v model.Value, declares func(*model.Type) bool) string {
				for ancestor := t; ancestor.Kind == model.Simple; ancestor = ancestor.Base {
					if declares(ancestor) {
						return equals(t.Basic, n, bound(n, attribute), literal(t.Basic, v))
					}
				}
				if t.Basic.Real() {
					return assert("Long_Long_Float (%s) = Long_Long_Float (%s)", bound(n, attribute), bound(root, attribute))
				}
				if t.Basic == model.Char8 && attribute == "Last" {
					return assert("%s'Pos (%s) >= 127", n, bound(n, attribute))
				}
				return equals(t.Basic, n, bound(n, attribute), literal(t.Basic, v))
			}
			return about(t, "the bounds of the XML for %s", []name{root},
				limit("First", t.Min, func(t *model.Type) bool { return t.HasMin }), limit("Last", t.Max, func(t *model.Type) bool { return t.HasMax }))
		}))
	}),
)

// constant claims a static constant: a named number cannot be renamed, and a variable cannot define one.
func constant(n, of name, kind model.Kind, value text) claim {
	static := code("Static : constant := %s'Pos (%s);", of, n)
	if kind.Real() {
		static = code("Static : constant := %s;", n)
	}
	return claim{
		Says:  fmt.Sprintf("%s : constant %s := %s", n, of, value),
		Given: declared(of), Shows: []string{code("Typed : %s renames %s;", of, n), static, equals(kind, of, n, value)},
	}
}

var _ = bench.Clause("P10-9.3.2",
	requirement("P10-9.3.2-01", "declares a constant with its type and value", func(r reading) []claim {
		return each(r.libraries(), func(library *model.Library) []claim {
			return each(library.Constants, one(func(c *model.Constant) claim {
				return constant(name{library.Name, c.Name}, typeName(c.Type), c.Type.Basic, literal(c.Type.Basic, c.Value))
			}))
		})
	}),
)

func labels(t *model.Type, keep func(model.Label) bool) []claim {
	return each(where(t.Labels, keep), one(func(label model.Label) claim {
		return constant(typeName(t).plus("_"+label.Name), typeName(t), t.Basic, literal(t.Basic, label.Value))
	}))
}

func implicit(label model.Label) bool { return label.Implicit }

var _ = bench.Clause("P10-9.3.3",
	requirement("P10-9.3.3-01", "derives an enum, with a constant for each label", func(r reading) []claim {
		r.t.NeedsValuedLabels(r.types(model.Enum))
		return each(r.types(model.Enum), func(t *model.Type) []claim {
			return slices.Concat([]claim{derivation(t)}, labels(t, not(implicit)),
				each(where(t.Labels, implicit), one(func(label model.Label) claim {
					n := typeName(t).plus("_" + label.Name)
					return about(t, n.entity+" as a constant of %s", nil, code("Typed : %s renames %s;", typeName(t), n))
				})))
		})
	}),
	requirement("P10-9.3.3-02 P4-9.3.3-01", "counts on where a label has no value", func(r reading) []claim {
		r.t.NeedsCountedLabels(r.types(model.Enum))
		return each(r.types(model.Enum), func(t *model.Type) []claim { return labels(t, implicit) })
	}),
)

func fieldsOf(list ...model.Field) (fields []field) {
	for _, f := range list {
		fields = append(fields, field{f.Name, typeName(f.Type)})
	}
	return fields
}

var _ = bench.Clause("P10-9.3.4",
	requirement("P10-9.3.4-01", "keeps a record's fields and their order", func(r reading) []claim {
		r.t.NeedsSeveralFields(r.types(model.Record))
		return each(r.types(model.Record), one(func(t *model.Type) claim {
			fields := fieldsOf(t.Fields...)
			return about(t, "the fields of the XML, in order, in %s", typesOf(fields), composed(typeName(t), "", fields...)...)
		}))
	}),
)

var _ = bench.Clause("P10-9.3.5",
	requirement("P10-9.3.5-01", "discriminates a variant record by its selector", func(r reading) []claim {
		r.t.NeedsFixedFields(r.types(model.VariantRecord))
		return each(r.types(model.VariantRecord), func(t *model.Type) []claim {
			selector := typeName(t.Selector.Type)
			return each(t.Members, one(func(m model.Member) claim {
				fields := fieldsOf(append(slices.Clone(t.Fields), m.Field)...)
				when := code("%s'Val (%s)", selector, literal(t.Selector.Type.Basic, m.When))
				return about(t, "the selector "+t.Selector.Name+", any fixed fields and then "+m.Name+" in %s", append(typesOf(fields), selector),
					append([]string{code("subtype Selected is %s (%s => %s);", typeName(t), text(t.Selector.Name), text(when))}, composed(typeName(t), when, fields...)...)...)
			}))
		})
	}),
)

// indexed gives lines that compile if an array of items spans an index type that starts at 0.
func indexed(array, index, item name) []string {
	return []string{
		code("procedure Pick (A : %s; I : %s) is Item : %s renames A (I); begin null; end;", array, index, item),
		assert("%s'Pos (%[1]s'First) = 0", index),
		assert("%s'Pos (%s'First) = 0 and %[1]s'Pos (%[2]s'Last) = %[1]s'Pos (%[1]s'Last)", index, array),
	}
}

var _ = bench.Clause("P10-9.3.6",
	requirement("P10-9.3.6-01", "indexes a fixed array from 0 by a type of its own", func(r reading) []claim {
		return each(r.types(model.FixedArray), one(func(t *model.Type) claim {
			index, item := typeName(t).plus("_Index"), typeName(t.Item)
			return about(t, fmt.Sprintf("%%s as %d items indexed from 0 by %s", t.MaxNumber, index.entity), []name{item, uint32Type}, slices.Concat(
				derived(index, uint32Type), indexed(typeName(t), index, item),
				[]string{assert("%s'Pos (%[1]s'Last) = %s - 1", index, number(t.MaxNumber))})...)
		}))
	}),
)

var _ = bench.Clause("P10-9.3.7",
	requirement("P10-9.3.7-01", "pairs a variable array's data with its size", func(r reading) []claim {
		return each(r.types(model.Array), one(func(t *model.Type) claim {
			index, data, item := typeName(t).plus("_Index"), typeName(t).plus("_Data"), typeName(t.Item)
			return about(t, fmt.Sprintf("%%s as Current_Size and Data, with room for %d items", t.MaxNumber), []name{item, uint32Type}, slices.Concat(
				derived(index, uint32Type), indexed(data, index, item),
				[]string{assert("%[1]s'Pos (%[1]s'Last) = %[2]s - 1 or %[1]s'Pos (%[1]s'Last) = %[2]s", index, number(t.MaxNumber))},
				composed(typeName(t), "", field{"Current_Size", index}, field{"Data", data}))...)
		}))
	}),
)
