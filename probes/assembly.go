package probes

import (
	"cmp"
	"maps"
	"net/netip"
	"slices"
	"strconv"
	"strings"

	"ecoaconf/probes/protocol"
)

// NotificationMaxNumber is the deployment's bound on the notifications that wait for a module.
const NotificationMaxNumber = 32

// assemblies writes the initial assembly, which names no implementations, and the final one.
func (w *writer) assemblies() {
	w.assembly("3-InitialAssembly/", ".composite", false)
	w.assembly("5-Integration/", ".impl.composite", true)
}

func (w *writer) assembly(folder, suffix string, final bool) {
	newComposite := func(name string) *element {
		return scaRoot("composite", "name", name, "targetNamespace", namespace+"sca")
	}
	top := newComposite(projectName)
	var wires []string
	for _, f := range w.features {
		for _, p := range f.properties {
			top.add("csa:property", "name", p.name, "ecoa-sca:type", p.dataType).add("csa:value").text = p.value
		}
		inner := map[string]*element{"": top}
		for _, c := range f.composites {
			inner[c.name] = newComposite(c.name)
			c.promote(inner[c.name])
			top.add("csa:component", "name", c.name).add("csa:implementation.composite", "name", "ecoa-sca:"+c.name)
		}
		for _, c := range f.components {
			w.instance(inner[c.inside], c, final)
			for _, p := range shapeOf(c).ports(w.services) {
				if p.provided || p.service.name != control.name {
					continue
				}
				source := c.name + "/" + p.name
				if c.inside != "" {
					composite{references: []string{c.name + "_" + p.name + " " + source}}.promote(inner[c.inside])
					source = c.inside + "/" + c.name + "_" + p.name
				}
				wires = append(wires, source+" "+protocol.BenchComponent+"/control")
			}
		}
		for _, c := range f.composites {
			addWires(inner[c.name], c.wires)
			w.write(folder+c.name+suffix, inner[c.name])
		}
		wires = append(wires, f.wires...)
	}
	addWires(top, wires)
	w.write(folder+projectName+suffix, top)
}

func (c composite) promote(root *element) {
	for _, s := range c.services {
		name, promoted, _ := strings.Cut(s, " ")
		root.add("csa:service", "name", name, "promote", promoted)
	}
	for _, r := range c.references {
		name, promoted, _ := strings.Cut(r, " ")
		ranks := strings.Join(slices.Repeat([]string{"1"}, len(strings.Fields(promoted))), " ")
		root.add("csa:reference", "name", name, "multiplicity", "1..1", "promote", promoted, "ecoa-sca:promoteRankList", ranks)
	}
}

func (w *writer) instance(root *element, c component, final bool) {
	shape := shapeOf(c)
	e := root.add("csa:component", "name", c.name)
	instance := e.add("ecoa-sca:instance", "componentType", shape.name+"_type")
	if final {
		instance.add("ecoa-sca:implementation", "name", shape.implementationName())
	}
	for _, p := range shape.ports(w.services) {
		e.add(p.element(), "name", p.name)
	}
	for _, p := range c.properties {
		if strings.HasPrefix(p.value, "$") {
			e.add("csa:property", "name", p.name, "source", p.value)
		} else {
			e.add("csa:property", "name", p.name).add("csa:value").text = p.value
		}
	}
}

func addWires(root *element, wires []string) {
	for _, wire := range wires {
		words := strings.Fields(wire)
		e := root.add("csa:wire", "source", words[0], "target", words[1], "ecoa-sca:rank", "1")
		for _, option := range words[2:] {
			if option == "multicast" {
				option = "allEventsMulticasted=true"
			}
			e.setAll("ecoa-sca:" + option)
		}
	}
}

// integration writes the deployments, the logical system and the UDP binding.
func (w *writer) integration() {
	nodes := map[string]string{} // their platforms, by name
	for _, platform := range platforms {
		nodes[platform+"Node"] = platform
	}
	w.write("5-Integration/"+projectName+"_first.deployment.xml", w.deployment(nodes, false))
	if slices.ContainsFunc(w.features, func(f feature) bool { return f.spareDeployment }) {
		w.write("5-Integration/"+projectName+"_second.deployment.xml", w.deployment(nodes, true))
	}
	w.logicalSystem(nodes)
	w.udpBinding()
}

