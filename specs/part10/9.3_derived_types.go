package part10

import (
	"fmt"
	"slices"
	"strconv"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

func literal(kind model.Kind, v model.Value) string {
	switch {
	case kind.Real():
		return strconv.FormatFloat(v.Float(), 'e', 17, 64)
	case kind.Signed():
		return strconv.FormatInt(v.Int(), 10)
	}
	return strconv.FormatUint(v.Uint(), 10)
}

// about makes a claim on a library's type. That it is there at all is a matter for clause 9.1.
func about(of *model.Type, says string, given []Name, lines ...string) Claim {
	return Claim{Says: fmt.Sprintf(says, TypeName(of)), Given: Declared(append(given, TypeName(of))...), Shows: lines}
}

func derivation(of *model.Type) Claim {
	root := BasicName(of.Basic)
	return about(of, "%s as a new type that descends from "+root.String(), []Name{root}, Derived(TypeName(of), root)...)
}

var _ = Clause("P10-9.3",
	Requirement("P10-9.3.1-01", "derives a simple type", func(t *Ada) {
		t.Expect(Each(t.Types(model.Simple), derivation)).To(Compile())
	}),
	Requirement("P10-9.3.1-01 P4-9.3.1-02", "bounds a simple type", func(t *Ada) {
		t.Needs("a simple type with a bound", slices.ContainsFunc(t.Types(model.Simple), func(of *model.Type) bool { return of.HasMin || of.HasMax }))
		t.Expect(Each(t.Types(model.Simple), func(of *model.Type) Claim {
			n, root := TypeName(of), BasicName(of.Basic)
			limit := func(attribute string, v model.Value, declares func(*model.Type) bool) string {
				bound, declared := n.Plus("'"+attribute), false
				for ancestor := of; ancestor.Kind == model.Simple; ancestor = ancestor.Base {
					declared = declared || declares(ancestor)
				}
				switch {
				case !declared && of.Basic.Real():
					return Static("Long_Long_Float (%s) = Long_Long_Float (%s)", bound, root.Plus("'"+attribute))
				case !declared && of.Basic == model.Char8 && attribute == "Last":
					return Static("%s'Pos (%s) >= 127", n, bound)
				}
				return equals(of.Basic, n, bound, literal(of.Basic, v))
			}
			return about(of, "the bounds of the XML for %s", []Name{root},
				limit("First", of.Min, func(of *model.Type) bool { return of.HasMin }), limit("Last", of.Max, func(of *model.Type) bool { return of.HasMax }))
		})).To(Compile())
	}),

	Requirement("P10-9.3.2-01", "declares a constant with its type and value", func(t *Ada) {
		t.Expect(Gather(t.Libraries(), func(library *model.Library) Claims {
			return Each(library.Constants, func(c *model.Constant) Claim {
				return constant(Name{Package: library.Name, Entity: c.Name}, TypeName(c.Type), c.Type.Basic, literal(c.Type.Basic, c.Value))
			})
		})).To(Compile())
	}),

	Requirement("P10-9.3.3-01", "derives an enum, with a constant for each label", func(t *Ada) {
		t.NeedsValuedLabels(t.Types(model.Enum))
		t.Expect(Gather(t.Types(model.Enum), func(of *model.Type) Claims {
			return slices.Concat(Claims{derivation(of)}, labels(of, Not(implicit)),
				Each(Where(of.Labels, implicit), func(label model.Label) Claim {
					n := TypeName(of).Plus("_" + label.Name)
					return about(of, n.Entity+" as a constant of %s", nil, Code("Typed : %s renames %s;", TypeName(of), n))
				}))
		})).To(Compile())
	}),
	Requirement("P10-9.3.3-02 P4-9.3.3-01", "counts on where a label has no value", func(t *Ada) {
		t.NeedsCountedLabels(t.Types(model.Enum))
		t.Expect(Gather(t.Types(model.Enum), func(of *model.Type) Claims { return labels(of, implicit) })).To(Compile())
	}),

	Requirement("P10-9.3.4-01", "keeps a record's fields and their order", func(t *Ada) {
		t.NeedsSeveralFields(t.Types(model.Record))
		t.Expect(Each(t.Types(model.Record), func(of *model.Type) Claim {
			fields := fieldsOf(of.Fields...)
			return about(of, "the fields of the XML, in order, in %s", fields.Types(), Composed(TypeName(of), "", fields)...)
		})).To(Compile())
	}),

	Requirement("P10-9.3.5-01", "discriminates a variant record by its selector", func(t *Ada) {
		t.NeedsFixedFields(t.Types(model.VariantRecord))
		t.Expect(Gather(t.Types(model.VariantRecord), func(of *model.Type) Claims {
			selector := TypeName(of.Selector.Type)
			return Each(of.Members, func(m model.Member) Claim {
				fields := fieldsOf(append(slices.Clone(of.Fields), m.Field)...)
				when := Code("%s'Val (%s)", selector, literal(of.Selector.Type.Basic, m.When))
				return about(of, "the selector "+of.Selector.Name+", any fixed fields and then "+m.Name+" in %s", append(fields.Types(), selector),
					append([]string{Code("subtype Selected is %s (%s => %s);", TypeName(of), of.Selector.Name, when)}, Composed(TypeName(of), when, fields)...)...)
			})
		})).To(Compile())
	}),

	Requirement("P10-9.3.6-01", "indexes a fixed array from 0 by a type of its own", func(t *Ada) {
		t.Expect(Each(t.Types(model.FixedArray), func(of *model.Type) Claim {
			index, item := TypeName(of).Plus("_Index"), TypeName(of.Item)
			return about(of, fmt.Sprintf("%%s as %d items indexed from 0 by %s", of.MaxNumber, index.Entity), []Name{item, uint32Type}, slices.Concat(
				Derived(index, uint32Type), indexed(TypeName(of), index, item),
				[]string{Static("%s'Pos (%[1]s'Last) = %s - 1", index, of.MaxNumber)})...)
		})).To(Compile())
	}),

	Requirement("P10-9.3.7-01", "pairs a variable array's data with its size", func(t *Ada) {
		t.Expect(Each(t.Types(model.Array), func(of *model.Type) Claim {
			index, data, item := TypeName(of).Plus("_Index"), TypeName(of).Plus("_Data"), TypeName(of.Item)
			return about(of, fmt.Sprintf("%%s as Current_Size and Data, with room for %d items", of.MaxNumber), []Name{item, uint32Type}, slices.Concat(
				Derived(index, uint32Type), indexed(data, index, item),
				[]string{Static("%[1]s'Pos (%[1]s'Last) = %[2]s - 1 or %[1]s'Pos (%[1]s'Last) = %[2]s", index, of.MaxNumber)},
				Composed(TypeName(of), "", Field("Current_Size", index), Field("Data", data)))...)
		})).To(Compile())
	}),
)

// constant claims a static constant: a named number cannot be renamed, and a variable cannot define one.
func constant(n, of Name, kind model.Kind, value string) Claim {
	static := Code("Static : constant := %s'Pos (%s);", of, n)
	if kind.Real() {
		static = Code("Static : constant := %s;", n)
	}
	return Claim{
		Says:  fmt.Sprintf("%s : constant %s := %s", n, of, value),
		Given: Declared(of), Shows: []string{Code("Typed : %s renames %s;", of, n), static, equals(kind, of, n, value)},
	}
}

func labels(of *model.Type, keep func(model.Label) bool) Claims {
	return Each(Where(of.Labels, keep), func(label model.Label) Claim {
		return constant(TypeName(of).Plus("_"+label.Name), TypeName(of), of.Basic, literal(of.Basic, label.Value))
	})
}

func implicit(label model.Label) bool { return label.Implicit }

func fieldsOf(list ...model.Field) Items {
	return Gather(list, func(f model.Field) Items { return Field(f.Name, TypeName(f.Type)) })
}

// indexed gives lines that compile if an array of items spans an index type that starts at 0.
func indexed(array, index, item Name) []string {
	return []string{
		Code("procedure Pick (A : %s; I : %s) is Item : %s renames A (I); begin null; end;", array, index, item),
		Static("%s'Pos (%[1]s'First) = 0", index),
		Static("%s'Pos (%s'First) = 0 and %[1]s'Pos (%[2]s'Last) = %[1]s'Pos (%[1]s'Last)", index, array),
	}
}
