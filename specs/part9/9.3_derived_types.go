package part9

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

var _ = spec("P9-9.3.1-01", "a simple type is a typedef of its base", func(t *witness.T) {
	everyType(t, model.Simple, func(c *claims, of *model.Type) {
		c.sameType(typeName(of), typeName(of.Base))
	}).compile(t, "simple types as typedefs of their bases")
})

// bound is a limit that a simple type declares.
type bound struct {
	of     *model.Type
	suffix string
	value  model.Value
}

// names gives both readings of the type's "complete" name.
func (b bound) names() [2]string {
	return [2]string{typeName(b.of) + b.suffix, namespace(b.of.Library) + "::" + strings.ReplaceAll(typeName(b.of), "::", "__") + b.suffix}
}

func bounds(t *witness.T) (list []bound) {
	c := everyType(t, model.Simple, func(_ *claims, of *model.Type) {
		if of.HasMin && isScalar(of) {
			list = append(list, bound{of, "_minRange", of.Min})
		}
		if of.HasMax && isScalar(of) {
			list = append(list, bound{of, "_maxRange", of.Max})
		}
	})
	if len(list) == 0 {
		t.Skip("the project has no example of a simple type with a bound")
	}
	t.Needing(c.uses...)
	return list
}

// spelling gives the reading under which all the bounds have a constant, or -1.
func spelling(t *witness.T, list ...bound) int {
	return slices.IndexFunc([]int{0, 1}, func(reading int) bool {
		c := including()
		for _, b := range list {
			c.include(headerOf(b.of))
			c.state("(void) %s;", b.names()[reading])
		}
		return t.Accepts(c.program())
	})
}

// requireBounds judges the constants of the bounds. Unless they are demanded, it leaves out those that are absent.
func requireBounds(demanded bool) func(*witness.T) {
	return func(t *witness.T) {
		c, list := including(), bounds(t)
		common := spelling(t, list...)
		for _, b := range list {
			reading := common
			if reading < 0 {
				reading = spelling(t, b)
			}
			if reading >= 0 || demanded {
				c.include(headerOf(b.of))
				c.constant(b.names()[max(reading, 0)], b.of, b.value)
			}
		}
		if len(c.uses) == 0 {
			t.NotApplicable("the binding has no _minRange or _maxRange, which are optional")
		}
		c.run(t, "the _minRange and _maxRange of bounded types")
	}
}

var (
	_ = spec("P9-9.3.1-02", "the constant of a bound has its type and value", requireBounds(false))
	_ = spec("P4-9.3.1-02", "each bound of a simple type has a constant", requireBounds(true))
)

func (c *claims) constant(name string, of *model.Type, v model.Value) {
	c.hasType(name, "const "+typeName(of))
	c.evaluates(name + " == " + literal(of, v))
}

var _ = spec("P9-9.3.2-01", "a constant has its type and its value", func(t *witness.T) {
	c := including(ecoaHeader)
	for _, library := range libraries(t) {
		for _, constant := range library.Constants {
			if isScalar(constant.Type) {
				c.include(libraryHeader(library.Name))
				c.constant(namespace(library.Name)+"::"+constant.Name, constant.Type, constant.Value)
			}
		}
	}
	c.run(t, "constants of their declared types and values")
})

func (c *claims) labelValue(of *model.Type, i int) {
	c.equals(typeName(of)+"::"+of.Labels[i].Name, literal(of, of.Labels[i].Value))
}

var _ = spec("P9-9.3.3-01", "an enum is a struct of a value and labels", func(t *witness.T) {
	t.NeedsValuedLabels(typesOf(t, model.Enum))
	everyType(t, model.Enum, func(c *claims, of *model.Type) {
		c.structure(typeName(of), field{name: "value", of: basicName(of)})
		for i, label := range of.Labels {
			if c.label(typeName(of), label.Name); !label.Implicit {
				c.labelValue(of, i)
			}
		}
	}).compile(t, "enums as structs of value and EnumValues")
})

var _ = spec("P9-9.3.3-02", "an enum converts to and from its base", func(t *witness.T) {
	everyType(t, model.Enum, func(c *claims, of *model.Type) {
		name, base := typeName(of), basicName(of)
		c.state(`%[1]s witness; witness.value = 0; witness = (%[2]s) 1; if (witness.value != 1) __builtin_puts("%[1]s is not assigned");`, name, base)
		c.state(`%[1]s witness; witness.value = 1; const %[1]s& witness_read = witness; if (witness_read.operator %[2]s() != 1) __builtin_puts("%[1]s is not converted");`, name, base)
	}).run(t, "enums that are assigned from and converted to their bases")
})

var _ = spec("P9-9.3.3-03 P4-9.3.3-01", "labels with no value count on", func(t *witness.T) {
	t.NeedsCountedLabels(typesOf(t, model.Enum))
	everyType(t, model.Enum, func(c *claims, of *model.Type) {
		for i, label := range of.Labels {
			if label.Implicit {
				c.labelValue(of, i)
			}
		}
	}).compile(t, "labels that count on from the one before")
})

var _ = spec("P9-9.3.4-01", "a record is a struct of its fields in order", func(t *witness.T) {
	t.NeedsSeveralFields(typesOf(t, model.Record))
	everyType(t, model.Record, func(c *claims, of *model.Type) {
		c.structure(typeName(of), fieldsOf(of.Fields...)...)
	}).compile(t, "records with their fields in order")
})

var _ = spec("P9-9.3.5-01", "a variant record is its selector, its fields and a union", func(t *witness.T) {
	t.NeedsFixedFields(typesOf(t, model.VariantRecord))
	everyType(t, model.VariantRecord, func(c *claims, of *model.Type) {
		name, fields := typeName(of), append(fieldsOf(of.Selector), fieldsOf(of.Fields...)...)
		if len(of.Members) == 0 {
			return
		}
		union := "u_" + of.Selector.Name
		unionType := "__typeof__(" + memberOf(name, union) + ")"
		c.structure(name, append(fields, field{name: union, of: unionType})...)
		c.holds(name+" "+union+" to be a union", "__is_union("+unionType+")")
		for _, m := range of.Members {
			c.hasType(memberOf(name, union+"."+m.Name), typeName(m.Type))
		}
	}).compile(t, "variant records of selector, fields and u_<selector>")
})

var _ = spec("P9-9.3.6-01", "a fixed array is an array of its size", func(t *witness.T) {
	everyType(t, model.FixedArray, func(c *claims, of *model.Type) {
		c.capacity(typeName(of)+"_MAXSIZE", of.MaxNumber)
		c.sameType(typeName(of), fmt.Sprintf("%s[%d]", typeName(of.Item), of.MaxNumber))
	}).compile(t, "fixed arrays of _MAXSIZE items")
})

var _ = spec("P9-9.3.7-01", "a variable array is a size and its data", func(t *witness.T) {
	everyType(t, model.Array, func(c *claims, of *model.Type) {
		c.variableArray(typeName(of), typeName(of.Item), typeName(of)+"_MAXSIZE", of.MaxNumber)
	}).compile(t, "variable arrays of current_size and _MAXSIZE items of data")
})
