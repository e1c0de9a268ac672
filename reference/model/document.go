package model

import (
	"path"
	"regexp"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/xmltree"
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

// document is one XML file.
type document struct {
	*reporter
	path, display string
	kind          fileKind
	root          node
	readErr       error
	syntaxErr     *xmltree.Error
	strays        []stray
	accepted      bool
	data          []byte
	// misspelt holds the warnings about unknown attributes, by the attribute that was probably meant.
	misspelt map[meant]Diagnostic
}

func (d *document) pos() Pos { return Pos{File: d.display} }

// name is what the file declares, for the kinds that are named by their file.
func (d *document) name() string { return stem(d.path, d.kind) }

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

func (l *loader) newDocument(file string, kind fileKind) *document {
	return &document{reporter: &l.reporter, path: file, display: l.source.display(file), kind: kind}
}

func (d *document) parse(src *source) {
	data, err := src.readFile(d.path, 0)
	if d.readErr = err; err == nil {
		d.data, d.root.doc = data, d
		d.root.Element, d.syntaxErr = xmltree.Parse(data)
	}
	if d.root.exists() {
		d.strays = vocabularies[d.kind].strays(d.root.Element, nil)
	}
}

// include reads files, in parallel, and adds them to the project.
func (l *loader) include(docs ...*document) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var fresh []*document
	for _, d := range docs {
		if l.read[d.path] == nil {
			l.read[d.path] = d
			fresh = append(fresh, d)
			group.Go(func() error { d.parse(l.source); return nil })
		}
	}
	_ = group.Wait() // each document keeps its own error
	for _, d := range fresh {
		l.admit(d)
	}
}

var laterMetamodel = regexp.MustCompile(`^http://www\.ecoa\.technology/.*[-/]([2-9])\.\d+$`)

// admit adds a parsed file to the project, or reports why it cannot be used.
func (l *loader) admit(d *document) {
	want := formats[d.kind]
	switch {
	case d.readErr != nil:
		l.errorf(d.pos(), "file-unreadable", "cannot read the file: %s", cause(d.readErr))
	case d.syntaxErr != nil:
		l.errorf(d.place(d.syntaxErr.Pos), "xml-malformed", "%s", d.syntaxErr.Cause)
	case l.refuseLaterMetamodel(d):
	case d.kind == otherFile:
		d.root.errorf("root-element", "<%s> is not the root element of any ECOA file that can be checked", d.root.Name)
	case d.root.Name != want.root:
		d.root.errorf("root-element", "the root element is <%s>, but this file should hold <%s>", d.root.Name, want.root)
	case d.reportStrays():
	default:
		if mismatch := xmltree.EncodingMismatch(d.data); mismatch != "" {
			l.warnf(Pos{d.display, 1, 1}, "encoding-mismatch", "%s", mismatch)
		}
		if d.root.Space != want.space {
			d.root.warnf("namespace", "<%s> should be in the namespace %s, not %q", want.root, want.space, d.root.Space)
		}
		d.accepted = true
		l.documents[d.kind] = append(l.documents[d.kind], d)
		return
	}
	l.incomplete[d.kind] = true
}

// refuseLaterMetamodel reports the first file of a later metamodel, which stands for them all.
func (l *loader) refuseLaterMetamodel(d *document) bool {
	m := laterMetamodel.FindStringSubmatch(d.root.Space)
	if m != nil && !l.laterMetamodel {
		l.laterMetamodel = true
		d.root.errorf("metamodel-version", "the namespace %s is of ECOA metamodel %s.0; only metamodel 1.13.1 (%s) is supported",
			d.root.Space, m[1], formats[d.kind].space)
	}
	return m != nil
}

func (d *document) place(p xmltree.Pos) Pos { return Pos{d.display, int(p.Line), int(p.Column)} }
