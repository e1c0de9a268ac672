package part10

import (
	"strconv"
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/ada"
	. "ecoaconf/specs/internal/witness"
)

// numbered claims a type derived from Unsigned_32_Type, with constants that count from 0.
func numbered(n Name, labels ...string) Claims {
	claims := Claims{{Says: n.String() + " as a new " + uint32Type.Entity, Given: Declared(uint32Type), Shows: Derived(n, uint32Type)}}
	for i, label := range labels {
		claims = append(claims, constant(n.Plus("_"+label), n, model.Uint32, strconv.Itoa(i)))
	}
	return claims
}

// enum expects such a type. Labels are separated by spaces.
func enum(entity, labels string) func(*Ada) {
	return func(t *Ada) { t.Expect(numbered(ECOA(entity), strings.Fields(labels)...)).To(Compile()) }
}

var _ = Clause("P10-9.4",
	Requirement("P10-9.4.1-01 P4-9.4.1-01", "declares Return_Status_Type", enum("Return_Status_Type", ReturnStatuses)),

	Requirement("P10-9.4.2-01", "declares the units of time", func(t *Ada) {
		t.Expect(Claims{
			{Says: "a modular Seconds_Type of 32 bits, aligned on 4", Shows: append(laidOut(secondsType, 32), Static("%s'Modulus = 2 ** 32", secondsType))},
			{Says: "a Nanoseconds_Type from 0 to 999999999 in 32 bits, aligned on 4", Shows: append(laidOut(nanosecondsType, 32),
				Static("%[1]s'Pos (%[1]s'First) = 0 and %[1]s'Pos (%[1]s'Last) = 999999999", nanosecondsType))},
		}).To(Compile())
	}),
	Requirement("P10-9.4.2-02 P4-9.4.2-01", "declares HR_Time_Type", timeRecord("HR_Time_Type")),

	Requirement("P10-9.4.3-01 P4-9.4.3-01", "declares Global_Time_Type", timeRecord("Global_Time_Type")),

	Requirement("P10-9.4.4-01 P4-9.4.4-01", "declares Duration_Type", timeRecord("Duration_Type")),

	Requirement("P10-9.4.5-01 P4-9.4.5-01", "declares Timestamp_Type", timeRecord("Timestamp_Type")),

	Requirement("P10-9.4.6-01 P4-9.4.6-01", "declares Log_Type", func(t *Ada) {
		character := BasicName(model.Char8)
		t.Expect(Claims{{Says: "ECOA.Log_Type as Current_Size and 256 characters of Data, in 2080 bits", Given: Declared(character), Shows: []string{
			Code("Log : %s; First : %s renames Log.Data (0);", logType, character),
			Code("Ordered : %s := (255, Data => Log.Data); Named : %[1]s := (Current_Size => 0, Data => Log.Data);", logType),
			Static("Log.Data'Length = 256"),
			Static("%s'Size = 2080", logType),
		}}}).To(Compile())
	}),

	Requirement("P10-9.4.7-01 P4-9.4.7-01", "declares Module_States_Type", enum("Module_States_Type", ModuleStates)),

	Requirement("P10-9.4.8-01 P4-9.4.8-01", "declares Module_Error_Type", enum("Module_Error_Type", ModuleErrors)),

	Requirement("P10-9.4.9-01 P4-9.4.9-01", "declares Error_Id_Type", enum("Error_Id_Type", "")),

	Requirement("P10-9.4.10-01 P4-9.4.10-01", "declares Asset_Id_Type", enum("Asset_Id_Type", "")),

	Requirement("P10-9.4.11-01 P4-9.4.11-01", "declares Asset_Type", enum("Asset_Type", AssetTypes)),

	Requirement("P10-9.4.12-01 P4-9.4.12-01", "declares Error_Type", enum("Error_Type", ErrorTypes)),

	Requirement("P10-9.4.13-01 P4-9.4.13-01", "declares Recovery_Action_Type", enum("Recovery_Action_Type", RecoveryActions)),

	Requirement("P10-9.4.14-01 P4-9.4.15-01", "declares Seek_Whence_Type", enum("Seek_Whence_Type", "SEEK_SET SEEK_CUR SEEK_END")),
)

var secondsType, nanosecondsType = ECOA("Seconds_Type"), ECOA("Nanoseconds_Type")

// laidOut asserts a size in bits, and an alignment on four bytes.
func laidOut(n Name, bits int) []string {
	return []string{Static("%s'Size = %s", n, bits), Static("%s'Alignment = 4", n)}
}

func timeRecord(entity string) func(*Ada) {
	return func(t *Ada) {
		n := ECOA(entity)
		t.Expect(Claims{{
			Says:  n.String() + " as Seconds and Nanoseconds in 64 bits, aligned on 4",
			Given: Declared(secondsType, nanosecondsType),
			Shows: append(Composed(n, "", Field("Seconds", secondsType), Field("Nanoseconds", nanosecondsType)), laidOut(n, 64)...),
		}}).To(Compile())
	}
}

var logType = ECOA("Log_Type")
