package model

import (
	"cmp"
	"path"
	"slices"
	"strings"
)

// defaultNotificationMaxNumber serves a platform that has no <platformConfiguration>.
const defaultNotificationMaxNumber = 8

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
			doc.root.warnf("deployment-ignored", "this deployment is left out: its assembly or logical system is not that of %s", chosen.name())
		}
	}
	return chosen, peers
}

// deployer reads one deployment.
type deployer struct {
	*loader
	*Deployment
	// misnamed says that an entry named no module, so one that seems left out may not be.
	misnamed bool
}

func (l *loader) loadDeployment(doc *document) *Deployment {
	d := deployer{loader: l, Deployment: &Deployment{
		Pos: doc.root.pos(), Name: doc.name(),
		Placements: map[*Module]*Placement{}, NotificationMaxNumber: map[*Platform]int{},
	}}
	file := path.Base(doc.path)
	for _, key := range slices.Compact([]string{d.Name, cutSuffixFold(file, ".xml"), file}) {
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
	for policy := range doc.root.named("logPolicy") {
		for n := range policy.named("componentLog") {
			d.componentLog(n)
		}
	}
	for _, p := range l.project.Platforms {
		d.NotificationMaxNumber[p] = defaultNotificationMaxNumber
	}
	for n := range doc.root.named("platformConfiguration") {
		limit := n.attr("notificationMaxNumber").positive(defaultNotificationMaxNumber)
		if p := l.platforms.find(n.required("computingPlatform"), "platform", "the logical system"); p != nil {
			d.NotificationMaxNumber[p.Platform] = limit
		}
	}
	return d.Deployment
}

func (d *deployer) protectionDomain(n node) *ProtectionDomain {
	domain := &ProtectionDomain{Pos: n.pos(), Name: n.name()}
	if on := n.child("executeOn"); on.exists() {
		domain.Node = d.nodeOf(on)
	} else {
		n.errorf("element-missing", "the protection domain %s needs an <executeOn>", domain.Name)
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
	m := d.components.find(n.required("componentName"), "component", "the final assembly").module(n.required(nameAttribute))
	if m == nil {
		d.misnamed = true
		return
	}
	if first := d.Placements[m]; first != nil {
		n.errorf("deployment-duplicate", "%s of %s is already deployed at %s", m.Instance.Name, m.Component.Name, first.Pos)
		d.misnamed = true
		return
	}
	d.Placements[m] = &Placement{Pos: n.pos(), Domain: domain, Priority: int(priority), LogLevels: LogLevels{true, true, true, true}}
	domain.Modules = append(domain.Modules, m)
}

func (c *component) module(ref attribute) *Module {
	if c == nil || c.impl == nil {
		return nil
	}
	if inst := c.impl.instances.find(ref, "instance", c.Name); inst != nil {
		return c.Modules[inst.index]
	}
	return nil
}

// checkPlacement sees that a component is deployed whole and on one platform, or not at all.
func (d *deployer) checkPlacement(c *Component) {
	var home *Placement
	for _, m := range c.Modules {
		switch p := d.Placements[m]; {
		case p == nil:
		case p.Domain.Node == nil:
			return
		case home == nil:
			home = p
		case p.Domain.Node.Platform != home.Domain.Node.Platform:
			d.errorf(p.Pos, "component-split", "%s is deployed on both %s and %s, but a component cannot span platforms",
				c.Name, home.Domain.Node.Platform.Name, p.Domain.Node.Platform.Name)
			return
		}
	}
	if home == nil {
		d.warnf(d.Pos, "component-undeployed", "the component %s is not deployed", c.Name)
		return
	}
	for _, m := range c.Modules {
		switch {
		case d.Placements[m] != nil || d.misnamed:
		case m.Instance.Kind == ModuleInstance:
			d.errorf(home.Pos, "module-undeployed", "%s is deployed without its module %s", c.Name, m.Instance.Name)
		default:
			d.warnf(home.Pos, "trigger-undeployed", "the trigger %s of %s is not deployed, so it runs in %s", m.Instance.Name, c.Name, home.Domain.Name)
			beside := *home
			d.Placements[m], home.Domain.Modules = &beside, append(home.Domain.Modules, m)
		}
	}
}

func (d *deployer) componentLog(n node) {
	c := d.components.find(n.required("instanceName"), "component", "the final assembly")
	if c == nil {
		return
	}
	apply := func(m *Module, levels LogLevels) {
		if p := d.Placements[m]; p != nil {
			p.LogLevels = levels
		}
	}
	levels := logLevels(n.attr("enabledLevels"))
	for _, m := range c.Modules {
		apply(m, levels)
	}
	for e := range n.named("moduleLog") {
		apply(c.module(e.required("instanceName")), logLevels(e.attr("enabledLevels")))
	}
}

// logLevels reads a mask of Part 4 11.5. An empty one enables nothing.
func logLevels(mask attribute) LogLevels {
	if mask.xml == nil {
		mask.required()
	}
	var levels LogLevels
	for word := range strings.SplitSeq(mask.text, "|") {
		switch strings.ToUpper(strings.TrimSpace(word)) {
		case "TRACE":
			levels.Trace = true
		case "DEBUG":
			levels.Debug = true
		case "INFO":
			levels.Info = true
		case "WARN", "WARNING":
			levels.Warning = true
		case "", "ERROR", "FATAL": // never masked
		default:
			mask.warnf("log-level", "%q is ignored: the levels are TRACE, DEBUG, INFO and WARN, joined by '|'", word)
		}
	}
	return levels
}
