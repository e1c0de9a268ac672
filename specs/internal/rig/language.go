package rig

// FillsArrays reports whether the module's language can give a variable array its greatest size.
// In the Ada binding the size's type stops one short (Part 10 9.3.7).
func (m *Module) FillsArrays() bool { return m.model.Instance.Implementation.Language != "Ada" }
