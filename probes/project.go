// Package probes holds the probe components: ordinary ECOA components that the suite steers from
// outside. A probe runs short scripts and journals all that it sees; judgement is left to the specs.
package probes

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"net/netip"
	"slices"
	"strconv"
	"strings"
	"testing/fstest"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

// The platforms of the probe project. Only Target runs probes: the suite plays the others.
const (
	Target = "Target"
	Bench  = "Bench"  // holds the control service, and the far ends of most wires
	Third  = "Third"  // a peer that can go DOWN without taking the control service with it
	Fourth = "Fourth" // a peer with no wires
)

var platforms = []string{Target, Bench, Third, Fourth}

const (
	namespace   = "http://www.ecoa.technology/"
	projectName = "probes"
)

// Feature is a group of probe components that a project may be built without.
type Feature struct {
	Name, About string
	// Optional says that the standard lets a platform lack it.
	Optional   bool
	Components []string
	// PartOf names the feature without which no project has this one, if there is such a feature.
	PartOf string
	// Modules counts its module and trigger instances on Target.
	Modules int
}

// Features lists the features by name.
func Features() []Feature {
	var list []Feature
	for _, f := range features {
		described := Feature{Name: f.name, About: f.about, Optional: f.optional, PartOf: f.partOf}
		for _, c := range f.components {
			described.Components = append(described.Components, c.name)
			if shape := shapeOf(c); c.hasProbes() {
				described.Modules += len(shape.allModules()) + len(shape.triggers)
			}
		}
		list = append(list, described)
	}
	return list
}

// Among reports whether a list of features to do without names this one, or that of which it is part.
func (f Feature) Among(names []string) bool {
	return slices.Contains(names, f.Name) || f.PartOf != "" && slices.Contains(names, f.PartOf)
}

// Options shapes the probe project. The zero value gives all of it, on multicast addresses.
type Options struct {
	// Language is that of the modules, as the XML writes it: "C" (the default), "C++" or "Ada".
	Language string
	// Without names features to leave out.
	Without []string
	// Addresses replaces the receiving addresses of platforms, by name.
	Addresses map[string]netip.AddrPort
}

// Load gives the model of the probe project.
func Load(o Options) (*model.Project, error) {
	files, err := Files(o)
	if err != nil {
		return nil, err
	}
	return model.LoadFS(files, projectName)
}

// Files gives the XML and PINFO of the probe project, in the usual layout.
func Files(o Options) (fs.FS, error) {
	for _, name := range o.Without {
		if !slices.ContainsFunc(features, func(f feature) bool { return f.name == name }) {
			return nil, fmt.Errorf("there is no feature %q", name)
		}
	}
	w := &writer{Options: o, files: fstest.MapFS{}, services: map[string]service{}}
	w.features = slices.DeleteFunc(slices.Clone(features), func(f feature) bool { return Feature{Name: f.name, PartOf: f.partOf}.Among(o.Without) })
	w.features = slices.Insert(w.features, 0, feature{
		name:       "probe",
		types:      fmt.Sprintf(`<array name="Words" itemType="uint32" maxNumber="%d"/>`, protocol.MaxWords),
		services:   []service{control, plain},
		components: []component{{name: protocol.BenchComponent, platform: Bench, provides: "control:Control"}},
	})
	for _, f := range w.features {
		w.definitions(f)
	}
	for _, f := range w.features {
		for _, c := range f.components {
			w.component(c)
		}
	}
	w.assemblies()
	w.integration()

	// The keys of the ID map are those of the flattened assembly, which the loader works out.
	project, err := model.LoadFS(w.files, projectName)
	if err != nil {
		return nil, err
	}
	w.idMap(project)
	return w.files, nil
}

type writer struct {
	Options
	features []feature
	files    fstest.MapFS
	services map[string]service
}

func (w *writer) write(path string, root *element) {
	w.files[path] = &fstest.MapFile{Data: root.document(), Mode: 0o644}
}

