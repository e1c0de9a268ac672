package part9

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/cpp"
	. "ecoaconf/specs/internal/witness"
)

const assetIDs = "ECOA::FaultHandler::IDs"

// needAssets skips where no C++ module is a Fault Handler, and so no toolset need write the header.
func needAssets(t *CPP) *Claims {
	if !t.Has(AssetHeader) && !slices.ContainsFunc(t.AllModules(), Module.HandlesFaults) {
		t.Skip("the project has no Fault Handler in C++")
	}
	return Including(ECOAHeader, AssetHeader)
}

// assetLabels gives the labels of components, protection domains, nodes and platforms, a list for each.
func assetLabels(p *model.Project) [][]string {
	components := Map(p.Components, func(c *model.Component) string { return "CMP_" + c.Name })
	var domains, nodes, platforms []string
	if p.Deployment != nil {
		for _, domain := range p.Deployment.ProtectionDomains {
			domains = append(domains, "PD_"+domain.Name)
		}
	}
	for _, platform := range p.Platforms {
		platforms = append(platforms, "PF_"+platform.Name)
		for _, node := range platform.Nodes {
			nodes = append(nodes, "NOD_"+node.Name)
		}
	}
	lists := [][]string{components, domains, nodes, platforms}
	for i, labels := range lists {
		// The standard does not say how a name that is no identifier is spelt.
		lists[i] = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(labels))), NotInName.MatchString)
	}
	return lists
}

// serviceOperations visits the operations that have an ELI ID.
func serviceOperations(p *model.Project, visit func(label string, id model.EUID)) {
	spelling := strings.NewReplacer("/", "_", ":", "_")
	for _, wire := range p.Wires {
		for _, op := range wire.Operations {
			if label := "SOP_" + spelling.Replace(op.Key); op.HasEUID && !NotInName.MatchString(label) {
				visit(label, op.EUID)
			}
		}
	}
}

var _ = Clause("P9-9.4.10",
	Requirement("P9-9.4.10-02 P4-9.4.10-02", "the asset IDs are an enum struct in their own header", func(t *CPP) {
		c := needAssets(t)
		t.Expect(UnitsOf("P9-9.4.10-02")).To(Compile())
		c.Enumeration(assetIDs)
		for _, labels := range assetLabels(t.Project) {
			c.Distinct(assetIDs, labels)
		}
		t.Expect(c).To(Compile(assetIDs + ", with an ID of its own for each asset of a type"))
	}),
	Requirement("P9-9.4.10-02 P4-9.4.10-03", "an asset's label is its name after a prefix", func(t *CPP) {
		c := needAssets(t)
		for _, label := range slices.Concat(assetLabels(t.Project)...) {
			c.Label(assetIDs, label)
		}
		t.Expect(c).To(Compile("the labels CMP_, PD_, NOD_ and PF_ of each asset"))
		named := t.Project.Deployment != nil && !NotInName.MatchString(t.Project.Deployment.Name)
		if t.Needs("a deployment whose name is an identifier", named); !named {
			return
		}
		spelt := func(suffix string) *Claims {
			c := needAssets(t)
			c.Label(assetIDs, "DEP_"+t.Project.Deployment.Name+suffix)
			return c
		}
		t.Expect(spelt("").Or(spelt("_deployment")).Or(spelt("_deployment_xml")).Or(spelt("_xml"))).To(Compile("the label DEP_ of the deployment"))
	}),
	Requirement("P9-9.4.10-03 P4-9.4.10-05", "a service operation's label is its ELI name, with underscores", func(t *CPP) {
		c := needAssets(t)
		serviceOperations(t.Project, func(label string, _ model.EUID) { c.Label(assetIDs, label) })
		t.Expect(c).To(Compile("the label SOP_ of each operation with an ELI ID"))
	}),
	Requirement("P9-9.4.10-03 P4-9.4.10-04", "a service operation's ID is its ELI ID", func(t *CPP) {
		c, labels := needAssets(t), needAssets(t)
		serviceOperations(t.Project, func(label string, id model.EUID) {
			labels.Label(assetIDs, label)
			c.Equals("(ECOA::uint32) "+assetIDs+"::"+label, fmt.Sprintf("%dU", uint32(id)))
		})
		t.Needing(c.Headers()...)
		t.Given("P4-9.4.10-05", func() { t.Expect(labels).To(Compile("the label SOP_ of each operation with an ELI ID")) })
		t.Expect(c).To(Compile("service operations numbered with their ELI IDs"))
	}),
)
