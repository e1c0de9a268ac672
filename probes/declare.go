package probes

import (
	"slices"
	"strings"

	"ecoaconf/probes/internal/calls"
)

// A feature is declared in the short forms of this file, from which its XML is written. That keeps the
// control plumbing, which every module has, out of the declarations, and lets a kit leave a feature out.

// feature is a group of probe components that can be left out together.
type feature struct {
	name     string // an identifier, and the name of its type library
	about    string
	optional bool // the standard lets a platform lack it
	// partOf names the feature that held this one in the first release. Leaving that out leaves this out too.
	partOf string

	types      string // the XML inside its library's <types>
	nested     string // the same for a library "inner" within that one
	services   []service
	components []component
	composites []composite
	// wires each read "requirer/reference provider/service", then optionally "rank=2" and "multicast".
	wires []string
	// properties are assembly properties.
	properties []property
	// files holds PINFO by path: "5-Integration/Pinfo/x" or "4-ComponentImplementations/<component>_impl/Pinfo/x".
	files map[string]string
	// recovered says that the Fault Handler takes recovery actions on its components.
	recovered bool
	// spareDeployment adds a second deployment, for a platform to change to.
	spareDeployment bool
}

var features []feature

func declare(f feature) bool {
	features = append(features, f)
	slices.SortFunc(features, func(f, g feature) int { return strings.Compare(f.name, g.name) })
	return true
}

// parameters reads "name:type name:library:Type".
type parameters string

// number is what most operations carry.
const number parameters = "n:uint32"

type service struct {
	name       string
	operations []operation
	qos        string // the XML inside the <operations> of its QoS, on both kinds of port
}

type operation struct {
	element, name   string
	direction       string
	inputs, outputs parameters
}

func eventToProvider(name string, inputs parameters) operation {
	return operation{element: "event", name: name, direction: "RECEIVED_BY_PROVIDER", inputs: inputs}
}

func eventFromProvider(name string, inputs parameters) operation {
	return operation{element: "event", name: name, direction: "SENT_BY_PROVIDER", inputs: inputs}
}

func requestResponse(name string, inputs, outputs parameters) operation {
	return operation{element: "requestresponse", name: name, inputs: inputs, outputs: outputs}
}

func versionedData(name, dataType string) operation {
	return operation{element: "data", name: name, inputs: parameters("value:" + dataType)}
}

// plain is a service with one operation of each kind, open to every feature.
var plain = service{name: "Plain", operations: []operation{
	eventToProvider("up", number), eventFromProvider("down", number),
	requestResponse("ask", number, "answer:uint32"), versionedData("level", "uint32"),
}}

// plainLike gives plain under another name. A component that provides it more than once takes one for
// each port, since two services of one definition with data are a feature of their own.
func plainLike(name string) service { return service{name: name, operations: plain.operations} }

type component struct {
	name string
	// like names an earlier component whose implementation this one shares. It then gives only its
	// place, its property values and its log policy.
	like string
	// formerly names the component that does this one's work in a kit of the first release.
	formerly string
	// namesake gives its implementation its own name, for a toolset that takes the one for the other.
	namesake bool
	// platform is Target when empty. On another, the component has no probes: the suite plays it.
	platform string
	// domain is the protection domain, as "name" on the first node or "name@node". It is "TargetDomain" when empty.
	domain string
	// movesTo is its protection domain in the spare deployment, if that is another.
	movesTo string
	// inside names the composite that holds the component.
	inside string

	// provides and requires read "port:Service:module ...". Each operation of a port that no link
	// names is linked to that module, or else to the supervisor, as "<port>_<operation>". Such a client
	// has the style of a request link's, and such a reader is notifying.
	provides, requires string
	// modules need not list "supervisor", which every component has first.
	modules  []module
	triggers []trigger
	links    []link
	// properties are declared on the component type. A value of "$name" refers to an assembly property.
	properties []property
	// calls are those that its probes make, of the calls that not all probes do.
	calls calls.Set
	// logLevels is the component's enabledLevels, if it has a log policy.
	logLevels string
}

type module struct {
	name string
	// like names an earlier module whose type and implementation this one shares.
	like string
	// attributes are those of its type, such as "isFaultHandler=true".
	attributes string
	domain     string // if not the component's
	properties []property
	pinfo      []pinfo
	logLevels  string // the module's own enabledLevels; the published schema allows one such module in a component
}

// modules lists modules that need nothing but a name.
func modules(names string) []module {
	var list []module
	for name := range strings.FieldsSeq(names) {
		list = append(list, module{name: name})
	}
	return list
}

type trigger struct {
	name       string
	dynamic    bool
	attributes string     // such as "size=2 delayMax=0.5"
	parameters parameters // of a dynamic trigger, after the delay
}

type property struct{ name, dataType, value string }

type pinfo struct {
	name       string
	file       string // "$property" for a public one
	attributes string // of a private one, such as "writeAccess=true capacity=1"
}

// link is an operation link. Its ends are separated by commas, and each reads "name.operation attribute=value ...".
// The name is that of a module, trigger or port, or is "external". The operation is the link's name when left out.
// An attribute of the operation, such as timeout or maxVersions, may stand among those of the end.
// Module operations are declared by being linked. A link with a port takes its parameters from the service.
type link struct {
	element, name   string
	from, to        string
	inputs, outputs parameters
}

func event(name, senders, receivers string) link {
	return link{element: "eventLink", name: name, from: senders, to: receivers, inputs: number}
}

// request links clients to a server. Unless they say otherwise they have a timeout of 2 s, and are
// asynchronous in a project that has the feature AsyncRequests.
func request(name, clients, server string) link {
	return link{element: "requestLink", name: name, from: clients, to: server, inputs: number, outputs: "answer:uint32"}
}

func data(name, writers, readers string) link {
	return link{element: "dataLink", name: name, from: writers, to: readers, inputs: "value:uint32"}
}

// carrying replaces the link's parameters: its inputs, then for a request its outputs. Data has one input.
func (l link) carrying(inputs parameters, outputs ...parameters) link {
	l.inputs = inputs
	if len(outputs) > 0 {
		l.outputs = outputs[0]
	}
	return l
}

// composite holds the components that name it in inside. Wires reach it as "<name>/<port>".
type composite struct {
	name string
	// services and references each read "port component/port ...": a port, then what it promotes.
	services, references []string
	wires                []string
}
