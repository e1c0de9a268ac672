package model

import (
	"slices"
	"strings"
)

// defaultNotificationMaxNumber serves a platform that has no <platformConfiguration>.
const defaultNotificationMaxNumber = 8

// checkIgnored reports on a deployment for another assembly or logical system than the chosen one.
func (l *loader) checkIgnored(doc, chosen *document) {
	sound := true
	for _, ref := range []struct {
		kind                       fileKind
		attribute, declared, label string
	}{{compositeFile, "finalAssembly", "name", "composite"}, {logicalSystemFile, "logicalSystem", "id", "logical system"}} {
		names := table[bool]{partial: l.incomplete[ref.kind], entries: map[string]entry[bool]{}}
		for _, d := range l.documents[ref.kind] {
			names.entries[d.root.attr(ref.declared).text] = entry[bool]{true, d.root}
		}
		_, known := names.get(chosen.root.attr(ref.attribute).text)
		sound = names.expect(doc.root.required(ref.attribute), ruleName(ref.label)+"-undefined", ref.label, "the project") && known && sound
	}
	if sound {
		doc.root.warnf("deployment-ignored", "this deployment is left out: its assembly or logical system is not that of %s", chosen.name())
	}
}

// checkDeployedKind lets a dynamic trigger be deployed either way, since Part 3 7.7.2 treats it as a module.
func checkDeployedKind(n node, m *Module) {
	want := map[InstanceKind]string{ModuleInstance: "deployedModuleInstance", TriggerInstance: "deployedTriggerInstance"}[m.Instance.Kind]
	if want != "" && n.Name != want {
		n.breachf("deployed-kind", "%s is a %s, so it needs a <%s>", m.Instance.Name, m.Instance.Kind, want)
	}
}

type driverIn struct {
	domain         *ProtectionDomain
	implementation *Implementation
	component      *Component // nil for the first of any
}

// checkDriver sees that a protection domain holds one instance of a driver implementation (Part 3 7.11).
func (d *deployer) checkDriver(n node, c *component, domain *ProtectionDomain) {
	own, shared := driverIn{domain, c.Implementation, c.Component}, driverIn{domain, c.Implementation, nil}
	if !c.impl.driver || d.drivers[own] != nil {
		return
	}
	d.drivers[own] = c.Component
	if first := d.drivers[shared]; first != nil {
		n.breachf("driver-duplicate", "%s and %s are both instances of the driver component %s, so they cannot share the protection domain %s",
			first.Name, c.Name, c.impl.Name, domain.Name)
	} else {
		d.drivers[shared] = c.Component
	}
}

// checkPlacement sees that a component is deployed whole and on one platform.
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
	misnamed := func(m *Module) bool { return d.misnamedIn[c] || d.misnamedModules[m.Instance.Name] }
	if home == nil {
		if len(c.Modules) > 0 && !slices.ContainsFunc(c.Modules, misnamed) {
			d.breachf(d.Pos, "component-undeployed", "the component %s, declared at %s, is not deployed", c.Name, c.Pos)
		}
		return
	}
	for _, m := range c.Modules {
		switch {
		case d.Placements[m] != nil || misnamed(m):
		case m.Instance.Kind == ModuleInstance:
			d.errorf(home.Pos, "module-undeployed", "%s is deployed without its module %s", c.Name, m.Instance.Name)
		default:
			rule := "trigger-undeployed"
			if m.Instance.Kind == DynamicTriggerInstance {
				rule = "dynamic-trigger-undeployed"
			}
			d.breachf(home.Pos, rule, "%s is deployed without its %s %s", c.Name, m.Instance.Kind, m.Instance.Name)
			beside := *home
			d.Placements[m], home.Domain.Modules = &beside, append(home.Domain.Modules, m)
		}
	}
}

func (d *deployer) platformConfigurations(root node) {
	configured, complete := map[*Platform]Pos{}, true
	for _, p := range d.project.Platforms {
		d.NotificationMaxNumber[p] = defaultNotificationMaxNumber
	}
	for n := range root.named("platformConfiguration") {
		limit, name := n.attr("notificationMaxNumber").positive(defaultNotificationMaxNumber), n.required("computingPlatform")
		p := d.platforms.find(name, "platform", "the logical system")
		if p == nil {
			complete = false
			continue
		}
		if first, twice := configured[p.Platform]; twice {
			name.breachf("configuration-repeated", "the platform %s is already configured at %s", p.Name, first)
			complete = false
			continue
		}
		configured[p.Platform], d.NotificationMaxNumber[p.Platform] = n.pos(), limit
		nodes := map[string]bool{}
		for e := range n.named("computingNodeConfiguration") {
			name := e.required("computingNode")
			if p.nodes.expect(name, "node-undefined", "node", p.Name) && nodes[name.text] {
				name.breachf("configuration-repeated", "the node %s is already configured", name.text)
			}
			nodes[name.text] = true
		}
	}
	for _, domain := range d.ProtectionDomains {
		if domain.Node == nil || !complete {
			continue
		}
		if _, ok := configured[domain.Node.Platform]; !ok {
			root.warnf("configuration-missing", "the platform %s has no <platformConfiguration>", domain.Node.Platform.Name)
		}
	}
}

func (d *deployer) logPolicy(root node) {
	components, modules := map[*component]bool{}, map[*Module]bool{}
	apply := func(m *Module, levels LogLevels) {
		if p := d.Placements[m]; p != nil {
			p.LogLevels = levels
		}
	}
	for policy := range root.named("logPolicy") {
		for n := range policy.named("componentLog") {
			c, levels := d.component(n.required("instanceName")), logLevels(n.attr("enabledLevels"))
			if components[c] {
				n.breachf("log-repeated", "the log levels of %s are already given", c.Name)
				continue
			}
			if c != nil {
				components[c] = true
				for _, m := range c.Modules {
					apply(m, levels)
				}
			}
			for e := range n.named("moduleLog") {
				m := c.module(e.required("instanceName"))
				if m != nil && modules[m] {
					e.breachf("log-repeated", "the log levels of %s in %s are already given", m.Instance.Name, c.Name)
				}
				modules[m] = true
				apply(m, logLevels(e.attr("enabledLevels")))
			}
		}
	}
}

// logLevels reads a mask of Part 4 11.5. An empty one enables nothing.
func logLevels(mask attribute) LogLevels {
	if mask.xml == nil {
		mask.required()
	}
	var levels LogLevels
	flags := map[string]*bool{"TRACE": &levels.Trace, "DEBUG": &levels.Debug, "INFO": &levels.Info, "WARN": &levels.Warning}
	var wrong []string
	hint := ""
	for word := range strings.SplitSeq(mask.text, "|") {
		word = strings.TrimSpace(word)
		meant := strings.TrimSuffix(strings.ToUpper(word), "ING")
		if flag := flags[meant]; flag != nil {
			*flag = true
		}
		if word != "" && flags[word] == nil {
			wrong = append(wrong, word)
		}
		if meant == "ERROR" || meant == "FATAL" {
			hint = "; ERROR and FATAL are always logged"
		}
	}
	if len(wrong) > 0 {
		mask.breachf("log-level", "enabledLevels holds %q, but the levels are TRACE, DEBUG, INFO and WARN, joined by '|'%s", strings.Join(wrong, "|"), hint)
	}
	return levels
}
