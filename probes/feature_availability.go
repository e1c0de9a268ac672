package probes

var _ = declare(feature{
	name:     "availability",
	about:    "service availability, ranks and fail-over",
	services: []service{plainLike("Extra")},
	components: []component{
		{name: "availBest", provides: "s:Plain extra:Extra", requires: "far:Plain", modules: modules("worker")},
		{name: "availSpare", provides: "s:Plain"},
		{name: "availUser", requires: "s:Plain extra:Extra"},
		{name: "availSolo", requires: "s:Plain"},
		{name: "availMixed", requires: "s:Plain other:Extra"},
		{name: "availFar", platform: Bench, provides: "far:Plain", requires: "s:Plain"},
		{name: "availThird", platform: Third, provides: "s:Plain other:Extra"},
	},
	// The better rank is neither the first in the file nor the first as text.
	wires: []string{
		"availUser/s availSpare/s rank=10", "availUser/s availBest/s rank=2", "availUser/extra availBest/extra",
		"availSolo/s availSpare/s", "availBest/far availFar/far", "availFar/s availBest/s",
		"availMixed/s availSpare/s rank=2", "availMixed/s availThird/s rank=1", "availMixed/other availThird/other",
	},
})

var _ = declare(feature{
	name:     "remoteFailOver",
	about:    "fail-over to and from providers on other platforms",
	services: []service{plainLike("Inward"), plainLike("Remote")},
	components: []component{
		{name: "failUser", requires: "outward:Plain inward:Inward remote:Remote"},
		{name: "failLocal", provides: "outward:Plain inward:Inward"},
		{name: "failFar", platform: Bench, provides: "remote:Remote"},
		{name: "failThird", platform: Third, provides: "outward:Plain inward:Inward remote:Remote"},
	},
	wires: []string{
		"failUser/outward failLocal/outward rank=1", "failUser/outward failThird/outward rank=2",
		"failUser/inward failThird/inward rank=1", "failUser/inward failLocal/inward rank=2",
		"failUser/remote failThird/remote rank=1", "failUser/remote failFar/remote rank=2",
	},
})

var _ = declare(feature{
	name:  "multicast",
	about: "wires with allEventsMulticasted",
	components: []component{
		{name: "castBest", provides: "s:Plain"},
		{name: "castSpare", provides: "s:Plain"},
		{name: "castUser", requires: "s:Plain"},
	},
	wires: []string{"castUser/s castBest/s rank=1", "castUser/s castSpare/s rank=2 multicast"},
})

var _ = declare(feature{
	name:     "promotion",
	about:    "a composite with promoted services and references",
	optional: true,
	components: []component{
		{name: "promoInner", inside: "promoBox", provides: "s:Plain", requires: "r:Plain"},
		{name: "promoOuter", provides: "r:Plain", requires: "s:Plain"},
		{name: "promoOther", requires: "s:Plain"},
	},
	composites: []composite{{name: "promoBox", services: []string{"offered promoInner/s"}, references: []string{"needed promoInner/r"}}},
	wires:      []string{"promoOuter/s promoBox/offered", "promoOther/s promoBox/offered", "promoBox/needed promoOuter/r"},
})
