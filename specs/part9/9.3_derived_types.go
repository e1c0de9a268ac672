package part9

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

// bound is a limit that a simple type declares.
type bound struct {
	of     *model.Type
	suffix string
	value  model.Value
}

// names gives both readings of the type's "complete" name.
func (b bound) names() [2]string {
	return [2]string{TypeName(b.of) + b.suffix, Namespace(b.of.Library) + "::" + strings.ReplaceAll(TypeName(b.of), "::", "__") + b.suffix}
}

func bounds(t *CPP) (list []bound) {
	c := t.EveryType(model.Simple, func(_ *Claims, of *model.Type) {
		if of.HasMin && IsScalar(of) {
			list = append(list, bound{of, "_minRange", of.Min})
		}
		if of.HasMax && IsScalar(of) {
			list = append(list, bound{of, "_maxRange", of.Max})
		}
	})
	if len(list) == 0 {
		t.Skip("the project has no example of a simple type with a bound")
	}
	t.Needing(c.Headers()...)
	return list
}

// spelling gives the reading under which all the bounds have a constant, or -1.
func spelling(t *CPP, list ...bound) int {
	return slices.IndexFunc([]int{0, 1}, func(reading int) bool {
		c := Including()
		for _, b := range list {
			c.Include(HeaderOf(b.of))
			c.State("(void) %s;", b.names()[reading])
		}
		return t.Accepts(c.Program())
	})
}

// boundsHold judges the constants of the bounds. Unless they are demanded, it leaves out those that are absent.
func boundsHold(demanded bool) func(*CPP) {
	return func(t *CPP) {
		c, list := Including(), bounds(t)
		common := spelling(t, list...)
		for _, b := range list {
			reading := common
			if reading < 0 {
				reading = spelling(t, b)
			}
			if reading >= 0 || demanded {
				c.Include(HeaderOf(b.of))
				claimConstant(c, b.names()[max(reading, 0)], b.of, b.value)
			}
		}
		t.NeedsOption("_minRange or _maxRange", len(c.Headers()) > 0)
		t.Expect(c).To(Run("the _minRange and _maxRange of bounded types"))
	}
}

var _ = Clause("P9-9.3.1",
	Requirement("P9-9.3.1-01", "a simple type is a typedef of its base", func(t *CPP) {
		t.Expect(t.EveryType(model.Simple, func(c *Claims, of *model.Type) {
			c.SameType(TypeName(of), TypeName(of.Base))
		})).To(Compile("simple types as typedefs of their bases"))
	}),
	Requirement("P9-9.3.1-02", "the constant of a bound has its type and value", boundsHold(false)),
)

var _ = Clause("P4-9.3.1", Requirement("P4-9.3.1-02", "each bound of a simple type has a constant", boundsHold(true)))

func claimConstant(c *Claims, name string, of *model.Type, v model.Value) {
	c.HasType(name, "const "+TypeName(of))
	c.Evaluates(name + " == " + Literal(of, v))
}

var _ = Clause("P9-9.3.2", Requirement("P9-9.3.2-01", "a constant has its type and its value", func(t *CPP) {
	c := Including(ECOAHeader)
	for _, library := range t.Libraries() {
		for _, constant := range library.Constants {
			if IsScalar(constant.Type) {
				c.Include(LibraryHeader(library.Name))
				claimConstant(c, Namespace(library.Name)+"::"+constant.Name, constant.Type, constant.Value)
			}
		}
	}
	t.Expect(c).To(Run("constants of their declared types and values"))
}))

func claimLabelValue(c *Claims, of *model.Type, i int) {
	c.Equals(TypeName(of)+"::"+of.Labels[i].Name, Literal(of, of.Labels[i].Value))
}

