package model

import (
	"maps"
	"slices"
)

// aboutOtherFiles lists the rules that say nothing of a file whose project is unknown.
var aboutOtherFiles = []string{"qos-undefined", "euid-stale", "ids-missing", "binding-platform", "deployment-ignored"}

// inspectAlone judges files of one folder without their project. A name that they do not declare may be anywhere.
func inspectAlone(src *source, files []string) *Inspection {
	l := newLoader(src, Options{})
	l.alone = true
	for kind := range l.incomplete {
		l.incomplete[kind] = true
	}
	var docs []*document
	for _, file := range files {
		docs = append(docs, l.newDocument(file, src.sniff(file)))
	}
	l.include(docs...)
	var rivals []*document
	for _, kind := range []fileKind{idsFile, bindingFile} {
		if len(l.documents[kind]) > 1 {
			rivals, l.documents[kind] = append(rivals, l.documents[kind]...), nil
		}
	}
	l.resolveAll()
	l.checkUnused()
	for _, doc := range rivals {
		l.checkSystemOf(doc)
	}
	maps.DeleteFunc(l.found, func(d Diagnostic, _ bool) bool { return slices.Contains(aboutOtherFiles, d.Rule) })
	found := l.findings()
	found.Alone = len(files)
	return found
}

// allowUnintegrated lets a project that has only got as far as its components pass with a warning.
func (l *loader) allowUnintegrated() {
	if l.opts.Deployment != "" || len(l.documents[deploymentFile])+len(l.documents[logicalSystemFile]) > 0 {
		return
	}
	for _, d := range l.sorted(SeverityError) {
		if d.Rule == "deployment-undefined" {
			delete(l.found, d)
			l.warnf(d.Pos, d.Rule, "%s", d.Message)
		}
	}
}

// checkSystemOf loads another system from the same declarations, with these files of one kind.
// The ID map and the UDP binding in force are left out, since they may not be meant for it.
func (l *loader) checkSystemOf(docs ...*document) {
	other := *l
	other.system, other.opts, other.project = system{}, Options{}, &Project{Files: l.source.FS}
	for _, kind := range []fileKind{deploymentFile, idsFile, bindingFile} {
		other.documents[kind], other.incomplete[kind] = nil, true
	}
	other.documents[docs[0].kind] = docs
	other.loadSystem()
}

// checkUnused applies the rules to the files for which a platform has no use.
func (l *loader) checkUnused() {
	const mostSystems = 64 // each takes a pass over all composites
	loaded := map[string]bool{}
	for _, d := range l.project.Deployments {
		loaded[d.Pos.File] = true
	}
	systems := map[string][]*document{}
	for _, doc := range l.documents[deploymentFile] {
		key := doc.root.attr("finalAssembly").text + " " + doc.root.attr("logicalSystem").text
		switch {
		case loaded[doc.display]:
		case systems[key] == nil && len(systems) == mostSystems:
			doc.root.breachf("limit", "the project has deployments for more than the limit of %d other systems", mostSystems)
		default:
			systems[key] = append(systems[key], doc)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(systems)) {
		l.checkSystemOf(systems[key]...)
	}
	for _, doc := range l.documents[binaryFile] {
		l.checkBinaryDescription(doc.root)
	}
}

func (l *loader) checkBinaryDescription(root node) {
	const rule = "binary-description"
	impl := l.implementations.findAs(rule, root.required("componentImplementation"), "component implementation", "")
	for n := range root.named("binaryModule") {
		if ref := n.required("reference"); impl != nil {
			impl.code.findAs(rule, ref, "module implementation", impl.Name)
		}
	}
}
