package faults

import (
	"regexp"
	"strings"
)

// contextReadOnly passes the context of the matching procedures as an in parameter.
func contextReadOnly(procedure string) edit { return inProfile(procedure, `: in out `, ": in ") }

// logAsString has a procedure take its log as a String.
func logAsString(procedure string) edit { return inProfile(procedure, `ECOA\.Log_Type`, "String") }

// resolutionAsTime has the matching procedure give a time where a duration is due.
func resolutionAsTime(clock string) edit {
	return inProfile("Get_"+clock+"_Resolution", `Duration_Type`, "HR_Time_Type")
}

var _ = seedAda(
	miswritten("P10-10.1.1.1-01 P4-10.1.1.1-01", "hands a server no request ID", inProfile(`\w+_Request_Received`, `;\s+ID +: in +[\w.]+`, "")),
	miswritten("P10-10.1.1.2-01 P4-10.1.1.2-01", "hands a client no status", inProfile(`\w+_Response_Received`, `;\s+Status +: in +[\w.]+`, "")),
	miswritten("P10-10.1.2-01 P4-10.1.2-01", "notifies a reader without a handle", inProfile(`\w+_Updated`, `;\s+Data_Handle +: in +[\w.]+`, "")),
	miswritten("P10-10.2.1.1-01 P4-10.2.1-01", "spells INITIALISE", replacing(adaSpecs, ` INITIALIZE_Received`, " INITIALISE_Received")),
	miswritten("P10-10.2.1.2-01", "gives START a context that it cannot change", contextReadOnly("START_Received")),
	miswritten("P10-10.2.1.3-01", "leaves out STOP", dropping("STOP_Received")),
	miswritten("P10-10.2.1.4-01", "misnames the context of SHUTDOWN", inProfile("SHUTDOWN_Received", `Context :`, "Self :")),
	miswritten("P10-10.2.1.5-01", "leaves out REINITIALIZE", dropping("REINITIALIZE_Received")),
	miswritten("P10-10.2.2-01 P4-10.2.2-01", "notifies only the new state", inProfile(`Lifecycle_Notification_\w+`, `Previous_State +:[^;]*;`, "")),
	miswritten("P10-10.3.1-01 P4-10.3.1-01", "notifies availability as a Boolean", inProfile("Service_Availability_Changed", `ECOA\.Boolean_8_Type`, "Boolean")),
	miswritten("P10-10.3.2-01 P4-10.3.2-01", "leaves out the change of provider", dropping("Service_Provider_Changed")),
	miswritten("P10-10.4-01 P4-10.4-01", "notifies a supervisor with the Fault Handler's type", inProfile(`Error_Notification_\w+`, `ECOA\.Module_Error_Type`, "ECOA.Error_Type")),
	miswritten("P4-10.4-01", "notifies the errors of triggers",
		replacing(adaSpecs, `procedure Lifecycle_Notification_(\w+)`, "procedure Error_Notification_${1};\n   procedure Lifecycle_Notification_${1}")),
	miswritten("P10-10.5-01 P4-10.5-01", "notifies a fault without its time", inProfile("Error_Notification", `\w+ +: in +ECOA\.Timestamp_Type;`, "")),

	miswritten("P10-11.1.1.1-01 P4-11.1.1.1-01", "gives a response no status", noStatus(`\w+_Response_Send`)),
	miswritten("P10-11.1.1.2-01 P4-11.1.1.2-01", "gives a synchronous request no status", noStatus(`\w+_Request_Sync`)),
	miswritten("P10-11.1.1.3-01 P4-11.1.1.3-01", "takes a request's ID from the client", inProfile(`\w+_Request_Async`, `ID +: out`, "ID : in")),
	miswritten("P10-11.1.2.1-01 P10-11.1.2.3-01 P4-11.1.2-01", "halves the handle's hook", replacing(adaContainers, `(Hook_Size : constant :=) 32`, "${1} 16")),
	miswritten("P10-11.1.2.1-02 P4-11.1.2.1-01", "gives read access no status", noStatus(`\w+_Get_Read_Access`)),
	miswritten("P10-11.1.2.2-01 P4-11.1.2.2-01", "leaves out the release", dropping(`\w+_Release_Read_Access`)),
	miswritten("P10-11.1.2.3-01 P4-11.1.2.3-01", "gives write access no status", noStatus(`\w+_Get_Write_Access`)),
	miswritten("P10-11.1.2.4-01 P4-11.1.2.4-01", "leaves out the cancellation", dropping(`\w+_Cancel_Write_Access`)),
	miswritten("P10-11.1.2.5-01 P4-11.1.2.5-01", "publishes with an in out handle", inProfile(`\w+_Publish_Write_Access`, `Data_Handle : in`, "Data_Handle : in out")),
	miswritten("P10-11.1.3.1-01 P4-11.1.3-01 P3-8.3.3-01", "gives Send a status", inProfile(`[A-Za-z0-9]+_Send`, `\)`, "; Outcome : out ECOA.Return_Status_Type)")),
	miswritten("P10-11.2.1-01 P4-11.2.1-01", "names a getter without Value", replacing(adaContainers, `(procedure Get_\w+)_Value\b`, "${1}")),

	miswritten("P10-11.3.1-01 P4-11.3.1-01", "gives every module its supervisor's lifecycle calls", sharedLifecycleCalls),
	miswritten("P10-11.3.2-01 P4-11.3.2-01", "leaves out the question for a state", dropping(`Get_Lifecycle_State_\w+`)),
	miswritten("P10-11.3.2-02 P3-8.1-06", "gives Initialize no status", noStatus(`Initialize_\w+`)),
	miswritten("P10-11.3.2-03", "gives Start no status", noStatus(`Start_\w+`)),
	miswritten("P10-11.3.2-04", "leaves out Stop", dropping(`Stop_\w+`)),
	miswritten("P10-11.3.2-05", "leaves out Shutdown", dropping(`Shutdown_\w+`)),
	miswritten("P10-11.4.1-01", "sets availability with no status", noStatus("Set_Service_Availability")),
	miswritten("P10-11.4.2-01 P4-11.4.2-01", "gets availability with no status", noStatus("Get_Service_Availability")),
	miswritten("P10-11.4.3-01 P4-11.4.3-01", "counts services from 1", replacing(adaContainers, `(constant Service_ID_Type :=)`, "${1} 1 +")),
	miswritten("P10-11.4.4-01 P4-11.4.4-01", "counts references from 1", replacing(adaContainers, `(constant Reference_ID_Type :=)`, "${1} 1 +")),
	miswritten("P10-11.4.3-01 P4-11.4.3-02", "declares Service_ID_Type where there is no service", alwaysDeclaring("Service_ID_Type")),
	miswritten("P10-11.4.4-01 P4-11.4.4-02", "declares Reference_ID_Type where there is no reference", alwaysDeclaring("Reference_ID_Type")),

	miswritten("P10-11.5.1-01 P4-11.5.1-01", "traces a String", logAsString("Log_Trace")),
	miswritten("P10-11.5.2-01 P4-11.5.2-01", "leaves out Log_Debug", dropping("Log_Debug")),
	miswritten("P10-11.5.3-01 P4-11.5.3-01", "informs with a String", logAsString("Log_Info")),
	miswritten("P10-11.5.4-01 P4-11.5.4-01", "shortens Log_Warning", renaming("Log_Warning", "Log_Warn")),
	miswritten("P10-11.5.5-01", "raises an error with a read-only context", contextReadOnly("Raise_Error")),
	miswritten("P10-11.5.5-01 P4-11.5.5-01", "raises an error with a String", logAsString("Raise_Error")),
	miswritten("P10-11.5.6-01 P4-11.5.6-01", "leaves out Raise_Fatal_Error", dropping("Raise_Fatal_Error")),
	miswritten("P10-11.6.2-01", "gives UTC no status", noStatus("Get_UTC_Time")),
	miswritten("P10-11.6.3-01", "gives the system time as a local one", inProfile("Get_Absolute_System_Time", `Global_Time_Type`, "HR_Time_Type")),
	miswritten("P10-11.6.4-01 P4-11.6.4-01", "gives the local resolution as a time", resolutionAsTime("Relative_Local_Time")),
	miswritten("P10-11.6.5-01 P4-11.6.5-01", "gives the resolution of UTC as a time", resolutionAsTime("UTC_Time")),
	miswritten("P10-11.6.6-01 P4-11.6.6-01", "gives the system resolution as a time", resolutionAsTime("Absolute_System_Time")),

	miswritten("P10-11.7.1-01", "does not say how much was read", inProfile(`Read_\w+`, `Out_Size +:[^;]*;`, "")),
	miswritten("P10-11.7.2-01 P4-11.7-03", "leaves out the writing of PINFO", dropping(`Write_\w+`)),
	miswritten("P4-11.7-02", "lets a module write any PINFO", replacing(adaContainers, `procedure Read_(\w+)`, "procedure Write_${1};\n   procedure Read_${1}")),
	miswritten("P10-11.7.3-01", "seeks by an unsigned offset", inProfile(`Seek_\w+`, `Signed_32_Type`, "Unsigned_32_Type")),
	miswritten("P10-11.8-01 P4-11.8-01", "recovers with no status", noStatus("Recovery_Action")),
	miswritten("P10-11.9-01 P4-11.9-01", "cannot save the context", dropping(`Save_\w+_Context`)),
	miswritten("P10-12-01 P4-12-01", "writes no external interface", removing("*_external_interface.ads")),
	miswritten("P10-12-01", "gives an external operation a context", replacing("*_external_interface.ads", `\((\w+ +: in)`, "(Context : in out Integer; ${1}")),
)

// alwaysDeclaring adds a type to the containers that lack it.
func alwaysDeclaring(typeName string) edit {
	return rewriting(func(name, text string) (string, string) {
		if strings.HasSuffix(name, "_container.ads") && !strings.Contains(text, "type "+typeName) {
			text = strings.Replace(text, "\nend ", "\n   type "+typeName+" is new ECOA.Unsigned_32_Type;\nend ", 1)
		}
		return name, text
	})
}

var adaStartCall = regexp.MustCompile(`procedure Start_\w+`)

// sharedLifecycleCalls copies a supervisor's Start calls to the containers of its component, whose names begin alike.
func sharedLifecycleCalls(files generated) error {
	return rewriting(func(name, text string) (string, string) {
		component, _, _ := strings.Cut(name, "_")
		supervisor := component + "_supervisor_container.ads"
		if strings.HasSuffix(name, "_container.ads") && name != supervisor {
			for _, call := range adaStartCall.FindAllString(files[supervisor], -1) {
				text = strings.Replace(text, "\nend ", "\n   "+call+";\nend ", 1)
			}
		}
		return name, text
	})(files)
}
