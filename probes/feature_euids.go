package probes

var _ = declare(feature{
	name:   "euids",
	beside: "asyncRequests",
	about:  "ports and component instances that only their EUIDs tell apart",
	components: []component{
		{
			name: "euids_one", modules: modules("first second"),
			provides: "port_a:Plain:first port_b:Plain:second", requires: "port_c:Plain:first port_d:Plain:second",
			links: []link{request("ask", "first.port_c_ask, second.port_c_ask isSynchronous=true", "port_c")},
		},
		{name: "euids_two", like: "euids_one"},
		{
			name: "euids_far", platform: Bench,
			provides: "one_c:Plain one_d:Plain two_c:Plain two_d:Plain", requires: "one_a:Plain one_b:Plain two_a:Plain two_b:Plain",
		},
	},
	wires: []string{
		"euids_far/one_a euids_one/port_a", "euids_far/one_b euids_one/port_b", "euids_one/port_c euids_far/one_c", "euids_one/port_d euids_far/one_d",
		"euids_far/two_a euids_two/port_a", "euids_far/two_b euids_two/port_b", "euids_two/port_c euids_far/two_c", "euids_two/port_d euids_far/two_d",
	},
})
