//go:build cgo

package check

import (
	"fmt"
	"strings"
	"testing"
)

// shapes each make another part of a project large.
var shapes = []struct {
	name string
	shape
	usual bool // of large projects, and not only an extreme
}{
	{"one library", oneLibrary, true},
	{"many components", wholeProject, true},
	{"one assembly", oneAssembly, true},
	{"wide types", wideTypes, false},
	{"many libraries", manyLibraries, false},
	{"one implementation", oneImplementation, false},
	{"many ports", manyPorts, false},
	{"many properties", manyProperties, false},
	{"many composites", manyComposites, false},
	{"many deployments", manyDeployments, false},
	{"many binaries", manyBinaries, false},
	{"a defective library", defectiveLibrary, true},
	{"a defective library on one line", defectiveLine, false},
	{"defective libraries", defectiveLibraries, false},
	{"defective components", defectiveProject, false},
	{"a stale ID map", staleIDs, false},
}

func TestEachShapeHasTheErrorsPutIn(t *testing.T) {
	for _, s := range shapes {
		t.Run(s.name, func(t *testing.T) { s.save(t, 20).check(t) })
	}
}

// repeated writes a line for each number below n.
func repeated(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format+"\n", i)
	}
	return b.String()
}

// oneLibrary is a single file of types.
func oneLibrary(p generated, n int) int {
	p.add("big.types.xml", "<types>")
	for i := range n {
		p.declarations("big.types.xml", i)
	}
	return 0
}

// wholeProject has four files of its own for each component.
func wholeProject(p generated, n int) int {
	p.ring(n, n)
	return 0
}

// oneAssembly is nearly all assembly, deployment and ID map.
func oneAssembly(p generated, n int) int {
	p.ring(n, 1)
	return 0
}

// defectiveLibrary has, for each six types, an error that a rule finds and one that only the schema does.
func defectiveLibrary(p generated, n int) int {
	oneLibrary(p, n)
	return p.spoil(`type="Height`, `type="Heigt`) + p.spoil(`<value name="STANDBY"/>`, `<value name="STANDBY">idle</value>`)
}

// defectiveProject has errors that both find, in every component.
func defectiveProject(p generated, n int) int {
	wholeProject(p, n)
	return p.spoil(`"in0" fifoSize="32"`, `"in0" fifoSize="many"`) + p.spoil(`"worker" operationName="out1"`, `"wroker" operationName="out1"`) +
		p.spoil(`moduleInstanceName="worker" modulePriority="40"`, `moduleInstanceName="worker" modulePriority="400"`)
}

// defectiveLine is defectiveLibrary as a tool writes it that does not indent.
func defectiveLine(p generated, n int) int {
	errors := defectiveLibrary(p, n)
	p.spoil("\n", "")
	return errors
}

// wideTypes has an enum, a record and a variant record of n parts, and n constants of the enum.
func wideTypes(p generated, n int) int {
	p.add("wide.types.xml", `<types><enum name="Code" type="uint32">%s</enum><record name="All">%s</record>
  <variantRecord name="Any" selectName="code" selectType="Code">%s</variantRecord>%s`,
		repeated(n, `<value name="CODE_%d"/>`), repeated(n, `<field name="field%d" type="Code"/>`),
		repeated(n, `<union name="member%d" type="All" when="%[1]d"/>`), repeated(n, `<constant name="Usual%d" type="Code" value="%[1]d"/>`))
	return 0
}

// manyLibraries has a chain of libraries, and one that uses them all.
func manyLibraries(p generated, n int) int {
	for i := range n {
		file := fmt.Sprintf("lib%d.types.xml", i)
		p.add(file, `<use library="lib%d"/><types><simple name="Count" type="uint32" maxRange="%%UINT16_MAX%%"/>`, i+1)
		p.declarations(file, i)
	}
	p.add(fmt.Sprintf("lib%d.types.xml", n), "<types>")
	p.add("top.types.xml", "%s<types>%s", repeated(n, `<use library="lib%d"/>`),
		repeated(n, `<array name="Plans%d" itemType="lib%[1]d:Plan%[1]d" maxNumber="%%UINT8_MAX%%"/>`))
	return 0
}

// defectiveLibraries has an undefined type in each library, and names the types of others without a prefix.
func defectiveLibraries(p generated, n int) int {
	manyLibraries(p, n)
	p.add("top.types.xml", "%s", repeated(n, `<simple name="Low%d" type="Mode"/><simple name="High%[1]d" type="Most%[1]d"/>`))
	return 2*n + p.spoil(`itemType="Point`, `itemType="Pont`)
}

