package model

import (
	"regexp"
	"runtime"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/text/xmltree"
)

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
