package adaprobe

import (
	"fmt"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/reference/model"
)

// scalar says how the interpreter carries a basic type: put takes a value converted to via, and take gives one.
type scalar struct{ put, via, take string }

func scalarOf(basic model.Kind) scalar {
	switch basic {
	case model.Boolean8:
		return scalar{"Put_Boolean", "ECOA.Boolean_8_Type", "Take_Boolean"}
	case model.Char8:
		return scalar{"Put_Character", "ECOA.Character_8_Type", "Take_Character"}
	case model.Float32:
		return scalar{"Put_Float", "ECOA.Float_32_Type", "Take_Float"}
	case model.Double64:
		return scalar{"Put_Double", "ECOA.Float_64_Type", "Take_Double"}
	case model.Int64:
		return scalar{"Put_Long", "Probe_Core.Long", "Take_Long"}
	case model.Uint64:
		return scalar{"Put_Wide", "Probe_Core.Wide", "Take_Wide"}
	case model.Int8, model.Int16, model.Int32:
		return scalar{"Put_Signed", "Probe_Core.Long", "Take_Signed"}
	case model.Byte, model.Uint8:
		return scalar{"Put", "Probe_Core.Word", "Take_8"}
	case model.Uint16:
		return scalar{"Put", "Probe_Core.Word", "Take_16"}
	default:
		return scalar{"Put", "Probe_Core.Word", "Take"}
	}
}

// typeName names a type in a way that no local name can hide.
func (m *module) typeName(t *model.Type) string {
	if m.withs[t.Library] = true; t.Library == "ECOA" {
		return ada.TypeName(t)
	}
	return "Standard." + ada.TypeName(t)
}

// helper declares a subprogram on a compound type, unless that is done, and gives its name. Its heading
// has places for that name and the type's.
func (m *module) helper(verb, heading string, t *model.Type, parts func(*model.Type) ([]string, []string)) string {
	name := "Probe_" + verb + "_" + strings.ReplaceAll(ada.TypeName(t), ".", "_")
	if !m.written[name] {
		m.written[name] = true
		declarations, statements := parts(t)
		text := fmt.Sprintf(heading+" is\n", name, m.typeName(t))
		if len(declarations) > 0 {
			text += indent(declarations...) + "\n"
		}
		m.helpers = append(m.helpers, text+"begin\n"+indent(statements...)+"\nend "+name+";")
	}
	return name
}

// put gives the statement that flattens a value into a call.
func (m *module) put(call string, t *model.Type, value string) string {
	if t.Basic == 0 {
		return fmt.Sprintf("%s (%s, %s);", m.helper("Put", "procedure %s (C : access Probe_Core.Call; X : in %s)", t, m.putParts), call, value)
	}
	s := scalarOf(t.Basic)
	return fmt.Sprintf("Probe_Core.%s (%s, %s);", s.put, call, convert(value, ada.TypeName(t), s.via))
}

func convert(value, from, to string) string {
	if from == to {
		return value
	}
	return to + " (" + value + ")"
}

func (m *module) putParts(t *model.Type) (declarations, statements []string) {
	switch t.Kind {
	case model.FixedArray:
		return nil, []string{"for I in X'Range loop", indent(m.put("C", t.Item, "X (I)")), "end loop;"}
	case model.Array:
		return []string{"Count : constant Probe_Core.Word := Probe_Core.Word (X.Current_Size);"},
			[]string{"Probe_Core.Put (C, Count);", eachItem(m.put("C", t.Item, "X.Data (I)"))}
	case model.VariantRecord:
		statements = append(statements, m.put("C", t.Selector.Type, "X."+t.Selector.Name))
	default:
	}
	for _, f := range t.Fields {
		statements = append(statements, m.put("C", f.Type, "X."+f.Name))
	}
	for _, member := range t.Members {
		statements = append(statements, when(m.selects(t, member, "X"), m.put("C", member.Type, "X."+member.Name)))
	}
	return nil, statements
}

func eachItem(statement string) string {
	return "for I in X.Data'Range loop\n" + indent("exit when Probe_Core.Word (I) >= Count;", statement) + "\nend loop;"
}

// selects gives the condition that a variant record holds a member. 'Pos needs no operator to be visible.
func (m *module) selects(t *model.Type, member model.Member, record string) string {
	return fmt.Sprintf("%s'Pos (%s.%s) = %d", m.typeName(t.Selector.Type), record, t.Selector.Name, member.When.Int())
}

// take gives the statement that builds a variable from the words of C. It raises Constraint_Error
// for a value that the type cannot hold.
func (m *module) take(t *model.Type, variable string) string {
	if t.Kind == model.VariantRecord {
		return variable + " := " + m.takenVariant(t) + ";"
	}
	if t.Basic == 0 {
		return fmt.Sprintf("%s (C, %s);", m.helper("Take", "procedure %s (C : access Probe_Core.Call; X : in out %s)", t, m.takeParts), variable)
	}
	return variable + " := " + taken(t, m.typeName(t)) + ";"
}

// takenVariant gives an expression, since Part 10 9.3.5 gives a selector no default: an object gets
// its selector where it is declared.
func (m *module) takenVariant(t *model.Type) string {
	return m.helper("Take", "function %s (C : access Probe_Core.Call) return %s", t, m.takeParts) + " (C)"
}

func taken(t *model.Type, typeName string) string {
	s := scalarOf(t.Basic)
	return convert("Probe_Core."+s.take+" (C)", s.via, typeName)
}

func (m *module) takeParts(t *model.Type) (declarations, statements []string) {
	record := "X"
	switch t.Kind {
	case model.FixedArray:
		return nil, []string{"for I in X'Range loop", indent(m.take(t.Item, "X (I)")), "end loop;"}
	case model.Array:
		return []string{fmt.Sprintf("Count : constant Probe_Core.Word := Probe_Core.Word'Min (Probe_Core.Take (C), %d);", t.MaxNumber)},
			[]string{"X.Current_Size := Standard." + ada.IndexName(t) + "'Base (Count);", eachItem(m.take(t.Item, "X.Data (I)"))}
	case model.VariantRecord:
		record = "V"
		selector := m.typeName(t.Selector.Type)
		declarations = []string{
			fmt.Sprintf("Selector : constant %s := %s;", selector, taken(t.Selector.Type, selector)),
			fmt.Sprintf("V : %s (Selector);", m.typeName(t)),
		}
	default:
	}
	for _, f := range t.Fields {
		if t.Library == "ECOA" {
			statements = append(statements, "X."+f.Name+" := "+taken(f.Type, ada.FieldTypeName(t, f))+";")
		} else {
			statements = append(statements, m.take(f.Type, record+"."+f.Name))
		}
	}
	for _, member := range t.Members {
		statements = append(statements, when(m.selects(t, member, record), m.take(member.Type, record+"."+member.Name)))
	}
	if t.Kind == model.VariantRecord {
		statements = append(statements, "return V;")
	}
	return declarations, statements
}
