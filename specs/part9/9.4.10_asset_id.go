package part9

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/witness"
)

const (
	assetHeader = "ECOA__FaultHandler.hpp"
	assetIDs    = "ECOA::FaultHandler::IDs"
)

// needAssets skips where no C++ module is a Fault Handler, and so no toolset need write the header.
func needAssets(t *witness.T) *claims {
	if !t.Has(assetHeader) && !slices.ContainsFunc(everyUnit(t), unit.handlesFaults) {
		t.Skip("the project has no Fault Handler in C++")
	}
	return including(ecoaHeader, assetHeader)
}

// assetLabels gives the labels of components, protection domains, nodes and platforms, a list for each.
func assetLabels(p *model.Project) [][]string {
	var components, domains, nodes, platforms []string
	for _, c := range p.Components {
		components = append(components, "CMP_"+c.Name)
	}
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
		lists[i] = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(labels))), notInName.MatchString)
	}
	return lists
}

// serviceOperations visits the operations that have an ELI ID.
func serviceOperations(p *model.Project, visit func(label string, id model.EUID)) {
	spelling := strings.NewReplacer("/", "_", ":", "_")
	for _, wire := range p.Wires {
		for _, op := range wire.Operations {
			if label := "SOP_" + spelling.Replace(op.Key); op.HasEUID && !notInName.MatchString(label) {
				visit(label, op.EUID)
			}
		}
	}
}

var _ = spec("P9-9.4.10-02 P4-9.4.10-02", "the asset IDs are an enum struct in their own header", func(t *witness.T) {
	c := needAssets(t)
	t.Legal(assetIDsCompile)
	c.enumeration(assetIDs)
	for _, labels := range assetLabels(t.Project) {
		// Two cases with one value do not compile.
		c.statements = append(c.statements, "switch (0U) {")
		for _, label := range labels {
			c.statements = append(c.statements, fmt.Sprintf("case %s::%s: break;", assetIDs, label))
		}
		c.statements = append(c.statements, "}")
	}
	c.compile(t, assetIDs+", with an ID of its own for each asset of a type")
})

var _ = spec("P9-9.4.10-02 P4-9.4.10-03", "an asset's label is its name after a prefix", func(t *witness.T) {
	c := needAssets(t)
	for _, label := range slices.Concat(assetLabels(t.Project)...) {
		c.label(assetIDs, label)
	}
	c.compile(t, "the labels CMP_, PD_, NOD_ and PF_ of each asset")
	named := t.Project.Deployment != nil && !notInName.MatchString(t.Project.Deployment.Name)
	if t.Needs("a deployment whose name is an identifier", named); !named {
		return
	}
	var spellings []*claims
	for _, suffix := range []string{"", "_deployment", "_deployment_xml", "_xml"} {
		spelling := including(c.uses...)
		spelling.label(assetIDs, "DEP_"+t.Project.Deployment.Name+suffix)
		spellings = append(spellings, spelling)
	}
	spellings[0].compile(t, "the label DEP_ of the deployment", spellings[1:]...)
})

var _ = spec("P9-9.4.10-03 P4-9.4.10-05", "a service operation's label is its ELI name, with underscores", func(t *witness.T) {
	c := needAssets(t)
	serviceOperations(t.Project, func(label string, _ model.EUID) { c.label(assetIDs, label) })
	c.compile(t, "the label SOP_ of each operation with an ELI ID")
})

var _ = spec("P9-9.4.10-03 P4-9.4.10-04", "a service operation's ID is its ELI ID", func(t *witness.T) {
	c, labels := needAssets(t), needAssets(t)
	serviceOperations(t.Project, func(label string, id model.EUID) {
		labels.label(assetIDs, label)
		c.equals("(ECOA::uint32) "+assetIDs+"::"+label, fmt.Sprintf("%dU", uint32(id)))
	})
	if t.Needing(c.uses...); !t.Accepts(labels.program()) {
		t.Blocked("the labels of the service operations are not all there", "P4-9.4.10-05")
	}
	c.compile(t, "service operations numbered with their ELI IDs")
})
