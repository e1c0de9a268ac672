package part10

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/witness"
)

var _ = bench.Clause("P10-13",
	requirement("P10-13-01", "names the parts of a log", func(reading) []claim {
		index, elements, character := ecoa("Log_Elements_Index_Type"), ecoa("Log_Elements_Type"), basicName(model.Char8)
		return []claim{{
			Says:  "Log_Type made of Log_Elements_Index_Type and Log_Elements_Type, sized and aligned as listed",
			Given: declared(logType, character),
			Shows: slices.Concat(indexed(elements, index, character), laidOut(index, 32), laidOut(elements, 2048),
				[]string{holding(logType, field{"Current_Size", index}), holding(logType, field{"Data", elements}), assert("%s'Alignment = 4", logType)}),
		}}
	}),
	requirement("P10-13-02 P4-9.2-05", "makes the signed types symmetric", func(r reading) []claim {
		return r.ofBasics("a symmetric range for %s", func(b basic, t name) []string {
			if !b.kind.Signed() {
				return nil
			}
			return []string{assert("%[1]s'Pos (%[1]s'First) = -%[1]s'Pos (%[1]s'Last)", t)}
		})
	}),
	requirement("P10-13-02", "makes the unsigned types modular, and gives the reals their digits", func(r reading) []claim {
		return r.ofBasics("%s as the reference specification has it", func(b basic, t name) []string {
			switch b.kind {
			case model.Byte, model.Uint8, model.Uint16, model.Uint32, model.Uint64:
				return []string{assert("%s'Modulus = 2 ** %s", t, number(b.bits))}
			case model.Float32:
				return []string{assert("%s'Digits = 6", t)}
			case model.Double64:
				return []string{assert("%s'Digits = 15", t)}
			default:
				return nil
			}
		})
	}),
	ada.Spec("P10-13-03", "starts times at zero and logs empty", func(t *witness.T) {
		var statements, want strings.Builder
		for _, entity := range []string{"HR_Time_Type", "Global_Time_Type", "Timestamp_Type", "Duration_Type", "Log_Type"} {
			zero := fmt.Sprintf("ECOA.\"=\" (ECOA.%s'(others => <>), (0, 0))", entity)
			if entity == "Log_Type" {
				zero = "Integer (ECOA.Log_Type'(others => <>).Current_Size) = 0"
			}
			fmt.Fprintf(&statements, "  Ada.Text_IO.Put_Line (\"%s \" & Boolean'Image (%s));\n", entity, zero)
			want.WriteString(entity + " TRUE ")
		}
		// A box takes a field's default. Initialize_Scalars keeps a field with none from being zero by chance.
		program := witness.Program{Text: "pragma Ada_2012; pragma Initialize_Scalars;\nwith ECOA, Ada.Text_IO;\nprocedure Witness is\nbegin\n" + statements.String() + "end Witness;"}
		if t.Needing("ECOA"); !t.Accepts(program) {
			t.Blocked("the time and log types are not as clause 9.4 has them", "P10-9.4.2", "P10-9.4.3", "P10-9.4.4", "P10-9.4.5", "P10-9.4.6")
		}
		t.Prints("times that start at zero and logs that start empty", program, want.String())
	}),
)