// oneImplementation has n modules, each with a request of its own to one server, and all on one event link.
func oneImplementation(p generated, n int) int {
	const parameters = `<input name="count" type="uint32"/>`
	p.add("Big.componentType", "")
	p.add("Big.impl.xml", `<moduleType name="Boss" isSupervisionModule="true"><operations><eventSent name="tick"/>%s</operations></moduleType>
  <moduleType name="Worker"><operations><eventReceived name="tick"/>
    <requestSent name="ask" timeout="1" isSynchronous="true">%s</requestSent></operations></moduleType>
  <moduleImplementation name="Boss" language="C" moduleType="Boss"/><moduleImplementation name="Worker" language="C" moduleType="Worker"/>
  <moduleInstance name="boss" implementationName="Boss" relativePriority="2"/>%s
  <eventLink><senders><moduleInstance instanceName="boss" operationName="tick"/></senders><receivers>%s</receivers></eventLink>%s`,
		repeated(n, `<requestReceived name="serve%d">`+parameters+`</requestReceived>`), parameters,
		repeated(n, `<moduleInstance name="worker%d" implementationName="Worker" relativePriority="1"/>`),
		repeated(n, `<moduleInstance instanceName="worker%d" operationName="tick"/>`),
		repeated(n, `<requestLink><clients><moduleInstance instanceName="worker%d" operationName="ask"/></clients>
    <server><moduleInstance instanceName="boss" operationName="serve%[1]d"/></server></requestLink>`))
	return 0
}

// manyPorts has a component type with n references to a service of n operations, which share their QoS file.
func manyPorts(p generated, n int) int {
	p.add("Wide.interface.xml", "<operations>%s", repeated(n, `<data name="level%d" type="uint32"/>`))
	p.add("Wide.qos.xml", "%s", repeated(n, `<data name="level%d" maxAgeing="0.5"><highestRate numberOfOccurrences="2" timeFrame="1"/></data>`))
	p.component("Hub", repeated(n, `<reference name="in%d"><ecoa:interface syntax="Wide" qos="Wide"/></reference>`), "")
	return 0
}

// manyProperties has n properties, and one value of n fields in reverse order.
func manyProperties(p generated, n int) int {
	var fields []string
	for i := range n {
		fields = append(fields, fmt.Sprintf("field%d: [#*:%d]", n-1-i, i))
	}
	p.add("all.types.xml", `<types><fixedArray name="Pair" itemType="int32" maxNumber="2"/><record name="All">%s</record>`,
		repeated(n, `<field name="field%d" type="Pair"/>`))
	p.component("Tuned", repeated(n, `<property name="gain%d" ecoa:type="all:Pair"><value>[1, %[1]d]</value></property>`)+
		`<property name="all" ecoa:type="all:All"><value>{`+strings.Join(fields, ",\n")+`}</value></property>`, "")
	p.instance("tuned", "Tuned")
	p.deploy(1, 1, func(int) string { return "tuned" }, "boss")
	return 0
}

// manyComposites has a final assembly of n composites, each with ten components.
func manyComposites(p generated, n int) int {
	p.component("Idle", "", "")
	for i := range n {
		p.add("all.composite", `<component name="rack%d"><implementation.composite name="rack%[1]d"/></component>`, i)
		p.add(fmt.Sprintf("rack%d.composite", i), "%s", repeated(10,
			`<component name="card%d"><ecoa:instance componentType="Idle"><ecoa:implementation name="Idle"/></ecoa:instance></component>`))
	}
	p.deploy(16, 10*n, func(c int) string { return fmt.Sprintf("rack%d_card%d", c/10, c%10) }, "boss")
	return 0
}

// manyDeployments has n deployments of one small assembly.
func manyDeployments(p generated, n int) int {
	p.ring(16, 1)
	for i := range n {
		p[fmt.Sprintf("other%d.deployment.xml", i)] = p["all.deployment.xml"]
		p.add("all.IDs.xml", `<ID key="other%d" value="%d"/>`, i, 1000+i)
	}
	return 0
}

// manyBinaries has n implementations with a binary description each.
func manyBinaries(p generated, n int) int {
	for i := range n {
		name := fmt.Sprint("Part", i)
		p.component(name, "", "")
		p.add(name+".bin-desc.xml", `<processorTarget type="x86"/><binaryModule reference="Boss" object="boss.o"
    userContextSize="64" warmStartContextSize="0" stackSize="4096" heapSize="0" checksum="0xA"/>`)
	}
	return 0
}

// staleIDs has an ID map from before the services' operations were renamed.
func staleIDs(p generated, n int) int {
	oneAssembly(p, n)
	return p.spoil("/in:tell0", "/in:announce0")
}
