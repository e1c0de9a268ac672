// Package cfamily generates the C++98 binding of Part 9, a C99 binding of the same shape,
// and the glue that joins modules in either language to the reference platform.
package cfamily

import (
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// Dialect is C or CPP.
type Dialect struct {
	cpp bool
	// hidden holds the outermost namespaces that an inner name of the project would hide.
	hidden *names
}

type names map[string]bool

// The two dialects.
var (
	C   = Dialect{}
	CPP = Dialect{cpp: true}
)

const ecoa = "ECOA"

func (d Dialect) String() string { return d.pick("C", "C++") }

func (d Dialect) pick(c, cpp string) string {
	if d.cpp {
		return cpp
	}
	return c
}

// Header gives the name of a header file: "nav.h" or "nav.hpp".
func (d Dialect) Header(stem string) string { return flat(stem) + d.pick(".h", ".hpp") }

// Body gives the name of a source file: "nav.c" or "nav.cpp".
func (d Dialect) Body(stem string) string { return stem + d.pick(".c", ".cpp") }

func flat(namespace string) string { return strings.ReplaceAll(namespace, ".", "__") }

// Qualified gives the full name of something in a dotted namespace: "a__b__T" or "a::b::T".
func (d Dialect) Qualified(namespace, name string) string {
	if !d.cpp {
		return flat(namespace) + "__" + name
	}
	full := strings.ReplaceAll(namespace, ".", "::") + "::" + name
	if root, _, _ := strings.Cut(namespace, "."); d.hidden != nil && (*d.hidden)[root] {
		return "::" + full
	}
	return full
}

// Type gives a type's full name.
func (d Dialect) Type(t *model.Type) string { return d.Qualified(t.Library, t.Name) }

// Predefined gives the full name of a predefined type or constant, such as "uint32" or "TRUE".
func (d Dialect) Predefined(name string) string { return d.Qualified(ecoa, name) }

// MaxSize names the bound of an array type.
func (d Dialect) MaxSize(t *model.Type) string { return d.Qualified(t.Library, maxSize(t)) }

func maxSize(t *model.Type) string {
	if t.Library == ecoa && model.Predefined(t.Name) != nil {
		return strings.ToUpper(t.Name) + "_MAXSIZE"
	}
	return t.Name + "_MAXSIZE"
}

// Label gives the full name of an enum's label.
func (d Dialect) Label(t *model.Type, label string) string {
	switch {
	case d.cpp:
		return d.Type(t) + "::" + cppLabel(t, label)
	case strings.HasSuffix(t.Library, "_container") && (t.Name == "service_id" || t.Name == "reference_id"):
		return d.Type(t) + "__" + label
	default:
		return d.Type(t) + "_" + label
	}
}

// cppLabel keeps the labels of seek_whence_type clear of the macros of <stdio.h> (Part 9 9.4.15).
func cppLabel(t *model.Type, label string) string {
	if t.Library == ecoa && t.Name == "seek_whence_type" {
		return "ECOA_" + label
	}
	return label
}

// Status names a label of ECOA:return_status.
func (d Dialect) Status(label string) string {
	return d.Label(model.Predefined("return_status"), label)
}

// Context names the C type that every entry point and container call takes a pointer to.
func Context(u source.Unit) string { return u.Module.Name + "__context" }

func (d Dialect) containerNamespace(u source.Unit) string {
	return u.Module.Name + d.pick("_container", "")
}

// Handle is the type of the handle of a versioned data operation. It has a name and nothing more.
func (d Dialect) Handle(u source.Unit, op *model.ModuleOperation) *model.Type {
	return &model.Type{Pos: op.Pos, Library: d.containerNamespace(u), Name: op.Name + "_handle", Kind: model.Record}
}

// ServiceID is a supervisor's enum of provided services.
func (d Dialect) ServiceID(u source.Unit) *model.Type {
	return d.portEnum(u, "service_id", u.Component.Type.Services)
}

// ReferenceID is a supervisor's enum of required services.
func (d Dialect) ReferenceID(u source.Unit) *model.Type {
	return d.portEnum(u, "reference_id", u.Component.Type.References)
}

func (d Dialect) portEnum(u source.Unit, name string, ports []*model.Port) *model.Type {
	t := newEnum(d.containerNamespace(u), name)
	t.Pos = u.Module.Pos
	for i, port := range ports {
		t.Labels = append(t.Labels, model.Label{Pos: port.Pos, Name: port.Name, Value: model.Int(int64(i))})
	}
	return t
}

func newEnum(namespace, name string) *model.Type {
	return &model.Type{Library: namespace, Name: name, Kind: model.Enum, Basic: model.Uint32, Base: model.Predefined("uint32")}
}

// AssetIDs is the enum ECOA:FaultHandler:IDs (Part 4 9.4.10).
func AssetIDs(project *model.Project) *model.Type {
	t := newEnum(ecoa+".FaultHandler", "IDs")
	// The names of assets are freer than identifiers.
	identifier := func(r rune) rune {
		if isWordCharacter(r) {
			return r
		}
		return '_'
	}
	for _, asset := range project.Assets() {
		t.Labels = append(t.Labels, model.Label{
			Pos: assetPos(project, asset), Name: strings.Map(identifier, asset.Label), Value: model.Uint(uint64(asset.ID)),
		})
	}
	return t
}

func isWordCharacter(r rune) bool {
	return r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
}

func assetPos(project *model.Project, asset model.Asset) model.Pos {
	switch asset.Type {
	case model.ComponentAsset:
		return project.Component(asset.Name).Pos
	case model.ServiceAsset:
		for _, wire := range project.Wires {
			for _, op := range wire.Operations {
				if op.Key == asset.Name {
					return wire.Pos
				}
			}
		}
	case model.NodeAsset, model.PlatformAsset:
		return project.Platforms[0].Pos
	case model.ProtectionDomainAsset, model.DeploymentAsset:
	}
	return project.Deployments[0].Pos
}
