package probes

import "ecoaconf/probes/internal/calls"

var _ = declare(workloads(feature{
	name:  "workload",
	about: "components with calls, requests, data accesses and triggers all under way when a module ends",
}, "busy", ""))

var _ = declare(workloads(feature{
	name: "recoveryWorkload", partOf: "recovery", optional: true, recovered: true,
	about: "such components on two nodes, for a Fault Handler to shut down and restart",
}, "strained", "strainedRoom@strainedNode"))

// workloads gives a feature a component that can fill each of its bounded resources, and a twin of it in
// the first protection domain. The suite is the client and the server of both.
func workloads(f feature, name, domain string) feature {
	twin := name + "Twin"
	f.components = []component{
		{
			name: name, namesake: !f.recovered, domain: domain, calls: calls.SaveWarm, provides: "offered:Plain", requires: "remote:Plain",
			modules: []module{{
				name: "worker", properties: []property{{"code", "uint32", "4711"}}, pinfo: []pinfo{{name: "motto", file: "motto.txt"}},
			}},
			triggers: []trigger{{name: "metronome"}, {name: "alarm", dynamic: true, parameters: number}},
			links: []link{
				event("tick", "metronome period=0.025", supervisor).carrying(""),
				event("arm", supervisor, "alarm.in").carrying(triggersDelayed),
				event("expired", "alarm.out", supervisor),
				event("work", supervisor, "worker fifoSize=2"),
				event("said", "worker", supervisor),
				data("shown", supervisor, "worker maxVersions=1"),
				data("draft", "worker maxVersions=1", supervisor),
				request("serve", "offered.ask", "worker maxConcurrentRequests=2 requestBufferSize=2"),
				request("call", "worker maxConcurrentRequests=1 timeout=30", "remote.ask"),
			},
		},
		{name: twin, like: name},
		{name: name + "Far", platform: Bench, provides: "remote:Plain", requires: "offered:Plain"},
		{name: twin + "Far", platform: Bench, like: name + "Far"},
	}
	f.files = map[string]string{}
	for _, c := range []string{name, twin} {
		f.wires = append(f.wires, c+"Far/offered "+c+"/offered", c+"/remote "+c+"Far/remote")
	}
	owners := f.components[:1]
	if !f.recovered { // to be portable, each component with a dynamic trigger has an implementation of its own name
		f.components[1] = f.components[0]
		f.components[1].name, owners = twin, f.components[:2]
	}
	for _, c := range owners {
		f.files["4-ComponentImplementations/"+c.implementationName()+"/Pinfo/motto.txt"] = "carry on"
	}
	return f
}
