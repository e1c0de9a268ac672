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
func Load(path string, opts Options) (*Project, error) {
	path = nativePath(path)
	info, err := os.Stat(path)
	if err != nil {
		return nil, Diagnostics{{Pos{File: path}, SeverityError, "file-unreadable", "cannot read the project: " + whyAbsent(path, err)}}
	}
	folder, projectFile := path, ""
	if !info.IsDir() {
		folder, projectFile = filepath.Dir(path), filepath.Base(path)
	}
	return newLoader(onDisk(folder), opts).load(projectFile).result()
}

// LoadFS is Load for the project at the root of fsys. Positions start with name.
func LoadFS(fsys fs.FS, name string) (*Project, error) {
	return newLoader(&source{FS: fsys, name: name}, Options{}).load("").result()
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
	output         []string        // the folders of generated files
	resolved       bool            // there was a project whose names could be resolved
	alone          bool            // the files are judged without their project
	miscased       map[string]bool // the paths whose case has been reported

	types           typeTables
	services        table[*serviceDefinition]
	componentTypes  table[*componentType]
	implementations table[*implementation]
	qosFiles        map[string]*document // by name
	valueBudget     int
	system
}

// system is what a loader knows of one assembly on one logical system.
type system struct {
	components        table[*component]
	platforms         table[*platform]
	idKeys            table[bool]
	nodes             map[string][]*Node // of all platforms, by name
	integrationFolder string             // holds the final assembly
}

func newLoader(src *source, opts Options) *loader {
	return &loader{
		reporter: reporter{found: map[Diagnostic]bool{}},
		source:   src, opts: opts, project: &Project{Name: src.title(), Files: src.FS},
		read: map[string]*document{}, miscased: map[string]bool{}, valueBudget: maxProjectValues,
	}
}

func (l *loader) load(projectFile string) *loader {
	if l.discover(projectFile) {
		l.resolveAll()
	}
	return l
}

func (l *loader) resolveAll() {
	l.resolved = true
	l.loadLibraries()
	l.loadServices()
	l.loadComponentTypes()
	l.loadImplementations()
	l.loadSystem()
}

func (l *loader) result() (*Project, error) {
	errs := Diagnostics(l.sorted(SeverityError))
	if l.unusable {
		return nil, errs
	}
	l.project.Warnings, l.project.digested = l.sorted(SeverityWarning), l.digested()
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
