//go:build cgo

package check

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/reference/model"
)

// shape is a kind of large project. It writes one of size n, and says how many errors it put in.
type shape func(p generated, n int) (errors int)

// generated holds the files of a project, each without the end tag of its root.
type generated map[string]*strings.Builder

const (
	ecoa = `xmlns="http://www.ecoa.technology/`
	sca  = `xmlns="http://docs.oasis-open.org/ns/opencsa/sca/200912" xmlns:ecoa="http://www.ecoa.technology/sca"`
)

// kinds gives, by the end of a file's name, its folder, its schema and its root's tags.
var kinds = map[string]struct{ folder, schema, start, end string }{
	"types.xml":          {"0-Types", "types", `<library ` + ecoa + `types-1.0">`, "</types></library>"},
	"interface.xml":      {"1-Services", "interface", `<serviceDefinition ` + ecoa + `interface-1.0">`, "</operations></serviceDefinition>"},
	"qos.xml":            {"2-ComponentDefinitions", "qos", `<serviceInstanceQoS ` + ecoa + `interface-qos-1.0"><operations>`, "</operations></serviceInstanceQoS>"},
	"bin-desc.xml":       {"4-ComponentImplementations", "binary", `<binDesc ` + ecoa + `bin-desc-1.0" componentImplementation="NAME">`, "</binDesc>"},
	"componentType":      {"2-ComponentDefinitions", "assembly", `<componentType ` + sca + `>`, "</componentType>"},
	"impl.xml":           {"4-ComponentImplementations", "implementation", `<componentImplementation ` + ecoa + `implementation-1.0" componentDefinition="NAME">`, "</componentImplementation>"},
	"composite":          {"5-Integration", "assembly", `<composite ` + sca + ` name="NAME" targetNamespace="urn:x">`, "</composite>"},
	"logical_system.xml": {"5-Integration", "logical-system", `<s:logicalSystem xmlns:s="http://www.ecoa.technology/logicalsystem-1.0" id="NAME">`, "</s:logicalSystem>"},
	"deployment.xml":     {"5-Integration", "deployment", `<deployment ` + ecoa + `deployment-1.0" finalAssembly="all" logicalSystem="all">`, "</deployment>"},
	"IDs.xml":            {"5-Integration", "ids", `<ID_map ` + ecoa + `uid-1.0">`, "</ID_map>"},
	"udpbinding.xml":     {"5-Integration", "udp-binding", `<UDPBinding ` + ecoa + `udpbinding-1.0">`, "</UDPBinding>"},
}

// add appends a line to a file.
func (p generated) add(file, format string, args ...any) {
	if p[file] == nil {
		name, kind, _ := strings.Cut(file, ".")
		p[file] = &strings.Builder{}
		p[file].WriteString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + strings.Replace(kinds[kind].start, "NAME", name, 1) + "\n")
	}
	fmt.Fprintf(p[file], "  "+format+"\n", args...)
}

// spoil replaces some text in all files, and counts the places.
func (p generated) spoil(old, with string) (places int) {
	for _, b := range p {
		text := b.String()
		places += strings.Count(text, old)
		b.Reset()
		b.WriteString(strings.ReplaceAll(text, old, with))
	}
	return places
}

// saved is a generated project on disk.
type saved struct {
	folder               string
	bySchema             map[string][]string
	files, bytes, errors int
}

func (s shape) save(t testing.TB, n int) saved {
	p := generated{}
	out := saved{folder: t.TempDir(), bySchema: map[string][]string{}, errors: s(p, n)}
	if p["all.deployment.xml"] == nil {
		p.idle()
	}
	for file, text := range p {
		_, suffix, _ := strings.Cut(file, ".")
		kind := kinds[suffix]
		path := filepath.Join(out.folder, kind.folder, file)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text.String()+kind.end), 0o600); err != nil {
			t.Fatal(err)
		}
		out.bySchema[kind.schema] = append(out.bySchema[kind.schema], path)
		out.files, out.bytes = out.files+1, out.bytes+text.Len()
	}
	return out
}

// check does all that the command does. It must read every file, and find as many errors as were put in.
func (s saved) check(t testing.TB) {
	t.Helper()
	r, err := Paths([]string{s.folder}, Options{})
	if err == nil {
		err = r.Write(io.Discard, "text")
	}
	if err != nil {
		t.Fatal(err)
	}
	if errs := r.of(model.SeverityError); len(errs) != s.errors || len(r.Files) != s.files {
		t.Fatalf("%d errors in %d files, want %d in %d:%s", len(errs), len(r.Files), s.errors, s.files, listed(errs[:min(len(errs), 5)]))
	}
}

// component writes a component type, and an implementation with a supervision module.
func (p generated) component(name, ports, moduleTypes string) {
	p.add(name+".componentType", "%s", ports)
	p.add(name+".impl.xml", `%s<moduleType name="Boss" isSupervisionModule="true"><operations/></moduleType>
  <moduleImplementation name="Boss" language="C++" moduleType="Boss"/>
  <moduleInstance name="boss" implementationName="Boss" relativePriority="2"/>`, moduleTypes)
}

func (p generated) instance(name, componentType string) {
	p.add("all.composite", `<component name="%s">
    <ecoa:instance componentType="%s"><ecoa:implementation name="%[2]s"/></ecoa:instance>
  </component>`, name, componentType)
}

// idle completes a project with the least that can be deployed.
func (p generated) idle() {
	p.component("Idle", "", "")
	p.instance("idle", "Idle")
	p.deploy(1, 1, func(int) string { return "idle" }, "boss")
}

