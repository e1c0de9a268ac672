package model

import (
	"path"
	"strings"

	"ecoaconf/internal/text/xmltree"
)

const (
	ecoaSpace    = "http://www.ecoa.technology/"
	ecoaSCASpace = ecoaSpace + "sca"
	scaSpace     = "http://docs.oasis-open.org/ns/opencsa/sca/200912"
)

type fileKind uint8

const (
	otherFile fileKind = iota
	libraryFile
	serviceFile
	qosFile
	componentTypeFile
	compositeFile
	implementationFile
	logicalSystemFile
	deploymentFile
	idsFile
	bindingFile
	projectFile
	binaryFile
	fileKinds
)

// formats says how each kind of file is told: by its root element, or failing that by its name.
var formats = [fileKinds]struct{ root, space, suffix string }{
	libraryFile:        {"library", ecoaSpace + "types-1.0", ".types.xml"},
	serviceFile:        {"serviceDefinition", ecoaSpace + "interface-1.0", ".interface.xml"},
	qosFile:            {"serviceInstanceQoS", ecoaSpace + "interface-qos-1.0", ".qos.xml"},
	componentTypeFile:  {"componentType", scaSpace, ".componenttype"},
	compositeFile:      {"composite", scaSpace, ".composite"},
	implementationFile: {"componentImplementation", ecoaSpace + "implementation-1.0", ".impl.xml"},
	logicalSystemFile:  {"logicalSystem", ecoaSpace + "logicalsystem-1.0", "system.xml"},
	deploymentFile:     {"deployment", ecoaSpace + "deployment-1.0", "deployment.xml"},
	idsFile:            {"ID_map", ecoaSpace + "uid-1.0", "ids.xml"},
	bindingFile:        {"UDPBinding", ecoaSpace + "udpbinding-1.0", "udpbinding.xml"},
	projectFile:        {"ECOAProject", ecoaSpace + "project-1.0", "project.xml"},
	binaryFile:         {"binDesc", ecoaSpace + "bin-desc-1.0", "bin-desc.xml"},
}

// stem is a file's name without folder and suffix.
func stem(file string, kind fileKind) string {
	base := path.Base(slashed(file))
	if kind != componentTypeFile && kind != compositeFile {
		base = cutSuffixFold(base, ".xml")
	}
	if suffix := strings.TrimSuffix(formats[kind].suffix, ".xml"); suffix != "" {
		base = cutSuffixFold(base, "."+strings.TrimPrefix(suffix, "."))
	}
	if kind == qosFile {
		base = cutSuffixFold(base, ".interface")
	}
	return base
}

func cutSuffixFold(s, suffix string) string {
	if n := len(s) - len(suffix); n > 0 && strings.EqualFold(s[n:], suffix) {
		return s[:n]
	}
	return s
}

func kindOfRoot(root *xmltree.Element) fileKind {
	for kind := libraryFile; root != nil && kind < fileKinds; kind++ {
		if formats[kind].root == root.Name {
			return kind
		}
	}
	return otherFile
}

func kindOfName(file string) fileKind {
	for kind := libraryFile; kind < fileKinds; kind++ {
		if strings.HasSuffix(strings.ToLower(file), formats[kind].suffix) {
			return kind
		}
	}
	return otherFile
}

// sniff tells a file's kind from its first bytes, so that other tools' XML is never read whole.
func (s *source) sniff(file string) fileKind {
	const head = 16 << 10
	data, _ := s.readFile(file, head) // an unreadable file is reported if its name shows that it matters
	root, damage := xmltree.Root(data)
	kind, named := kindOfRoot(root), kindOfName(file)
	switch {
	case root == nil || root.Name == "":
		return named
	case kind != otherFile && (kind == named || strings.Contains(root.Space, "ecoa") || root.Space == scaSpace):
		return kind
	case kind != otherFile && root.Space == "" && (kind >= idsFile || damage != nil):
		return kind
	case hasOwnSuffix(file, named) || named != otherFile && root.Space == formats[named].space:
		return named
	}
	return kindOfSpace(root.Space)
}

// hasOwnSuffix tells "a.deployment.xml", which only ECOA would name so, from "redeployment.xml".
func hasOwnSuffix(file string, kind fileKind) bool {
	suffix := formats[kind].suffix
	if kind == logicalSystemFile {
		return strings.HasSuffix(strings.ReplaceAll(strings.ToLower(file), "-", "_"), "logical_system.xml")
	}
	return kind != otherFile && kind != projectFile && strings.HasSuffix("."+strings.ToLower(path.Base(file)), "."+strings.TrimPrefix(suffix, "."))
}

// kindOfSpace tells the kind of a file whose root element is misspelt.
func kindOfSpace(space string) fileKind {
	for kind := libraryFile; kind < fileKinds; kind++ {
		if formats[kind].space == space && space != scaSpace {
			return kind
		}
	}
	return otherFile
}
