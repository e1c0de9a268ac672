package reference

import "ecoaconf/reference/model"

// copier copies parameters for the module that receives them. Short lists of numbers are cut from
// one block, to save allocations. Others are not, since a module that kept one would keep them all.
type copier struct{ block []model.Value }

const blockSize = 127 // with the allocator's header, this fills 2 KB

func (c *copier) copy(values []model.Value) []model.Value {
	n := len(values)
	if n == 0 {
		return nil
	}
	if n > blockSize/8 {
		return cloneValues(values)
	}
	if len(c.block) < n {
		c.block = make([]model.Value, blockSize)
	}
	clones := c.block[:n:n]
	for i := range values {
		if !values[i].IsNumber() {
			return cloneValues(values)
		}
		clones[i] = values[i]
	}
	c.block = c.block[n:]
	return clones
}

func cloneValues(values []model.Value) []model.Value {
	clones := make([]model.Value, len(values))
	for i, v := range values {
		clones[i] = v.Clone()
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
