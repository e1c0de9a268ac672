package reference

import (
	"fmt"

	"ecoaconf/reference/model"
)

func checkValues(fields []model.Field, values []model.Value) error {
	if len(values) != len(fields) {
		return fmt.Errorf("%d values for %d parameters", len(values), len(fields))
	}
	for i := range fields {
		if err := fields[i].Type.Check(values[i]); err != nil {
			return fmt.Errorf("%s: %w", fields[i].Name, err)
		}
	}
	return nil
}

func cloneValues(values []model.Value) []model.Value {
	if len(values) == 0 {
		return nil
	}
	clones := make([]model.Value, len(values))
	copy(clones, values)
	for i := range clones {
		if !clones[i].IsNumber() {
			clones[i] = clones[i].Clone()
		}
	}
	return clones
}

// defaultValues gives the values of Part 4 13.
func defaultValues(fields []model.Field) []model.Value {
	var values []model.Value
	for i := range fields {
		values = append(values, fields[i].Type.Default())
	}
	return values
}

// normalise makes each true boolean8 a 1, since on the wire any byte but 0 is true (Part 6 Table 6).
func normalise(fields []model.Field, values []model.Value) {
	for i := range fields {
		normaliseValue(fields[i].Type, &values[i])
	}
}

func normaliseValue(t *model.Type, v *model.Value) {
	switch {
	case t.Basic == model.Boolean8:
		*v = model.Bool(v.Bool())
	case t.Kind == model.Record:
		normalise(t.Fields, v.Items())
	case t.Kind == model.VariantRecord:
		items := v.Items()
		normaliseValue(t.Selector.Type, &items[0])
		normalise(t.Fields, items[1:])
		if member := t.Member(items[0]); member != nil && len(items) > 1+len(t.Fields) {
			normaliseValue(member.Type, &items[len(items)-1])
		}
	case t.Item != nil && !t.HoldsBytes():
		items := v.Items()
		for i := range items {
			normaliseValue(t.Item, &items[i])
		}
	}
}
