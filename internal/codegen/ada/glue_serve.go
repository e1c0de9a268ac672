package ada

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
)

// serve writes the loop that calls a module's entry points, and the function that the C runtime starts it by.
func (g glue) serve(u source.Unit) {
	g.with(u.Module.Name)
	list := EntryPoints(u)
	var cases strings.Builder
	for _, kind := range []Kind{Lifecycle, Event, Request, Response, Updated, LifecycleChanged, ModuleError, Availability, Provider, Fault} {
		var code string
		bySubject := !slices.Contains([]Kind{Availability, Provider, Fault}, kind)
		for _, p := range list {
			if p.Kind == kind && bySubject {
				code += fmt.Sprintf("when %d =>\n%s", p.Subject, indent(g.enter(u, p), 1))
			} else if p.Kind == kind {
				code = g.enter(u, p)
			}
		}
		if code == "" {
			continue
		}
		if bySubject {
			code = "case ECOART_H.Subject is\n" + indent(code, 1) + "   when others => null;\nend case;\n"
		}
		fmt.Fprintf(&cases, "when ECOART.%s =>\n%s", kind, indent(code, 1))
	}
	g.linef(`
   procedure ECOART_Life (ECOART_C : ECOART.Channel; ECOART_Memory : Standard.System.Address) is
      --  The memory is zeroed, and then takes any initial values that the user's types declare.
      ECOART_Context : Context_Type;
      for ECOART_Context'Address use ECOART_Memory;
      ECOART_H : aliased ECOART.Head;
   begin
      ECOART_Context.Platform_Hook := ECOART_C;
      while ECOART.Next (ECOART_C, ECOART_H'Access) loop
         case ECOART_H.Kind is
%s            when others => null;
         end case;
      end loop;
   end ECOART_Life;

   procedure ECOART_Serve (ECOART_C : ECOART.Channel);
   pragma Export (C, ECOART_Serve, "ecoart_serve_%s");

   procedure ECOART_Serve (ECOART_C : ECOART.Channel) is
   begin
      ECOART.Serve (ECOART_C, Context_Type'Max_Size_In_Storage_Elements, ECOART_Life'Access);
   end ECOART_Serve;`, indent(cases.String(), 4), u.Module.Name)
}

// enter gives the statements that read an entry point's parameters and call it.
func (g glue) enter(u source.Unit, p Procedure) string {
	const (
		channel = "ECOART_C"
		stamp   = "ECOART.Stamp (ECOART_H)"
		status  = "ECOART.Status (ECOART_H)"
		stamped = "ECOART_Context.Operation_Timestamp := " + stamp + ";\n"
	)
	// as converts a word of the head to the type of a parameter.
	as := func(param int, word string) string {
		return fmt.Sprintf("%s (ECOART_H.%s)", global(p.Params[param].Type), word)
	}
	var locals, before, after string
	var arguments []string
	switch p.Kind {
	case Lifecycle:
		if strings.HasSuffix(p.Name, "INITIALIZE_Received") {
			before = "ECOART.Get_Bytes (ECOART_C, " + warmBytes("ECOART_Context") + ");\n"
			before += "ECOART.Watch_Warm (ECOART_C, " + warmBytes("ECOART_Context") + ");\n"
		}
	case Request:
		before, arguments = stamped, []string{"ECOART_H.A"}
	case Response:
		before, arguments = stamped, []string{"ECOART_H.A", status}
	case Updated:
		locals = "ECOART_Handle : " + HandleName(p.Operation) + ";\nECOART_Copy : Standard.System.Address;\n"
		before = stamped + "ECOART_Copy := ECOART.Lend (ECOART_C, ECOART_H, ECOART_Handle.Platform_Hook'Address, " + sizeOfData(p.Operation) + ");\n" +
			"ECOART_Handle.Timestamp := " + stamp + ";\n" + g.atCopy("Get", channel, p.Operation) + pointAtCopy("ECOART_Handle", p.Operation)
		arguments, after = []string{status, "ECOART_Handle"}, "ECOART.Take_Back (ECOART_C, ECOART_H, ECOART_Copy);\n"
	case LifecycleChanged:
		arguments = []string{as(1, "A"), as(2, "B")}
	case Availability:
		arguments = []string{as(1, "Subject"), "ECOART.Flag (ECOART_H.A)"}
	case Provider:
		arguments = []string{as(1, "Subject")}
	case ModuleError:
		arguments = []string{as(1, "A")}
	case Fault:
		arguments = []string{as(1, "Subject"), stamp, as(3, "A"), as(4, "B"), global(p.Params[5].Type) + " (ECOART.Get_Unsigned (ECOART_C, 4))"}
	default: // Event
		before = stamped
	}
	for i, param := range p.carried("in") {
		name := fmt.Sprint("ECOART_", i+1)
		g.with(param.Field.Type.Library)
		locals += fmt.Sprintf("%s : %s;\n", name, global(param.Type))
		before += g.move("Get", channel, name, param.Field.Type)
		arguments = append(arguments, name)
	}
	code := fmt.Sprintf("%s%s.%s (%s);\n%s", before, global(u.Module.Name), p.Name,
		strings.Join(append([]string{"ECOART_Context"}, arguments...), ", "), after)
	if locals == "" {
		return code
	}
	return "declare\n" + indent(locals, 1) + "begin\n" + indent(code, 1) + "end;\n"
}
