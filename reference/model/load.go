package model

import (
	"io/fs"
	"os"
	"path/filepath"
)

// Options says what a project's own files leave open.
type Options struct {
	IDs        string // the ID map's file, in place of a search
	UDPBinding string // the UDP binding's file, in place of a search
	Deployment string // the name or file name of the deployment in force; by default the first by name
}

// Load reads a folder in the usual layout, an ECOAProject file, or a folder that holds one.
// Its error is a Diagnostics, and comes with the project if that is whole enough to be run.
// No two loads share anything that can be changed.
func Load(path string, opts Options) (*Project, error) { return inspect(path, opts).result() }

func inspect(path string, opts Options) *loader {
	path = nativePath(path)
	info, err := os.Stat(path)
	if err != nil {
		l := newLoader(&source{}, opts)
		l.errorf(Pos{File: path}, "file-unreadable", "cannot read the project: %s", cause(err))
		return l
	}
	folder, projectFile := path, ""
	if !info.IsDir() {
		folder, projectFile = filepath.Dir(path), filepath.Base(path)
	}
	absolute, err := filepath.Abs(folder)
	if err != nil {
		absolute = folder
	}
	l := newLoader(&source{FS: diskFS(absolute), name: folder}, opts)
	l.project.Name = filepath.Base(absolute)
	return l.load(projectFile)
}

// LoadFS is Load for the project at the root of fsys. Positions start with name.
func LoadFS(fsys fs.FS, name string) (*Project, error) { return inspectFS(fsys, name).result() }

// InspectFS gives all errors and warnings of the project at the root of fsys.
func InspectFS(fsys fs.FS, name string) []Diagnostic {
	return inspectFS(fsys, name).sorted(SeverityError, SeverityWarning)
}

func inspectFS(fsys fs.FS, name string) *loader {
	l := newLoader(&source{FS: fsys, name: name}, Options{})
	l.project.Name = filepath.Base(name)
	return l.load("")
}

// loader holds the state of one load. A declaration that is in error stays in its table
// as nil, so that whatever refers to it fails without a second message.
type loader struct {
	reporter
	source  *source
	opts    Options
	project *Project

	documents [fileKinds][]*document
	// incomplete marks the kinds with an unreadable file, which may hold any name that seems undefined.
	incomplete     [fileKinds]bool
	read           map[string]*document // by path
	laterMetamodel bool

	types             typeTables
	services          table[*serviceDefinition]
	componentTypes    table[*componentType]
	implementations   table[*implementation]
	qosFiles          map[string]*document // by name
	components        table[*component]
	platforms         table[*platform]
	idKeys            table[bool]
	nodes             map[string][]*Node // of all platforms, by name
	valueBudget       int
	integrationFolder string // holds the final assembly
}

func newLoader(src *source, opts Options) *loader {
	return &loader{
		source: src, opts: opts, project: &Project{Files: src.FS},
		read: map[string]*document{}, valueBudget: maxProjectValues,
	}
}

func (l *loader) load(projectFile string) *loader {
	if l.discover(projectFile) {
		l.loadLibraries()
		l.loadServices()
		l.loadComponentTypes()
		l.loadImplementations()
		l.loadSystem()
	}
	return l
}

func (l *loader) result() (*Project, error) {
	errs := Diagnostics(l.sorted(SeverityError))
	if l.unusable {
		return nil, errs
	}
	l.project.Warnings = l.sorted(SeverityWarning)
	if len(errs) > 0 {
		return l.project, errs
	}
	return l.project, nil
}

// loadSystem loads what the deployment in force names.
func (l *loader) loadSystem() {
	chosen, peers := l.chooseDeployment()
	var root node
	if chosen != nil {
		root = chosen.root
	}
	l.loadAssembly(root)
	l.loadLogicalSystem(root)
	l.loadIDs()
	for _, doc := range peers {
		d := l.loadDeployment(doc)
		l.project.Deployments = append(l.project.Deployments, d)
		if doc == chosen {
			l.project.Deployment = d
		}
	}
	l.checkIDs(peers)
	l.loadBinding()
}

// undefined reports a name that no file of a kind declares, unless one of them could not be read.
func (l *loader) undefined(kind fileKind, pos Pos, rule, format string, args ...any) {
	if !l.incomplete[kind] {
		l.errorf(pos, rule, format, args...)
	}
}