var _ = Clause("P9-9.3.3",
	Requirement("P9-9.3.3-01", "an enum is a struct of a value and labels", func(t *CPP) {
		t.NeedsValuedLabels(t.Types(model.Enum))
		t.Expect(t.EveryType(model.Enum, func(c *Claims, of *model.Type) {
			c.Structure(TypeName(of), Field("value", BasicName(of)))
			for i, label := range of.Labels {
				if c.Label(TypeName(of), label.Name); !label.Implicit {
					claimLabelValue(c, of, i)
				}
			}
		})).To(Compile("enums as structs of value and EnumValues"))
	}),
	Requirement("P9-9.3.3-02", "an enum converts to and from its base", func(t *CPP) {
		t.Expect(t.EveryType(model.Enum, func(c *Claims, of *model.Type) {
			name, base := TypeName(of), BasicName(of)
			c.State(`%[1]s witness; witness.value = 0; witness = (%[2]s) 1; if (witness.value != 1) __builtin_puts("%[1]s is not assigned");`, name, base)
			c.State(`%[1]s witness; witness.value = 1; const %[1]s& witness_read = witness; if (witness_read.operator %[2]s() != 1) __builtin_puts("%[1]s is not converted");`, name, base)
		})).To(Run("enums that are assigned from and converted to their bases"))
	}),
	Requirement("P9-9.3.3-03 P4-9.3.3-01", "labels with no value count on", func(t *CPP) {
		t.NeedsCountedLabels(t.Types(model.Enum))
		t.Expect(t.EveryType(model.Enum, func(c *Claims, of *model.Type) {
			for i, label := range of.Labels {
				if label.Implicit {
					claimLabelValue(c, of, i)
				}
			}
		})).To(Compile("labels that count on from the one before"))
	}),
)

var _ = Clause("P9-9.3.4", Requirement("P9-9.3.4-01", "a record is a struct of its fields in order", func(t *CPP) {
	t.NeedsSeveralFields(t.Types(model.Record))
	t.Expect(t.EveryType(model.Record, func(c *Claims, of *model.Type) {
		c.Structure(TypeName(of), FieldsOf(of.Fields...)...)
	})).To(Compile("records with their fields in order"))
}))

var _ = Clause("P9-9.3.5", Requirement("P9-9.3.5-01", "a variant record is its selector, its fields and a union", func(t *CPP) {
	t.NeedsFixedFields(t.Types(model.VariantRecord))
	t.Expect(t.EveryType(model.VariantRecord, func(c *Claims, of *model.Type) {
		name, fields := TypeName(of), append(FieldsOf(of.Selector), FieldsOf(of.Fields...)...)
		if len(of.Members) == 0 {
			return
		}
		union := "u_" + of.Selector.Name
		unionType := "__typeof__(" + MemberOf(name, union) + ")"
		c.Structure(name, append(fields, Field(union, unionType))...)
		c.Holds(name+" "+union+" to be a union", "__is_union("+unionType+")")
		for _, m := range of.Members {
			c.HasType(MemberOf(name, union+"."+m.Name), TypeName(m.Type))
		}
	})).To(Compile("variant records of selector, fields and u_<selector>"))
}))

var _ = Clause("P9-9.3.6", Requirement("P9-9.3.6-01", "a fixed array is an array of its size", func(t *CPP) {
	t.Expect(t.EveryType(model.FixedArray, func(c *Claims, of *model.Type) {
		c.Capacity(TypeName(of)+"_MAXSIZE", of.MaxNumber)
		c.SameType(TypeName(of), fmt.Sprintf("%s[%d]", TypeName(of.Item), of.MaxNumber))
	})).To(Compile("fixed arrays of _MAXSIZE items"))
}))

var _ = Clause("P9-9.3.7", Requirement("P9-9.3.7-01", "a variable array is a size and its data", func(t *CPP) {
	t.Expect(t.EveryType(model.Array, func(c *Claims, of *model.Type) {
		c.VariableArray(TypeName(of), TypeName(of.Item), TypeName(of)+"_MAXSIZE", of.MaxNumber)
	})).To(Compile("variable arrays of current_size and _MAXSIZE items of data"))
}))
