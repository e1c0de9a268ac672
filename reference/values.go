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
	for i := range values {
		clones[i] = values[i].Clone()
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
