package ada

import (
	"fmt"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const marshalPackage = "ECOART_Types"

// marshaller writes one package with a Put and a Get for each type that the glue carries.
type marshaller struct {
	spec, body *text
	written    map[string]bool
}

func newMarshaller() *marshaller {
	m := &marshaller{spec: newText(marshalPackage), body: newText(marshalPackage), written: map[string]bool{}}
	m.spec.with("ECOART")
	m.spec.with(ecoa)
	m.body.linef("\n   pragma Suppress (All_Checks);")
	// A package with nothing to complete may have no body.
	m.need(model.Predefined("uint32"))
	return m
}

func (m *marshaller) files() []source.File {
	const about = "The ELI serialization of the project's types."
	return []source.File{m.spec.spec(glueFolder, about), m.body.glueBody(about)}
}

// global gives a name that no declaration can hide.
func global(name string) string { return "Standard." + name }

func (m *marshaller) need(t *model.Type) {
	if m.written[TypeName(t)] {
		return
	}
	m.written[TypeName(t)] = true
	m.spec.with(t.Library)
	var put, get string
	switch {
	case t.Basic != 0:
		put, get = scalarCode(t.Basic, global(TypeName(t)), "V")
	case t.Item != nil:
		put, get = m.arrayCode(t)
	case t.Library == ecoa:
		for _, f := range t.Fields {
			p, g := scalarCode(model.Uint32, FieldTypeName(t, f), "V."+f.Name)
			put, get = put+p, get+g
		}
	default:
		put, get = m.recordCode(t)
	}
	for _, p := range [][3]string{{"Put", "in", put}, {"Get", "out", get}} {
		profile := fmt.Sprintf("   procedure %s (C : ECOART.Channel; V : %s %s)", p[0], p[1], global(TypeName(t)))
		m.spec.linef("%s;", profile)
		m.body.linef("\n%s is\n   begin\n%s   end %s;", profile, indent(p[2], 2), p[0])
	}
}

func indent(lines string, levels int) string {
	var b strings.Builder
	for line := range strings.Lines(lines) {
		b.WriteString(strings.Repeat("   ", levels) + line)
	}
	return b.String()
}

func scalarCode(kind model.Kind, typeName, v string) (put, get string) {
	switch {
	case kind == model.Float32:
		put, get = "ECOART.Put_Float (C, Float (<v>));", "<v> := <T> (ECOART.Get_Float (C));"
	case kind == model.Double64:
		put, get = "ECOART.Put_Double (C, Long_Float (<v>));", "<v> := <T> (ECOART.Get_Double (C));"
	case kind == model.Boolean8:
		put, get = "ECOART.Put_Unsigned (C, 1, <T>'Pos (<v>));", "<v> := <T> (ECOART.Flag (ECOART.Word (ECOART.Get_Unsigned (C, 1))));"
	case kind == model.Char8:
		put, get = "ECOART.Put_Unsigned (C, 1, <T>'Pos (<v>));", "<v> := <T>'Val (ECOART.Get_Unsigned (C, 1));"
	case kind.Signed():
		put, get = "ECOART.Put_Signed (C, <n>, ECOART.Signed (<v>));", "<v> := <T> (ECOART.Get_Signed (C, <n>));"
	default:
		put, get = "ECOART.Put_Unsigned (C, <n>, ECOART.Unsigned (<v>));", "<v> := <T> (ECOART.Get_Unsigned (C, <n>));"
	}
	fill := strings.NewReplacer("<v>", v, "<T>", typeName, "<n>", fmt.Sprint(kind.Size()))
	return fill.Replace(put) + "\n", fill.Replace(get) + "\n"
}

func (m *marshaller) arrayCode(t *model.Type) (put, get string) {
	index, items, count := global(IndexName(t)), "V", fmt.Sprint(t.MaxNumber)
	if t.Kind == model.Array {
		// A size past the end is sent as it is, for the platform to refuse, but nothing past the end is touched.
		items, count = "V.Data", fmt.Sprintf("ECOART.Size'Min (ECOART.Size (V.Current_Size), %d)", t.MaxNumber)
		put = "ECOART.Put_Unsigned (C, 4, ECOART.Unsigned (V.Current_Size));\n"
		get = fmt.Sprintf("V.Current_Size := %s'Base (ECOART.Unsigned'Min (ECOART.Get_Unsigned (C, 4), %d));\n", index, t.MaxNumber)
	}
	code := fmt.Sprintf("ECOART.<verb>_Bytes (C, %s'Address, %s);\n", items, count)
	if t.Item.Basic.Size() != 1 || t.Item.Basic == model.Boolean8 {
		m.need(t.Item)
		code = fmt.Sprintf("for I in ECOART.Size range 1 .. %s loop\n   <verb> (C, %s (%s (ECOART.Size'Pred (I))));\nend loop;\n", count, items, index)
	}
	return put + strings.ReplaceAll(code, "<verb>", "Put"), get + strings.ReplaceAll(code, "<verb>", "Get")
}

func (m *marshaller) recordCode(t *model.Type) (put, get string) {
	for _, f := range allFields(t) {
		m.need(f.Type)
	}
	each := func(verb, v string) string {
		var b strings.Builder
		for _, f := range t.Fields {
			fmt.Fprintf(&b, "%s (C, %s.%s);\n", verb, v, f.Name)
		}
		if t.Kind == model.VariantRecord {
			fmt.Fprintf(&b, "case %s'Pos (%s.%s) is\n", global(TypeName(t.Selector.Type)), v, t.Selector.Name)
			for _, member := range t.Members {
				fmt.Fprintf(&b, "   when %s => %s (C, %s.%s);\n", integer(t.Selector.Type.Basic, member.When), verb, v, member.Name)
			}
			b.WriteString("   when others => null;\nend case;\n")
		}
		return b.String()
	}
	if t.Kind == model.Record {
		return each("Put", "V"), each("Get", "V")
	}
	// A selector changes only with the whole record, and never in an object that was declared with one.
	return fmt.Sprintf("Put (C, V.%s);\n", t.Selector.Name) + each("Put", "V"), fmt.Sprintf(`declare
   use type %[1]s;
   Selector : %[1]s;
begin
   Get (C, Selector);
   if V'Constrained and then V.%[2]s /= Selector then
      raise Constraint_Error;
   end if;
   declare
      Whole : %[3]s (Selector);
   begin
%[4]s      V := Whole;
   end;
end;
`, global(TypeName(t.Selector.Type)), t.Selector.Name, global(TypeName(t)), indent(each("Get", "Whole"), 2))
}
