package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
	"ecoaconf/internal/text/xmltree"
)

// vocabulary gives the attributes and children that each element of a kind of file may have,
// so that a misspelt name is not read as an absent one. Elements that it does not list are not examined.
type vocabulary map[string]*words

type words struct {
	attributes, children []string
	// closed says that dropping an unknown child would change what goes on the wire or along a link.
	closed bool
}

// vocabularyOf reads lines of the form "elements: attributes: children", in which "!" marks closed children.
func vocabularyOf(lines ...string) vocabulary {
	v := vocabulary{}
	for _, line := range lines {
		parts := strings.Split(line, ":")
		children, closed := strings.CutPrefix(parts[2], "!")
		for element := range strings.FieldsSeq(parts[0]) {
			v[element] = &words{strings.Fields(parts[1]), strings.Fields(children), closed}
		}
	}
	return v
}

var vocabularies = [fileKinds]vocabulary{
	libraryFile: vocabularyOf(
		"library::! use types",
		"types::! simple record constant variantRecord array fixedArray enum",
		"simple: name type minRange maxRange unit precision comment:",
		"constant: name type value comment:",
		"enum: name type comment:! value",
		"value: name valnum comment:",
		"array fixedArray: name itemType maxNumber comment:",
		"record: name comment:! field",
		"variantRecord: name selectName selectType comment:! field union"),
	serviceFile: vocabularyOf(
		"serviceDefinition::! use operations",
		"operations::! data event requestresponse",
		"event: name direction comment:! input",
		"requestresponse: name comment:! input output"),
	qosFile: vocabularyOf(
		"serviceInstanceQoS:: operations",
		"operations:: data event requestresponse",
		"data: name maxAgeing notificationMaxHandlingTime: highestRate lowestRate",
		"event: name maxHandlingTime: highestRate lowestRate",
		"requestresponse: name maxResponseTime callbackMaxHandlingTime: highestRate lowestRate",
		"highestRate lowestRate: numberOfOccurrences timeFrame:"),
	componentTypeFile: vocabularyOf("componentType:: service reference property documentation extensions"),
	compositeFile: vocabularyOf(
		"composite: name targetNamespace: service reference property component wire documentation extensions",
		"component: name: instance implementation.composite service reference property documentation extensions",
		"wire: source target rank allEventsMulticasted: documentation extensions"),
	implementationFile: vocabularyOf(
		"componentImplementation: componentDefinition:! use service reference moduleType moduleImplementation "+
			"moduleInstance triggerInstance dynamicTriggerInstance dataLink eventLink requestLink",
		"moduleType: name isSupervisionModule isFaultHandler activatingSvcAvailNotifs enableModuleLifeCycleNotifs "+
			"activatingErrorNotifs:! properties pinfo operations",
		"properties::! property",
		"propertyValues::! propertyValue",
		"pinfo::! publicPinfo privatePinfo",
		"privatePinfo: name writeAccess capacity:",
		"operations::! dataWritten dataRead eventSent eventReceived requestSent requestReceived",
		"dataWritten: name type maxVersions:",
		"dataRead: name type maxVersions notifying:",
		"eventSent eventReceived: name:! input",
		"requestSent: name timeout isSynchronous maxConcurrentRequests:! input output",
		"requestReceived: name maxConcurrentRequests:! input output",
		"moduleInstance: instanceName operationName activating fifoSize requestBufferSize "+
			"name implementationName relativePriority moduleBehaviour: propertyValues pinfo",
		"dynamicTriggerInstance: name relativePriority moduleBehaviour size delayMin delayMax:! parameter",
		"dynamicTrigger: instanceName operationName fifoSize:",
		"dataLink: id:! writers readers",
		"eventLink: id:! senders receivers",
		"requestLink: id:! clients server",
		"senders receivers clients server writers readers::! service reference moduleInstance trigger dynamicTrigger external"),
	logicalSystemFile: vocabularyOf(
		"logicalSystem: id: logicalComputingPlatform logicalComputingPlatformLinks",
		"logicalComputingPlatform: id: logicalComputingNode logicalComputingNodeLinks"),
	deploymentFile: vocabularyOf(
		"deployment: finalAssembly logicalSystem: protectionDomain logPolicy platformConfiguration",
		"protectionDomain: name:! executeOn deployedModuleInstance deployedTriggerInstance",
		"executeOn: computingNode computingPlatform:",
		"deployedModuleInstance: componentName moduleInstanceName modulePriority:",
		"deployedTriggerInstance: componentName triggerInstanceName triggerPriority:",
		"logPolicy:: componentLog",
		"componentLog: instanceName enabledLevels: moduleLog",
		"platformConfiguration: computingPlatform notificationMaxNumber: computingNodeConfiguration"),
	idsFile: vocabularyOf("ID_map::! ID"),
	bindingFile: vocabularyOf(
		"UDPBinding::! platform",
		"platform: name platformId maxChannels receivingPort receivingMulticastAddress:"),
	projectFile: vocabularyOf(
		"ECOAProject: name: serviceDefinitions componentDefinitions types initialAssembly componentImplementations "+
			"logicalSystem deploymentSchema outputDirectory implementationAssembly",
		"serviceDefinitions componentDefinitions types componentImplementations::! file"),
}

// stray is an attribute or a child that its parent should not have.
type stray struct {
	xmltree.Pos
	parent    *xmltree.Element
	name      string
	attribute bool
}

// meant is an attribute that an element would have but for a slip.
type meant struct {
	element   *xmltree.Element
	attribute string
}

func (v vocabulary) strays(e *xmltree.Element, found []stray) []stray {
	w := v[e.Name]
	if w == nil {
		return found
	}
	for _, a := range e.Attrs {
		if a.Space == "" && !slices.Contains(w.attributes, a.Name) {
			found = append(found, stray{a.Pos, e, a.Name, true})
		}
	}
	for child := range e.Children() {
		if slices.Contains(w.children, child.Name) {
			found = v.strays(child, found)
		} else {
			found = append(found, stray{child.Pos, e, child.Name, false})
		}
	}
	return found
}

// reportStrays says whether any of them makes the file unusable.
func (d *document) reportStrays() (unusable bool) {
	d.misspelt = map[meant]Diagnostic{}
	for _, s := range d.strays {
		pos, parent := d.place(s.Pos), s.parent.Name
		switch w := vocabularies[d.kind][parent]; {
		case s.attribute:
			message := fmt.Sprintf("<%s> has no attribute %s%s", parent, s.name, d.hint(s.name, slices.Values(w.attributes)))
			d.misspelt[meant{s.parent, suggest.Nearest(s.name, w.attributes)}] = d.report(pos, SeverityWarning, "attribute-unknown", message)
		case s.name == "output" && strings.HasPrefix(parent, "event"):
			d.errorf(pos, "event-output", "an event has no outputs; only a request-response may")
			unusable = true
		case w.closed:
			d.errorf(pos, "element-unknown", "<%s> cannot hold <%s>%s", parent, s.name,
				cmp.Or(d.hint(s.name, slices.Values(w.children)), ", only "+strings.Join(w.children, ", ")))
			unusable = true
		default:
			hint := d.hint(s.name, slices.Values(w.children))
			warning := d.report(pos, SeverityWarning, "element-unknown", fmt.Sprintf("<%s> cannot hold <%s>%s", parent, s.name, hint))
			if hint != "" { // a misspelt declaration, whose loss would show as other defects
				d.promote(warning)
				unusable = true
			}
		}
	}
	return unusable
}