// withUses puts a <use> before a document's content for each library, but its own, that the document names.
func (w *writer) withUses(root *element, own string) *element {
	text := string(root.document())
	var uses []*element
	for _, f := range w.features {
		if f.types != "" && f.name != own && (strings.Contains(text, `"`+f.name+":") || strings.Contains(text, "%"+f.name+":")) {
			uses = append(uses, newElement("use", "library", f.name))
		}
	}
	root.children = append(uses, root.children...)
	return root
}

func (w *writer) definitions(f feature) {
	if f.types != "" {
		library := newElement("library", "xmlns", namespace+"types-1.0")
		library.add("types").inner = f.types
		w.write("0-Types/"+f.name+".types.xml", w.withUses(library, f.name))
	}
	if f.nested != "" {
		library := newElement("library", "xmlns", namespace+"types-1.0")
		library.add("types").inner = f.nested
		w.write("0-Types/"+f.name+"__inner.types.xml", library)
	}
	for _, s := range f.services {
		w.services[s.name] = s
		definition := newElement("serviceDefinition", "xmlns", namespace+"interface-1.0")
		operations := definition.add("operations")
		for _, op := range s.operations {
			e := operations.add(op.element, "name", op.name)
			if op.element == "data" {
				e.set("type", strings.TrimPrefix(string(op.inputs), "value:"))
				continue
			}
			if op.direction != "" {
				e.set("direction", op.direction)
			}
			e.addParameters("input", op.inputs)
			e.addParameters("output", op.outputs)
		}
		w.write("1-Services/"+s.name+".interface.xml", w.withUses(definition, ""))
	}
	for path, text := range f.files {
		w.files[path] = &fstest.MapFile{Data: []byte(text), Mode: 0o644}
	}
}

// shapeOf gives the component that declares c's type and implementation.
func shapeOf(c component) component {
	if shape, ok := declared(c.like); ok {
		return shape
	}
	return c
}

func scaRoot(name string, attributes ...string) *element {
	return newElement("csa:"+name, append([]string{
		"xmlns:csa", "http://docs.oasis-open.org/ns/opencsa/sca/200912", "xmlns:ecoa-sca", namespace + "sca",
	}, attributes...)...)
}

func (p port) element() string {
	if p.provided {
		return "csa:service"
	}
	return "csa:reference"
}

func (w *writer) component(c component) {
	if c.like != "" {
		return
	}
	folder, definition := "2-ComponentDefinitions/"+c.name+"_type/", scaRoot("componentType")
	for _, p := range c.ports(w.services) {
		face := definition.add(p.element(), "name", p.name).add("ecoa-sca:interface", "syntax", p.service.name)
		if p.service.qos != "" {
			qos := newElement("serviceInstanceQoS", "xmlns", namespace+"interface-qos-1.0")
			qos.add("operations").inner = p.service.qos
			face.set("qos", c.name+"_"+p.name)
			w.write(folder+c.name+"_"+p.name+".interface.qos.xml", qos)
		}
	}
	for _, p := range c.properties {
		definition.add("csa:property", "name", p.name, "ecoa-sca:type", p.dataType)
	}
	w.write(folder+c.name+"_type.componentType", definition)
	name := c.implementationName()
	// A toolset that cannot generate asynchronous requests must meet none in the other features.
	clients := fmt.Sprintf("isSynchronous=%t timeout=2", slices.Contains(w.Without, AsyncRequests))
	w.write("4-ComponentImplementations/"+name+"/"+name+".impl.xml", w.withUses(c.implementation(cmp.Or(w.Language, "C"), clients, w.services), ""))
}

func (w *writer) idMap(project *model.Project) {
	keys := map[string]bool{projectName: true} // some toolsets want a key for the assembly
	for _, d := range project.Deployments {
		keys[d.Name] = true
	}
	for _, c := range project.Components {
		for _, s := range c.Services {
			keys[s.Key()] = true
		}
	}
	for _, wire := range project.Wires {
		for _, op := range wire.Operations {
			keys[op.Key] = true
		}
	}
	ids := newElement("ID_map", "xmlns", namespace+"uid-1.0")
	for i, key := range slices.Sorted(maps.Keys(keys)) {
		ids.add("ID", "key", key, "value", strconv.Itoa(0x10001+i))
	}
	w.write("5-Integration/"+projectName+".IDs.xml", ids)
}