// deploy spreads components over platforms, with ten in a protection domain at most.
func (p generated) deploy(platforms, components int, name func(int) string, modules ...string) {
	for i := range platforms {
		p.add("all.logical_system.xml", `<logicalComputingPlatform id="P%d"><logicalComputingNode id="N%[1]d"><endianess type="BIG"/>
    <logicalProcessors type="any" number="2"><stepDuration nanoSeconds="5"/></logicalProcessors><os name="linux"/>
    <availableMemory gigaBytes="2"/><moduleSwitchTime microSeconds="20"/></logicalComputingNode></logicalComputingPlatform>`, i)
		p.add("all.udpbinding.xml", `<platform name="P%d" platformId="%[1]d" receivingMulticastAddress="239.0.0.%d" receivingPort="61400"/>`, i, i+1)
		for first := i; first < components; first += 10 * platforms {
			p.add("all.deployment.xml", `<protectionDomain name="D%d"><executeOn computingNode="N%d" computingPlatform="P%[2]d"/>`, first, i)
			for c := first; c < min(components, first+10*platforms); c += platforms {
				for _, m := range modules {
					p.add("all.deployment.xml", `  <deployedModuleInstance componentName="%s" moduleInstanceName="%s" modulePriority="40"/>`, name(c), m)
				}
			}
			p.add("all.deployment.xml", `</protectionDomain>`)
		}
	}
	for i := range platforms {
		p.add("all.deployment.xml", `<platformConfiguration computingPlatform="P%d" notificationMaxNumber="16"/>`, i)
	}
}

// declarations writes one of each kind of type.
func (p generated) declarations(file string, i int) {
	p.add(file, `<constant name="Most%d" type="uint32" value="12"/>
  <simple name="Height%[1]d" type="int32" minRange="-500" maxRange="20000" unit="m" comment="Above sea level"/>
  <enum name="Mode%[1]d" type="uint8">
    <value name="OFF" valnum="0"/>
    <value name="STANDBY"/>
    <value name="ON" valnum="5"/>
  </enum>
  <record name="Point%[1]d">
    <field name="latitude" type="double64"/>
    <field name="longitude" type="double64"/>
    <field name="height" type="Height%[1]d"/>
    <field name="mode" type="Mode%[1]d"/>
  </record>
  <array name="Route%[1]d" itemType="Point%[1]d" maxNumber="%%Most%[1]d%%"/>
  <variantRecord name="Plan%[1]d" selectName="mode" selectType="Mode%[1]d">
    <field name="at" type="ECOA:global_time"/>
    <union name="route" type="Route%[1]d" when="ON"/>
  </variantRecord>`, i)
}

// relay writes a component that provides a service and requires another, with their library.
func (p generated) relay(i, required int) {
	name := fmt.Sprint("Relay", i)
	p.add(name+".types.xml", "<types>")
	p.declarations(name+".types.xml", 0)
	parameters := func(of int) string {
		return fmt.Sprintf(`<input name="plan" type="Relay%d:Plan0"/><input name="count" type="uint32"/>`, of)
	}
	p.add(name+".interface.xml", `<use library="%s"/><operations>`, name)
	var operations, links strings.Builder
	for op := range 4 {
		p.add(name+".interface.xml", `<event name="tell%d" direction="RECEIVED_BY_PROVIDER">%s</event>`, op, parameters(i))
		fmt.Fprintf(&operations, `
    <eventReceived name="in%d">%s</eventReceived>
    <eventSent name="out%[1]d">%[3]s</eventSent>`, op, parameters(i), parameters(required))
		fmt.Fprintf(&links, `<eventLink>
    <senders><service instanceName="in" operationName="tell%d"/></senders>
    <receivers><moduleInstance instanceName="worker" operationName="in%[1]d" fifoSize="32"/></receivers>
  </eventLink>
  <eventLink>
    <senders><moduleInstance instanceName="worker" operationName="out%[1]d"/></senders>
    <receivers><reference instanceName="out" operationName="tell%[1]d"/></receivers>
  </eventLink>`, op)
	}
	p.add(name+".componentType", `<service name="in"><ecoa:interface syntax="%s"/></service>
  <reference name="out"><ecoa:interface syntax="Relay%d"/></reference>`, name, required)
	p.add(name+".impl.xml", `<use library="%s"/><use library="Relay%d"/>
  <moduleType name="Boss" isSupervisionModule="true"><operations/></moduleType>
  <moduleType name="Worker"><operations>%s</operations></moduleType>
  <moduleImplementation name="Boss" language="C++" moduleType="Boss"/>
  <moduleImplementation name="Worker" language="C++" moduleType="Worker"/>
  <moduleInstance name="boss" implementationName="Boss" relativePriority="2"/>
  <moduleInstance name="worker" implementationName="Worker" relativePriority="1"/>
  %s`, name, required, &operations, &links)
}

// ring wires n relays of some types in a ring over 16 platforms. Each has two modules.
func (p generated) ring(n, types int) {
	for i := range types {
		p.relay(i, (i+1)%types)
	}
	name := func(i int) string { return fmt.Sprint("relay", i%n) }
	p.add("all.IDs.xml", `<ID key="all" value="1"/>`)
	for i := range n {
		p.instance(name(i), fmt.Sprint("Relay", i%types))
		p.add("all.IDs.xml", `<ID key="%s/in" value="%d"/>`, name(i), 10+5*i)
	}
	for i := range n {
		p.add("all.composite", `<wire source="%s/out" target="%s/in" ecoa:rank="1"/>`, name(i), name(i+1))
		for op := range 4 {
			p.add("all.IDs.xml", `<ID key="%s/out:%s/in:tell%d" value="%d"/>`, name(i), name(i+1), op, 11+5*i+op)
		}
	}
	p.deploy(16, n, name, "boss", "worker")
}
