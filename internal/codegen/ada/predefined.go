package ada

import (
	"regexp"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// predefined gives package ECOA (Part 10 9.2, 9.4, 13).
func predefined() source.File {
	t := newText(ecoa)
	represent := func(name string, bytes, alignment int) {
		t.linef("   for %s'Size use %d;\n   for %[1]s'Alignment use %[3]d;", name, 8*bytes, alignment)
	}
	scalar := func(name, definition string, bytes int) {
		t.linef("\n   type %s is %s;", name, definition)
		represent(name, bytes, bytes)
	}
	for kind := model.Boolean8; kind <= model.Double64; kind++ {
		scalar(predefinedNames[kind.String()], basicDefinition(kind), kind.Size())
	}
	scalar("Seconds_Type", "mod 2 ** 32", 4)
	scalar("Nanoseconds_Type", "range 0 .. 999_999_999", 4)
	for _, name := range []string{"hr_time", "global_time", "duration", "timestamp"} {
		t.linef("\n   type %s is record", predefinedNames[name])
		t.columns("      ", [][2]string{{"Seconds", "Seconds_Type := 0"}, {"Nanoseconds", "Nanoseconds_Type := 0"}})
		t.linef("   end record;")
		represent(predefinedNames[name], 8, 4)
	}
	for _, name := range []string{"Log", "Pinfo_Filename"} {
		scalar(name+"_Elements_Index_Type", "range 0 .. 255", 4)
		t.linef("\n   type %s_Elements_Type is\n     array (%[1]s_Elements_Index_Type) of Character_8_Type;", name)
		represent(name+"_Elements_Type", 256, 4)
		t.linef("\n   type %s_Type is record", name)
		t.columns("      ", [][2]string{
			{"Current_Size", name + "_Elements_Index_Type'Base range 0 .. 256 := 0"},
			{"Data", name + "_Elements_Type := (others => Character_8_Type'First)"},
		})
		t.linef("   end record;")
		represent(name+"_Type", 260, 4)
	}
	for _, name := range strings.Fields(`return_status module_states_type module_error_type error_id asset_id
		asset_type error_type recovery_action_type seek_whence_type`) {
		t.enum(predefinedNames[name], "Unsigned_32_Type", model.Predefined(name))
	}
	return t.spec(source.TypesFolder, "The basic and predefined types of ECOA.")
}

func basicDefinition(kind model.Kind) string {
	switch basic := model.Predefined(kind.String()); {
	case kind == model.Boolean8:
		return "new Boolean"
	case kind == model.Char8:
		return "new Character"
	case kind == model.Float32:
		return "digits 6"
	case kind == model.Double64:
		return "digits 15"
	case kind.Signed():
		return "range " + bareLiteral(basic, basic.Min) + " .. " + bareLiteral(basic, basic.Max)
	default:
		return "mod 2 ** " + map[int]string{1: "8", 2: "16", 4: "32", 8: "64"}[kind.Size()]
	}
}

// enum writes a derived type and a constant for each label (Part 10 9.3.3).
func (t *text) enum(name, base string, enum *model.Type) {
	t.blank()
	t.comment("   ", enum.Comment)
	t.linef("   type %s is new %s;", name, base)
	rows := make([][2]string, len(enum.Labels))
	for i, label := range enum.Labels {
		rows[i] = [2]string{name + "_" + label.Name, "constant " + name + " := " + bareLiteral(enum, label.Value)}
	}
	t.columns("   ", rows)
}

// numbered gives an enum of uint32 that has no label yet.
func numbered() *model.Type { return &model.Type{Kind: model.Enum, Basic: model.Uint32} }

var notAlphanumeric = regexp.MustCompile(`[^A-Za-z0-9]+`)

// assetLabel makes an identifier of a label, which may come from the name of a file.
func assetLabel(a model.Asset) string {
	return strings.TrimSuffix(notAlphanumeric.ReplaceAllString(a.Label, "_"), "_")
}

// AssetName gives the full name of an asset's ID, which is of type ECOA.FaultHandler.IDs.
func AssetName(a model.Asset) string { return AssetPackage + ".IDs_" + assetLabel(a) }

// assets gives the asset IDs (Part 4 9.4.10).
func (c *checker) assets(project *model.Project) source.File {
	ids, names, places := numbered(), scope{}, assetPlaces(project)
	for _, a := range project.Assets() {
		c.declare(names, "IDs_"+assetLabel(a), places[model.Asset{Type: a.Type, Name: a.Name}])
		ids.Labels = append(ids.Labels, model.Label{Name: assetLabel(a), Value: model.Uint(uint64(a.ID))})
	}
	t := newText(AssetPackage)
	t.enum("IDs", "ECOA.Unsigned_32_Type", ids)
	return t.spec(source.TypesFolder, "The IDs of the assets, for a Fault Handler.")
}

func assetPlaces(project *model.Project) map[model.Asset]model.Pos {
	places := map[model.Asset]model.Pos{}
	add := func(kind model.AssetType, name string, pos model.Pos) {
		places[model.Asset{Type: kind, Name: name}] = pos
	}
	for _, component := range project.Components {
		add(model.ComponentAsset, component.Name, component.Pos)
	}
	for _, deployment := range project.Deployments {
		add(model.DeploymentAsset, deployment.Name, deployment.Pos)
		for _, domain := range deployment.ProtectionDomains {
			add(model.ProtectionDomainAsset, domain.Name, domain.Pos)
		}
	}
	for _, platform := range project.Platforms {
		add(model.PlatformAsset, platform.Name, platform.Pos)
		for _, node := range platform.Nodes {
			add(model.NodeAsset, node.Name, node.Pos)
		}
	}
	for _, wire := range project.Wires {
		for _, op := range wire.Operations {
			add(model.ServiceAsset, op.Key, wire.Pos)
		}
	}
	return places
}
