package probing

// FillsArrays reports whether the module's language can give a variable array its greatest size.
// In the Ada binding the size's type stops one short (Part 10 9.3.7).
func (m *Module) FillsArrays() bool { return m.model.Instance.Implementation.Language != "Ada" }

// ExceedsRanges reports whether the module's language can hold a value outside a simple type's range.
// In the Ada binding the range is part of the type (Part 10 9.3.1).
func (m *Module) ExceedsRanges() bool { return m.model.Instance.Implementation.Language != "Ada" }
