package cfamily

import (
	"fmt"
	"strconv"

	"ecoaconf/reference/model"
)

// The directions of marshalling, as the runtime's functions name them.
const (
	put = "put"
	get = "get"
)

// marshaller writes, on first use, the function that moves a compound type in one direction.
type marshaller struct {
	text
	written names
	sizes   map[*model.Type]uint64
}

// move gives the statement that moves the value at place to or from the channel.
func (m *marshaller) move(direction string, t *model.Type, place string) string {
	if t.Basic == 0 {
		return fmt.Sprintf("%s(channel, (%s)&%s);", m.function(direction, t), m.pointer(direction, t), place)
	}
	bits := strconv.Itoa(8 * t.Basic.Size())
	suffix, carrier := bits, "uint"+bits+"_t"
	switch t.Basic {
	case model.Float32:
		suffix, carrier = "_float", "float"
	case model.Double64:
		suffix, carrier = "_double", "double"
	}
	if direction == put {
		return fmt.Sprintf("ecoart_put%s(channel, (%s)%s);", suffix, carrier, m.number(t, place))
	}
	return fmt.Sprintf("%s = (%s)ecoart_get%s(channel);", m.number(t, place), m.Predefined(t.Basic.String()), suffix)
}

// number gives the place of the number that a scalar holds.
func (d Dialect) number(t *model.Type, place string) string {
	if d.cpp && isEnum(t) {
		return place + ".value"
	}
	return place
}

func (m *marshaller) pointer(direction string, t *model.Type) string {
	if direction == put {
		return "const " + m.Type(t) + " *"
	}
	return m.Type(t) + " *"
}

func (m *marshaller) function(direction string, t *model.Type) string {
	// The length keeps a:b__c apart from a.b:c.
	name := fmt.Sprintf("ecoart_%s_%d%s_%s", direction, len(t.Library), flat(t.Library), t.Name)
	if m.written[name] {
		return name
	}
	m.written[name] = true
	w := &text{Dialect: m.Dialect} // apart, so that the functions of its parts come first
	w.line("static void %s(ecoart_channel *channel, %sv) {", name, m.pointer(direction, t))
	if t.Item != nil {
		m.items(w, direction, t)
	}
	for _, field := range fieldsOf(t) {
		w.line("%s", m.move(direction, field.Type, "v->"+field.Name))
	}
	for _, member := range t.Members {
		selector := t.Selector
		w.line("if (%s == (%s)%s) %s", m.number(selector.Type, "v->"+selector.Name), m.Predefined(selector.Type.Basic.String()),
			Literal(selector.Type.Basic, member.When), m.move(direction, member.Type, "v->u_"+selector.Name+"."+member.Name))
	}
	w.line("}\n")
	m.Write(w.Bytes())
	return name
}

func (m *marshaller) items(w *text, direction string, t *model.Type) {
	items := "v->data"
	switch {
	case t.Kind == model.FixedArray:
		items = "(*v)"
		w.line("const uint32_t count = %dU;", t.MaxNumber)
	case direction == put:
		w.line("const uint32_t count = ecoart_clamp(v->current_size, %dU);\necoart_put32(channel, count);", t.MaxNumber)
	default:
		w.line("const uint32_t count = ecoart_clamp(ecoart_get32(channel), %dU);\nv->current_size = count;", t.MaxNumber)
	}
	if t.HoldsBytes() {
		w.line("ecoart_%s_bytes(channel, %s, count);", direction, items)
	} else {
		w.line("for (uint32_t i = 0; i < count; i++) %s", m.move(direction, t.Item, items+"[i]"))
	}
}

// stackLimit is the size above which an entry point's parameter is kept on the heap.
const stackLimit = 4 << 10

// size estimates the bytes of a type, up to just past stackLimit.
func (m *marshaller) size(t *model.Type) uint64 {
	size, known := m.sizes[t]
	if known {
		return size
	}
	if size = uint64(t.Basic.Size()); size == 0 {
		for _, part := range parts(t) {
			size += m.size(part) * uint64(max(t.MaxNumber, 1))
		}
	}
	m.sizes[t] = min(size, stackLimit+1)
	return m.sizes[t]
}
