package probes

import "fmt"

// ranksFeature gives three providers, and a requirer "<name>User<n>" for each order. An order lists the providers from the
// best to the worst, as letters from A; a small letter makes that wire multicast. places give a provider's platform or domain.
func ranksFeature(name, about string, places [3]component, orders ...string) feature {
	f := feature{name: name, about: about}
	for i, order := range orders {
		user := component{name: fmt.Sprint(name, "User", i+1), requires: "s:Plain"}
		if i > 0 {
			user = component{name: user.name, like: f.components[0].name}
		}
		f.components = append(f.components, user)
		for _, letter := range "ABC" {
			for place, given := range order {
				// The ranks are not consecutive, and sort otherwise as text.
				wire := fmt.Sprintf("%s/s %s%c/s rank=%d", user.name, name, letter, []int{3, 20, 100}[place])
				switch given {
				case letter:
					f.wires = append(f.wires, wire)
				case letter + 'a' - 'A':
					f.wires = append(f.wires, wire+" multicast")
				}
			}
		}
	}
	shape := ""
	for i, provider := range places {
		provider.name = fmt.Sprintf("%s%c", name, 'A'+i)
		if provider.hasProbes() && shape != "" {
			provider.like = shape
		} else if provider.provides = "s:Plain"; provider.hasProbes() {
			shape = provider.name
		}
		f.components = append(f.components, provider)
	}
	return f
}

var _ = declare(ranksFeature("ranksLocal", "three providers, which two requirers rank differently",
	[3]component{}, "BCA", "CAB"))

var _ = declare(ranksFeature("ranksRemote", "three providers on two other platforms",
	[3]component{{platform: Third}, {platform: Bench}, {platform: Third}}, "BCA", "CAB"))

var _ = declare(ranksFeature("ranksMixed", "providers in the same protection domain, in another and on another platform, in every order",
	[3]component{{}, {domain: "ranksApart"}, {platform: Third}}, "ABC", "ACB", "BAC", "BCA", "CAB", "CBA"))

var _ = declare(ranksFeature("ranksMulticast", "wires with allEventsMulticasted to local and remote providers",
	[3]component{{}, {platform: Bench}, {platform: Third}}, "AbC", "Bca"))

var _ = declare(feature{
	name:  "audience",
	about: "a component with requirers here and on two other platforms, and providers on both",
	// Nothing ever publishes "unwritten".
	services: []service{{name: "Herald", operations: append(plain.operations[:4:4], versionedData("unwritten", "uint32"))}},
	components: []component{
		{
			name: "hub", provides: "s:Herald other:Plain", requires: "steady:Herald:client shaky:Plain:second", modules: modules("client second"),
			links: []link{
				request("ask", "client.steady_ask timeout=30", "steady"),
				request("ask", "second.shaky_ask maxConcurrentRequests=1", "shaky"),
			},
		},
		{name: "hubUser", requires: "s:Herald"},
		{name: "hubTwin", like: "hubUser"},
		{name: "hubBench", platform: Bench, provides: "steady:Herald", requires: "s:Herald other:Plain"},
		{name: "hubBeside", platform: Bench, requires: "s:Herald"},
		{name: "hubThird", platform: Third, provides: "shaky:Plain", requires: "s:Herald"},
	},
	wires: []string{
		"hubThird/s hub/s", "hubUser/s hub/s", "hubBench/s hub/s", "hubTwin/s hub/s", "hubBeside/s hub/s", "hubBench/other hub/other",
		"hub/steady hubBench/steady", "hub/shaky hubThird/shaky",
	},
})

var _ = declare(feature{
	name:  "quietAvailability",
	about: "a supervisor that changes of availability do not activate",
	components: []component{
		{name: "drowsyUser", requires: "s:Plain", modules: []module{{name: supervisor, attributes: "activatingSvcAvailNotifs=false"}}},
		{name: "drowsyBest", provides: "s:Plain"},
		{name: "drowsySpare", like: "drowsyBest"},
	},
	wires: []string{"drowsyUser/s drowsyBest/s rank=1", "drowsyUser/s drowsySpare/s rank=2"},
})
