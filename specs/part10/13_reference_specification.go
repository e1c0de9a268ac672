package part10

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

var _ = Clause("P10-13",
	Requirement("P10-13-01", "names the parts of a log", func(t *Ada) {
		index, elements, character := ECOA("Log_Elements_Index_Type"), ECOA("Log_Elements_Type"), BasicName(model.Char8)
		t.Expect(Claims{{
			Says:  "Log_Type made of Log_Elements_Index_Type and Log_Elements_Type, sized and aligned as listed",
			Given: Declared(logType, character),
			Shows: slices.Concat(indexed(elements, index, character), laidOut(index, 32), laidOut(elements, 2048),
				[]string{Holding(logType, "Current_Size", index), Holding(logType, "Data", elements), Static("%s'Alignment = 4", logType)}),
		}}).To(Compile())
	}),
	Requirement("P10-13-02 P4-9.2-05", "makes the signed types symmetric", func(t *Ada) {
		t.Expect(ofBasics("a symmetric range for %s", func(b Basic, n Name) []string {
			if !b.Kind.Signed() {
				return nil
			}
			return []string{Static("%[1]s'Pos (%[1]s'First) = -%[1]s'Pos (%[1]s'Last)", n)}
		})).To(Compile())
	}),
	Requirement("P10-13-02", "makes the unsigned types modular, and gives the reals their digits", func(t *Ada) {
		t.Expect(ofBasics("%s as the reference specification has it", func(b Basic, n Name) []string {
			switch b.Kind {
			case model.Byte, model.Uint8, model.Uint16, model.Uint32, model.Uint64:
				return []string{Static("%s'Modulus = 2 ** %s", n, b.Bits)}
			case model.Float32:
				return []string{Static("%s'Digits = 6", n)}
			case model.Double64:
				return []string{Static("%s'Digits = 15", n)}
			default:
				return nil
			}
		})).To(Compile())
	}),
	Requirement("P10-13-03", "starts times at zero and logs empty", func(t *Ada) {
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
		program := Program{Text: "pragma Ada_2012; pragma Initialize_Scalars;\nwith ECOA, Ada.Text_IO;\nprocedure Witness is\nbegin\n" + statements.String() + "end Witness;", Prints: want.String()}
		t.Needing("ECOA")
		t.Given("P10-9.4.2 P10-9.4.3 P10-9.4.4 P10-9.4.5 P10-9.4.6", func() { t.Expect(program).To(Compile("the time and log types of clause 9.4")) })
		t.Expect(program).To(Run("times that start at zero and logs that start empty"))
	}),
)
