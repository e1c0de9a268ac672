package model

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// discover reads the project's files, and reports whether there is a project to resolve.
func (l *loader) discover(file string) bool {
	if file == "" {
		top, layout := l.list(".", true), l.layoutFolders()
		projects := l.ofKind(top, projectFile)
		switch {
		case len(projects) == 1:
			file = projects[0]
		case len(layout) > 0:
			l.discoverLayout(top, layout)
			return !l.laterMetamodel
		case len(projects) > 1:
			l.errorf(l.folderPos(), "project-ambiguous", "the folder holds several ECOAProject files; name one of %s", strings.Join(projects, ", "))
			return false
		default:
			l.errorf(l.folderPos(), "project-missing", "this is not an ECOA project: it has neither an ECOAProject file nor the folders 0-Types to 5-Integration")
			return false
		}
	}
	if kind := l.source.sniff(file); kind != projectFile && kind != otherFile {
		l.errorf(Pos{File: l.source.display(file)}, "project-missing", "this is one file of a project; name the project's folder or its ECOAProject file")
		return false
	}
	doc := l.newDocument(file, projectFile)
	if l.include(doc); doc.accepted {
		l.discoverListed(doc.root)
	}
	return doc.accepted && !l.laterMetamodel
}

func (l *loader) folderPos() Pos { return Pos{File: l.source.display(".")} }

func (l *loader) list(folder string, flat bool) []string {
	w := walker{source: l.source, flat: flat, failed: func(folder string, err error) {
		l.errorf(Pos{File: l.source.display(folder)}, "file-unreadable", "cannot read the folder: %s", cause(err))
	}}
	w.walk(folder)
	return w.files
}

func (l *loader) ofKind(files []string, kind fileKind) []string {
	return slices.DeleteFunc(slices.Clone(files), func(file string) bool { return l.source.sniff(file) != kind })
}

// layoutFolders lists the folders from 0-Types to 5-Integration.
func (l *loader) layoutFolders() []string {
	var folders []string
	for _, name := range []string{
		"0-Types", "1-Services", "2-ComponentDefinitions", "3-InitialAssembly", "4-ComponentImplementations", "5-Integration",
	} {
		if found, ok := l.source.anyCase(name); ok {
			if info, err := fs.Stat(l.source.FS, found); err == nil && info.IsDir() {
				folders = append(folders, found)
			}
		}
	}
	return folders
}

func (l *loader) discoverLayout(top, layout []string) {
	var docs []*document
	for _, folder := range layout {
		for _, file := range l.list(folder, false) {
			if kind := l.source.sniff(file); kind != otherFile && kind < idsFile {
				docs = append(docs, l.newDocument(file, kind))
			}
		}
	}
	l.include(docs...)
	l.discoverUnlisted(top)
}

var listedKinds = map[string]fileKind{
	"types": libraryFile, "serviceDefinitions": serviceFile, "componentDefinitions": componentTypeFile,
	"initialAssembly": compositeFile, "implementationAssembly": compositeFile,
	"componentImplementations": implementationFile, "logicalSystem": logicalSystemFile, "deploymentSchema": deploymentFile,
}

// discoverListed reads the files that an ECOAProject file lists.
func (l *loader) discoverListed(root node) {
	if name := root.attr("name").text; name != "" {
		l.project.Name = name
	}
	var docs []*document
	for group := range root.children() {
		kind, listed := listedKinds[group.Name]
		entries := slices.Collect(group.named("file"))
		if group.text() != "" {
			entries = append(entries, group)
		}
		for _, e := range entries {
			file, found := l.source.locate(".", e.text())
			if found && listed {
				l.checkCase(e.pos(), e.text(), file)
			}
			switch {
			case group.Name == "outputDirectory":
				l.output = append(l.output, file)
			case !listed:
			case found && kind != qosFile && l.source.sniff(file) == qosFile:
				docs = append(docs, l.newDocument(file, qosFile))
			case found:
				docs = append(docs, l.newDocument(file, kind))
			case group.Name == "initialAssembly":
				e.warnf("file-missing", "the file %s does not exist", l.source.display(file))
			default:
				e.errorf("file-missing", "the file %s does not exist", l.source.display(file))
				l.incomplete[kind] = true
			}
		}
	}
	l.include(docs...)
	l.discoverUnlisted(l.list(".", true))
}

// discoverUnlisted finds the ID map and the UDP binding, to which no XML refers. It looks beside the
// deployments, then at the top of the project, then everywhere below; the first place that has one decides.
func (l *loader) discoverUnlisted(top []string) {
	search := func(kind fileKind) []string {
		near := walker{source: l.source, flat: true}
		walked := map[string]bool{}
		for _, d := range l.documents[deploymentFile] {
			if folder := path.Dir(d.path); !walked[folder] {
				walked[folder] = true
				near.walk(folder)
			}
		}
		slices.Sort(near.files)
		for _, files := range [][]string{near.files, top} {
			if found := l.ofKind(files, kind); len(found) > 0 {
				return found
			}
		}
		all := walker{source: l.source, skip: l.output}
		all.walk(".")
		return l.ofKind(all.files, kind)
	}
	l.project.noIDs = l.includeOne(idsFile, l.opts.IDs, "ID map", "--ids", search)
	l.project.noBinding = l.includeOne(bindingFile, l.opts.UDPBinding, "UDP binding", "--udp-binding", search)
}

// includeOne reads the given file, or else the only one that a search finds. Failing that, it says why not.
func (l *loader) includeOne(kind fileKind, given, what, flag string, search func(fileKind) []string) string {
	if given != "" {
		given = nativePath(given)
		d := &document{reporter: &l.reporter, path: given, display: given, kind: kind}
		d.parse(&source{FS: diskFS(".")})
		l.read[absolute(given)] = d
		l.admit(d)
		return ""
	}
	switch found := search(kind); len(found) {
	case 0:
		return fmt.Sprintf("the project has no %s (an XML file with the root element <%s>); add one, or name it with %s",
			what, formats[kind].root, flag)
	case 1:
		l.include(l.newDocument(found[0], kind))
		return ""
	default:
		why := fmt.Sprintf("the project has more than one %s (%s); choose with %s", what, strings.Join(found, ", "), flag)
		l.warnf(l.folderPos(), "file-ambiguous", "%s", why)
		return why
	}
}
