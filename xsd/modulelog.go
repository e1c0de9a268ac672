package xsd

import (
	"fmt"

	"ecoaconf/internal/text/xmltree"
)

// undeployedLogs completes the embedded deployment schema: each moduleLog must name a deployed
// module of its component. A schema's key can state that only by allowing one moduleLog to a
// component, which is the defect of the published schema.
func undeployedLogs(deployment *xmltree.Element) []Problem {
	type module struct{ component, name string }
	deployed := map[module]bool{}
	for domain := range deployment.Named("protectionDomain") {
		for e := range domain.Named("deployedModuleInstance") {
			deployed[module{value(e, "componentName"), value(e, "moduleInstanceName")}] = true
		}
	}
	var problems []Problem
	for policy := range deployment.Named("logPolicy") {
		for component := range policy.Named("componentLog") {
			for e := range component.Named("moduleLog") {
				m := module{value(component, "instanceName"), value(e, "instanceName")}
				if name := e.Attr("instanceName"); name != nil && !deployed[m] {
					problems = append(problems, problemAt(name.Pos, brief(
						fmt.Sprintf("<moduleLog> refers to '%s', '%s', which is not defined", m.component, m.name))))
				}
			}
		}
	}
	return problems
}

func value(e *xmltree.Element, attribute string) string {
	if a := e.Attr(attribute); a != nil {
		return a.Value
	}
	return ""
}