// deployment gives the first or the spare deployment, and adds the nodes that it uses.
func (w *writer) deployment(nodes map[string]string, spare bool) *element {
	deployment := newElement("deployment", "xmlns", namespace+"deployment-1.0", "finalAssembly", projectName, "logicalSystem", projectName+"_system")
	domains, policy := map[string]*element{}, newElement("logPolicy")
	domainOf := func(c component, own string) *element {
		platform := cmp.Or(c.platform, Target)
		name, node, _ := strings.Cut(cmp.Or(own, c.domain, platform+"Domain"), "@")
		if domains[name] == nil {
			node = cmp.Or(node, platform+"Node")
			nodes[node], domains[name] = platform, deployment.add("protectionDomain", "name", name)
			domains[name].add("executeOn", "computingNode", node, "computingPlatform", platform)
		}
		return domains[name]
	}
	for _, f := range w.features {
		for _, c := range f.components {
			if spare {
				c.domain = cmp.Or(c.movesTo, c.domain)
			}
			shape := shapeOf(c)
			var log *element
			if c.logLevels != "" {
				log = policy.add("componentLog", "instanceName", c.name, "enabledLevels", c.logLevels)
			}
			for _, m := range shape.allModules() {
				domainOf(c, m.domain).add("deployedModuleInstance", "componentName", c.name, "moduleInstanceName", shape.instanceName(m.name), "modulePriority", "50")
				if m.logLevels != "" && log != nil {
					log.add("moduleLog", "instanceName", shape.instanceName(m.name), "enabledLevels", m.logLevels)
				}
			}
			for _, t := range shape.triggers {
				domainOf(c, "").add("deployedTriggerInstance", "componentName", c.name, "triggerInstanceName", shape.instanceName(t.name), "triggerPriority", "50")
			}
		}
	}
	if len(policy.children) > 0 {
		deployment.children = append(deployment.children, policy)
	}
	for _, platform := range platforms {
		deployment.add("platformConfiguration", "computingPlatform", platform, "notificationMaxNumber", strconv.Itoa(NotificationMaxNumber))
	}
	return deployment
}

func (w *writer) logicalSystem(nodes map[string]string) {
	system := newElement("ls:logicalSystem", "xmlns:ls", namespace+"logicalsystem-1.0", "id", projectName+"_system")
	for _, name := range platforms {
		platform := system.add("logicalComputingPlatform", "id", name)
		for _, id := range slices.Sorted(maps.Keys(nodes)) {
			if nodes[id] != name {
				continue
			}
			node := platform.add("logicalComputingNode", "id", id)
			node.add("endianess", "type", "LITTLE")
			node.add("logicalProcessors", "number", "1", "type", "x86_64").add("stepDuration", "nanoSeconds", "1")
			node.add("os", "name", "linux")
			node.add("availableMemory", "gigaBytes", "1")
			node.add("moduleSwitchTime", "microSeconds", "10")
		}
	}
	links := system.add("logicalComputingPlatformLinks")
	for _, name := range platforms[1:] {
		link := links.add("link", "id", "To"+name, "from", Target, "to", name)
		link.add("throughput", "megaBytesPerSecond", "100")
		link.add("latency", "microSeconds", "100")
	}
	w.write("5-Integration/"+projectName+".logical_system.xml", system)
}

func (w *writer) udpBinding() {
	udpBinding := newElement("UDPBinding", "xmlns", namespace+"udpbinding-1.0")
	for i, name := range platforms {
		address, given := w.Addresses[name]
		if !given {
			address = netip.AddrPortFrom(netip.AddrFrom4([4]byte{239, 0, 0, byte(i + 1)}), uint16(61411+i))
		}
		udpBinding.add("platform", "name", name, "platformId", strconv.Itoa(i+1),
			"receivingPort", strconv.Itoa(int(address.Port())), "receivingMulticastAddress", address.Addr().String())
	}
	w.write("5-Integration/"+projectName+".udpbinding.xml", udpBinding)
}
