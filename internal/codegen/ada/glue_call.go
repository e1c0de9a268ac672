package ada

import (
	"fmt"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

const hook = "Context.Platform_Hook"

// calls writes the body of each container call.
func (g glue) calls(u source.Unit, names scope) {
	for _, p := range Calls(u) {
		locals, statements := g.call(p)
		if strings.Contains(statements, "<reply>") {
			locals += "<reply> : ECOART.Head;\n"
		}
		fill := strings.NewReplacer("<C>", hook, "<reply>", "ECOART_Reply", "<subject>", fmt.Sprint(p.Subject),
			"<kind>", "ECOART."+string(p.Kind), "<ECOA>", global(ecoa))
		g.procedure(p, names, fill.Replace(locals), fill.Replace(statements))
	}
}

// exchange gives a call to the platform that keeps the reply, and sets Status if the procedure has one.
func exchange(p Procedure, subject string, arguments ...string) string {
	code := fmt.Sprintf("<reply> := ECOART.Call (<C>, <kind>, %s);\n", strings.Join(append([]string{subject}, arguments...), ", "))
	if last := p.Params[len(p.Params)-1]; last.Field == nil && last.Name == "Status" {
		code += "Status := ECOART.Status (<reply>);\n"
	}
	return code
}

func (g glue) call(p Procedure) (locals, statements string) {
	const subject = "<subject>"
	inputs := g.moveAll("Put", hook, p.carried("in"))
	switch p.Kind {
	case RequestSync:
		return "", inputs + exchange(p, subject) + g.outputs(p)
	case RequestAsync:
		return "", inputs + exchange(p, subject) + "ID := <reply>.A;\n"
	case Respond:
		return "", inputs + exchange(p, subject, "ID")
	case GetRead, GetWrite, ReleaseRead, CancelWrite, PublishWrite:
		return g.dataCall(p)
	case Command:
		return "", exchange(p, subject, fmt.Sprint(p.Action))
	case State:
		return "", exchange(p, subject) + "Current_State := <ECOA>.Module_States_Type (<reply>.A);\n"
	case SetAvailability:
		return "", exchange(p, "ECOART.Word (Instance)", "<ECOA>.Boolean_8_Type'Pos (Available)")
	case GetAvailability:
		return "", exchange(p, "ECOART.Word (Instance)") + "Available := ECOART.Flag (<reply>.A);\n"
	case Log:
		return "", "ECOART.Write_Log (<C>, <subject>, Log);\n"
	case Time, Resolution:
		return "", exchange(p, subject) + p.Params[1].Name + " := (<ECOA>.Seconds_Type (<reply>.Seconds), <ECOA>.Nanoseconds_Type (<reply>.Nanoseconds));\n"
	case ReadPinfo:
		return "", "ECOART.Read (<C>, <subject>, Memory_Address, In_Size, Out_Size, Status);\n"
	case WritePinfo:
		return "", "ECOART.Write (<C>, <subject>, Memory_Address, In_Size, Status);\n"
	case SeekPinfo:
		return "", "ECOART.Seek (<C>, <subject>, Offset, Whence, New_Position, Status);\n"
	case SaveWarm:
		return "", "ECOART.Put_Bytes (<C>, " + warmBytes("Context") + ");\nECOART.Call (<C>, <kind>, 0);\n"
	case Recovery:
		return "", exchange(p, "ECOART.Word (Asset_Id)", "ECOART.Word (Recovery_Action)", "ECOART.Word (Asset_Type)")
	default: // Send and Property
		return "", inputs + "ECOART.Call (<C>, <kind>, <subject>);\n" + g.moveAll("Get", hook, p.carried("out"))
	}
}

// warmBytes gives the address and size of a warm start context.
func warmBytes(context string) string {
	return fmt.Sprintf("%s.Warm_Start_Context'Address, ECOART.Size (%[1]s.Warm_Start_Context'Size / 8)", context)
}

// outputs reads a response. After a failure a scalar is zero, since Ada copies it back, and the rest is left alone.
func (g glue) outputs(p Procedure) string {
	outputs := p.carried("out")
	if len(outputs) == 0 {
		return ""
	}
	failed := ""
	for _, param := range outputs {
		if param.Field.Type.Basic != 0 {
			failed += g.move("Get", hook, param.Name, param.Field.Type)
		}
	}
	if failed != "" {
		failed = "else\n" + indent(failed, 1)
	}
	return "if ECOART.Word'Pos (<reply>.B) = 0 then\n" + indent(g.moveAll("Get", hook, outputs), 1) + failed + "end if;\n"
}

func (g glue) dataCall(p Procedure) (locals, statements string) {
	const (
		handleHook = "Data_Handle.Platform_Hook'Address"
		declared   = "ECOART_Copy : Standard.System.Address;\n"
		closed     = "Status := ECOART.Close (<C>, <kind>, <subject>, " + handleHook + ");\n"
	)
	ifAny := func(verb string) string {
		return "if Standard.System.\"/=\" (ECOART_Copy, Standard.System.Null_Address) then\n" + indent(g.atCopy(verb, hook, p.Operation), 1) + "end if;\n"
	}
	switch p.Kind {
	case PublishWrite:
		return declared, "ECOART_Copy := ECOART.Find (<C>, <subject>, " + handleHook + ");\n" + ifAny("Put") + closed
	case GetRead, GetWrite:
		return declared, exchange(p, "<subject>") +
			"ECOART_Copy := ECOART.Open (<C>, <reply>, <subject>, " + handleHook + ", " + sizeOfData(p.Operation) + ");\n" +
			"Data_Handle.Timestamp := ECOART.Stamp (<reply>);\n" + ifAny("Get") + pointAtCopy("Data_Handle", p.Operation)
	default:
		return "", closed
	}
}

func sizeOfData(op *model.ModuleOperation) string { return sizeOf(TypeName(op.Inputs[0].Type)) }
