package model

import "strconv"

var kindNames = [...]string{
	Boolean8: "boolean8", Int8: "int8", Char8: "char8", Byte: "byte", Int16: "int16", Int32: "int32",
	Int64: "int64", Uint8: "uint8", Uint16: "uint16", Uint32: "uint32", Uint64: "uint64",
	Float32: "float32", Double64: "double64", Simple: "simple", Enum: "enum", Record: "record",
	VariantRecord: "variantRecord", FixedArray: "fixedArray", Array: "array",
}

// nameOf names the values 1, 2, 3 and so on of an enumeration.
func nameOf[E ~uint8](e E, names ...string) string {
	if e == 0 || int(e) > len(names) {
		return "unknown(" + strconv.Itoa(int(e)) + ")"
	}
	return names[e-1]
}

func (k Kind) String() string { return nameOf(k, kindNames[1:]...) }

func (m Mechanism) String() string {
	return nameOf(m, "event received by provider", "event sent by provider", "request-response", "versioned data")
}

func (r Role) String() string {
	return nameOf(r, "eventSent", "eventReceived", "requestSent", "requestReceived", "dataWritten", "dataRead")
}

func (k InstanceKind) String() string {
	return nameOf(k, "moduleInstance", "triggerInstance", "dynamicTriggerInstance")
}

func (k LinkKind) String() string { return nameOf(k, "eventLink", "requestLink", "dataLink") }

// String gives "file:line:column", without the parts that are unknown.
func (p Pos) String() string {
	s := p.File
	if p.Line > 0 {
		s += ":" + strconv.Itoa(p.Line)
		if p.Column > 0 {
			s += ":" + strconv.Itoa(p.Column)
		}
	}
	return s
}
