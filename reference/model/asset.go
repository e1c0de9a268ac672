package model

import "strings"

// AssetType is ECOA:asset_type (Part 4 9.4.11).
type AssetType uint32

// The asset types, with the standard's values.
const (
	ComponentAsset AssetType = iota
	ProtectionDomainAsset
	NodeAsset
	PlatformAsset
	ServiceAsset
	DeploymentAsset
)

// Asset is something that an error can be about, or a recovery action be aimed at (Part 4 9.4.10).
type Asset struct {
	Type AssetType
	// Name is the name in the project; for a service operation, its key in the ID map.
	Name string
	// Label is the name in the ECOA:FaultHandler:IDs enum, such as "CMP_sensor".
	Label string
	// ID is the reference's value for the label: a service operation's EUID, or a number that no other asset has.
	ID uint32
}

// Assets lists the components, protection domains, nodes, platforms, service operations and
// deployments, in that order. A name that several deployments or platforms share is listed once.
func (p *Project) Assets() []Asset {
	taken := map[uint32]bool{}
	for _, id := range p.IDs {
		taken[uint32(id)] = true
	}
	var assets []Asset
	listed, next := map[string]bool{}, uint32(0)
	label := strings.NewReplacer("/", "_", ":", "_")
	add := func(kind AssetType, prefix, name string, op *WireOperation) {
		a := Asset{Type: kind, Name: name, Label: prefix + label.Replace(name)}
		if listed[prefix+name] {
			return
		}
		listed[prefix+name] = true
		if op != nil && op.HasEUID {
			a.ID = uint32(op.EUID)
		} else {
			for next++; taken[next]; {
				next++
			}
			a.ID = next
		}
		assets = append(assets, a)
	}
	for _, c := range p.Components {
		add(ComponentAsset, "CMP_", c.Name, nil)
	}
	for _, d := range p.Deployments {
		for _, domain := range d.ProtectionDomains {
			add(ProtectionDomainAsset, "PD_", domain.Name, nil)
		}
	}
	for _, platform := range p.Platforms {
		for _, node := range platform.Nodes {
			add(NodeAsset, "NOD_", node.Name, nil)
		}
	}
	for _, platform := range p.Platforms {
		add(PlatformAsset, "PF_", platform.Name, nil)
	}
	for _, wire := range p.Wires {
		for _, op := range wire.Operations {
			add(ServiceAsset, "SOP_", op.Key, op)
		}
	}
	for _, d := range p.Deployments {
		add(DeploymentAsset, "DEP_", d.Name, nil)
	}
	return assets
}
