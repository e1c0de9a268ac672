package model

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// chooseDeployment gives the deployment in force, and all those for its assembly and logical system.
func (l *loader) chooseDeployment() (chosen *document, peers []*document) {
	docs := l.documents[deploymentFile]
	slices.SortStableFunc(docs, func(a, b *document) int { return cmp.Compare(a.name(), b.name()) })
	var names []string
	var unique table[bool]
	for _, doc := range docs {
		unique.add(doc.root, "deployment", doc.name(), true)
		names = append(names, doc.name())
		if chosen == nil && (l.opts.Deployment == "" || stem(l.opts.Deployment, deploymentFile) == doc.name()) {
			chosen = doc
		}
	}
	switch {
	case len(docs) == 0:
		l.undefined(deploymentFile, l.folderPos(), "deployment-undefined", "the project has no deployment (a file such as 5-Integration/NAME.deployment.xml)")
	case chosen == nil:
		l.undefined(deploymentFile, l.folderPos(), "deployment-undefined", "the project has no deployment %q; it has %s", l.opts.Deployment, strings.Join(names, ", "))
	}
	if chosen == nil {
		l.platforms.partial = true
		return nil, nil
	}
	for _, doc := range docs {
		same := func(name string) bool { return doc.root.attr(name).text == chosen.root.attr(name).text }
		if same("finalAssembly") && same("logicalSystem") {
			peers = append(peers, doc)
		} else {
			l.checkIgnored(doc, chosen)
		}
	}
	return chosen, peers
}

// deployer reads one deployment.
type deployer struct {
	*loader
	*Deployment
	// These hold the entries that named no module, for which one that seems left out may be meant.
	misnamedIn      map[*Component]bool
	misnamedModules map[string]bool
	drivers         map[driverIn]*Component
}

func (l *loader) loadDeployment(doc *document) *Deployment {
	d := deployer{loader: l, Deployment: &Deployment{
		Pos: doc.root.pos(), Name: doc.name(),
		Placements: map[*Module]*Placement{}, NotificationMaxNumber: map[*Platform]int{},
	}}
	d.misnamedIn, d.misnamedModules, d.drivers = map[*Component]bool{}, map[string]bool{}, map[driverIn]*Component{}
	for _, key := range deploymentKeys(doc) {
		if id, ok := l.project.IDs[key]; ok {
			d.EUIDs = append(d.EUIDs, id)
		}
	}
	var domains table[bool]
	for n := range doc.root.named("protectionDomain") {
		domain := d.protectionDomain(n)
		domains.add(n, "protection domain", domain.Name, true)
		d.ProtectionDomains = append(d.ProtectionDomains, domain)
	}
	for _, c := range l.project.Components {
		d.checkPlacement(c)
	}
	d.logPolicy(doc.root)
	d.platformConfigurations(doc.root)
	return d.Deployment
}

// deploymentKeys lists the keys under which the ID map may hold a deployment.
func deploymentKeys(doc *document) []string {
	file := path.Base(doc.path)
	return slices.Compact([]string{doc.name(), cutSuffixFold(file, ".xml"), file})
}

func (d *deployer) protectionDomain(n node) *ProtectionDomain {
	domain := &ProtectionDomain{Pos: n.pos(), Name: n.name()}
	if on := n.child("executeOn"); on.exists() {
		domain.Node = d.nodeOf(on)
	} else {
		n.errorf("element-missing", "the protection domain %s needs an <executeOn>", domain.Name)
	}
	if !n.child("deployedModuleInstance").exists() && !n.child("deployedTriggerInstance").exists() {
		n.warnf("domain-empty", "nothing is deployed in the protection domain %s", domain.Name)
	}
	for e := range n.children() {
		switch e.Name {
		case "deployedModuleInstance":
			d.place(domain, e, "moduleInstanceName", "modulePriority")
		case "deployedTriggerInstance":
			d.place(domain, e, "triggerInstanceName", "triggerPriority")
		}
	}
	return domain
}

func (d *deployer) place(domain *ProtectionDomain, n node, nameAttribute, priorityAttribute string) {
	a := n.attr(priorityAttribute)
	priority := a.real(0, 0) // a decimal in the schema
	if priority > 255 {
		a.errorf("number-invalid", "%s is %s, but must be from 0 to 255", a.name, a.text)
	}
	c, name := d.component(n.required("componentName")), n.required(nameAttribute)
	if c == nil {
		d.misnamedModules[name.text] = true
		return
	}
	m := c.module(name)
	if m == nil {
		d.misnamedIn[c.Component] = true
		return
	}
	if first := d.Placements[m]; first != nil {
		n.errorf("deployment-duplicate", "%s of %s is already deployed at %s", m.Instance.Name, m.Component.Name, first.Pos)
		d.misnamedIn[c.Component] = true
		return
	}
	checkDeployedKind(n, m)
	d.checkDriver(n, c, domain)
	d.Placements[m] = &Placement{Pos: n.pos(), Domain: domain, Priority: int(priority), LogLevels: LogLevels{true, true, true, true}}
	domain.Modules = append(domain.Modules, m)
}

func (d *deployer) component(ref attribute) *component {
	return d.components.find(ref, "component instance", "the final assembly")
}

func (c *component) module(ref attribute) *Module {
	if c == nil || c.impl == nil {
		return nil
	}
	if inst := c.impl.instances.find(ref, "module", c.Name); inst != nil {
		return c.Modules[inst.index]
	}
	return nil
}
