package probes

import "strings"

// euidsFeature gives the components "<stem>_one" and "<stem>_two", of one implementation, with each port
// wired to the platform Bench.
func euidsFeature(f feature, stem, provides, requires string, links ...link) feature {
	one := component{name: stem + "_one", formerly: "euids_one", modules: modules("first second"), provides: provides, requires: requires, links: links}
	far := component{name: stem + "_far", platform: Bench}
	for _, which := range []string{"one", "two"} {
		for declared := range strings.FieldsSeq(provides + " " + requires) {
			parts := strings.Split(declared, ":")
			near, mate := stem+"_"+which+"/"+parts[0], which+strings.TrimPrefix(parts[0], "port")
			if strings.Contains(provides, declared) {
				far.requires += " " + mate + ":" + parts[1]
				f.wires = append(f.wires, far.name+"/"+mate+" "+near)
			} else {
				far.provides += " " + mate + ":" + parts[1]
				f.wires = append(f.wires, near+" "+far.name+"/"+mate)
			}
		}
	}
	f.components = []component{one, {name: stem + "_two", formerly: "euids_two", like: one.name}, far}
	return f
}

var _ = declare(euidsFeature(feature{
	name:  "euids",
	about: "component instances that only their EUIDs tell apart",
}, "euids", "port_a:Plain:first", "port_c:Plain:first",
	request("ask", "first.port_c_ask, second.port_c_ask isSynchronous=true", "port_c")))

var _ = declare(euidsFeature(feature{
	name: "euidsPorts", partOf: "euids",
	about:    "ports of one component that only their EUIDs tell apart",
	services: []service{{name: "Dataless", operations: plain.operations[:3]}},
}, "ports", "port_a:Dataless:first port_b:Dataless:second", "port_c:Plain:first port_d:Plain:second"))

var _ = declare(euidsFeature(feature{
	name: "euidsData", partOf: "euids",
	about: "a component that provides two services of one definition with data",
}, "feeds", "port_a:Plain:first port_b:Plain:second", "port_c:Plain:first port_d:Plain:second"))
