package faults

import (
	"bytes"
	"math"
	"slices"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.9-03", "loses a module's properties when it is initialized again", tampering(func(*host) tamper {
		read, lost := false, false
		return tamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if e == reference.Entry(reference.Shutdown) {
					read, lost = false, read
				}
				call(e)
			},
			container: func(c reference.Container) reference.Container {
				return propertyGetter{c, func(name string) model.Value {
					if read = true; lost {
						return model.Value{}
					}
					return c.Property(name)
				}}
			},
		}
	})),
	fault("P4-11.2.1-02 P4-11.2-04", "keeps one set of property values for each component implementation",
		propertiesSharedBy(func(m *model.Module) *model.Instance { return m.Instance })),
	fault("P4-11.2.3-01 P4-11.2.1-02", "keeps one set of property values for each module type",
		propertiesSharedBy(func(m *model.Module) *model.ModuleType { return m.Instance.Type })),

	fault("P4-11.2.2-02", "reads true with atoi", propertiesOfKind(model.Boolean8, func(model.Value) model.Value { return model.Uint(0) })),
	fault("P4-11.2.2-13", "takes the first character of 0x4B as a char8", propertiesOfKind(model.Char8, func(model.Value) model.Value { return model.Uint('0') })),
	fault("P4-11.2.2-16", "reads a uint32 as a signed number", propertiesOfKind(model.Uint32, func(v model.Value) model.Value {
		return model.Uint(min(v.Uint(), math.MaxInt32))
	})),
	fault("P4-11.2.2-16", "reads a double64 in single precision", propertiesOfKind(model.Double64, func(v model.Value) model.Value {
		return model.Float(float64(float32(v.Float())))
	})),
	fault("P4-11.2.2-24", "reads a uint64 by way of a double", propertiesOfKind(model.Uint64, func(v model.Value) model.Value {
		if v.Float() >= math.MaxUint64 {
			return v
		}
		return model.Uint(uint64(v.Float()))
	})),
	fault("P4-11.2.2-17", "gives an enum label its position, not its number", misreadsProperties(func(t *model.Type, v model.Value) model.Value {
		if t.Kind != model.Enum {
			return v
		}
		return model.Uint(uint64(slices.IndexFunc(t.Labels, func(l model.Label) bool { return l.Value.Equal(v) })))
	})),
	fault("P4-11.2.2-18", "leaves the last field of a record at its default", propertyItems(model.Record, func(t *model.Type, items []model.Value) []model.Value {
		return append(items[:len(items)-1], t.Fields[len(items)-1].Type.Default())
	})),
	fault("P4-11.2.2-19", "ignores select", misreadsProperties(func(t *model.Type, v model.Value) model.Value {
		if t.Kind == model.VariantRecord {
			return t.Default()
		}
		return v
	})),
	fault("P4-11.2.2-20", "fills a fixed array from its end", propertyItems(model.FixedArray, func(_ *model.Type, items []model.Value) []model.Value {
		slices.Reverse(items)
		return items
	})),
	fault("P4-11.2.2-21", "gives a variable array its greatest length", propertyItems(model.Array, func(t *model.Type, items []model.Value) []model.Value {
		return append(items, slices.Repeat([]model.Value{t.Item.Default()}, int(t.MaxNumber)-len(items))...)
	})),
	fault("P4-11.2.2-09", "counts a terminator into a string", propertyStrings(func(text []byte) []byte { return append(text, 0) })),
	fault("P4-11.2.2-22", "keeps the backslash of an escaped quote", propertyStrings(func(text []byte) []byte {
		return bytes.ReplaceAll(text, []byte(`"`), []byte(`\"`))
	})),

	// The model keeps no text, so these three go by the values that the notations give.
	fault("P4-11.2.2-10", "writes a repeated element once", propertyItems(model.Array, func(_ *model.Type, items []model.Value) []model.Value {
		return slices.CompactFunc(items, model.Value.Equal)
	})),
	fault("P4-11.2.2-11", "stops one short when it repeats to the end", propertyItems(model.FixedArray, func(t *model.Type, items []model.Value) []model.Value {
		if last := len(items) - 1; last > 1 && items[last].Equal(items[last-1]) && !items[last].Equal(items[0]) {
			items[last] = t.Item.Default()
		}
		return items
	})),
	fault("P4-11.2.2-23", "reads a constant's name as zero", misreads(func(p *model.Project) {
		propertiesChanged(p, func(t *model.Type, v model.Value) model.Value {
			for _, library := range p.Libraries {
				if slices.ContainsFunc(library.Constants, func(c *model.Constant) bool { return c.Type == t && c.Value.Equal(v) }) {
					return model.Value{}
				}
			}
			return v
		})
	})),
)

type propertyGetter struct {
	reference.Container
	get func(name string) model.Value
}

func (c propertyGetter) Property(name string) model.Value { return c.get(name) }

func eachModuleOf(p *model.Project, visit func(m *model.Module)) {
	for _, component := range p.Components {
		for _, m := range component.Modules {
			visit(m)
		}
	}
}

// sharedFromFirst gives every module a part of the first module that has the same key.
func sharedFromFirst[K comparable](key func(m *model.Module) K, take func(m, first *model.Module)) wrapper {
	return misreads(func(p *model.Project) {
		firsts := map[K]*model.Module{}
		eachModuleOf(p, func(m *model.Module) {
			if firsts[key(m)] == nil {
				firsts[key(m)] = m
			}
			take(m, firsts[key(m)])
		})
	})
}

func propertiesSharedBy[K comparable](key func(m *model.Module) K) wrapper {
	return sharedFromFirst(key, func(m, first *model.Module) { m.Properties = first.Properties })
}

func propertiesChanged(p *model.Project, change func(t *model.Type, v model.Value) model.Value) {
	eachModuleOf(p, func(m *model.Module) {
		for _, f := range m.Instance.Type.Properties {
			m.Properties[f.Name] = change(f.Type, m.Properties[f.Name].Clone())
		}
	})
}

func misreadsProperties(change func(t *model.Type, v model.Value) model.Value) wrapper {
	return misreads(func(p *model.Project) { propertiesChanged(p, change) })
}

func propertiesOfKind(kind model.Kind, change func(v model.Value) model.Value) wrapper {
	return misreadsProperties(func(t *model.Type, v model.Value) model.Value {
		if t.Kind == kind {
			return change(v)
		}
		return v
	})
}

// propertyItems changes the parts of records or arrays, strings apart.
func propertyItems(kind model.Kind, change func(t *model.Type, items []model.Value) []model.Value) wrapper {
	return misreadsProperties(func(t *model.Type, v model.Value) model.Value {
		if t.Kind != kind || t.HoldsBytes() {
			return v
		}
		return model.List(change(t, v.Items())...)
	})
}

func propertyStrings(change func(text []byte) []byte) wrapper {
	return misreadsProperties(func(t *model.Type, v model.Value) model.Value {
		if !t.HoldsBytes() {
			return v
		}
		text := change(v.Bytes())
		return model.Bytes(text[:min(len(text), int(t.MaxNumber))])
	})
}
