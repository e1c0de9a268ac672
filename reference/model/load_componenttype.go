package model

type componentType struct {
	*ComponentType
	services, references table[*port]
	properties           table[*property]
	implementations      []*implementation
}

type port struct {
	*Port
	definition *serviceDefinition // nil after an error
	index      int
	// multiplicity is as written. SCA's default of 1..1 is not applied, as ECOA ranks several providers without one.
	multiplicity string
}

func (l *loader) loadComponentTypes() {
	l.componentTypes.partial = l.incomplete[componentTypeFile]
	for _, doc := range l.documents[componentTypeFile] {
		t := &componentType{ComponentType: &ComponentType{Pos: doc.root.pos(), Name: doc.name()}}
		t.Services = l.ports(doc.root, "service", &t.services)
		t.References = l.ports(doc.root, "reference", &t.references)
		for n := range doc.root.named("property") {
			if p := l.declareProperty(n); t.properties.add(n, "property", p.Name, p) {
				t.Properties = append(t.Properties, p.Field)
			}
		}
		if l.componentTypes.add(doc.root, "component type", t.Name, t) {
			l.project.ComponentTypes = append(l.project.ComponentTypes, t.ComponentType)
		}
	}
}

func (l *loader) ports(root node, element string, names *table[*port]) []*Port {
	var ports []*Port
	for n := range root.named(element) {
		p := &port{Port: &Port{Pos: n.pos(), Name: n.name()}, index: len(ports), multiplicity: n.attr("multiplicity").text}
		if face := n.child("interface"); face.exists() {
			p.definition = l.services.find(fileReference(face.required("syntax"), serviceFile), "service definition", "")
			p.QoS = l.qos(face.attr("qos"), p.definition)
		} else {
			n.errorf("element-missing", "the %s %s needs an <interface> that names its service definition", element, p.Name)
		}
		if p.definition != nil {
			p.Definition = p.definition.ServiceDefinition
		}
		if names.addOrDoubt(n, element, p.Name, p) {
			ports = append(ports, p.Port)
		}
	}
	return ports
}

// ports gives the services or the references, by the name of their element.
func (t *componentType) ports(element string) *table[*port] {
	if element == "reference" {
		return &t.references
	}
	return &t.services
}

func opposite(element string) string {
	if element == "reference" {
		return "service"
	}
	return "reference"
}

// fileReference accepts a file's path in place of the name that the file declares.
func fileReference(ref attribute, kind fileKind) attribute { return ref.with(stem(ref.text, kind)) }
