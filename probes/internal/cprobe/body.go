package cprobe

import (
	"cmp"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/cfamily"
	"ecoaconf/probes/internal/calls"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
)

func (m *module) body() []byte {
	// These come first, since they find out which helpers are needed.
	dispatch, entryPoints := m.dispatch(), m.entryPoints()

	c, name := &code{}, m.Module.Name
	c.add("/* The probe %s: what its XML adds to the interpreter in probe_core.h. */\n#include <string.h>\n", name)
	m.include(c, name, name+"_container")
	if len(cfamily.Externals(m.Component)) > 0 {
		m.include(c, m.Component.Name+"_External_Interface")
	}
	if m.Module.Type.IsFaultHandler {
		m.include(c, "ECOA.FaultHandler")
	}
	m.openNamespace(c)
	c.add("typedef struct {\n%s *host;\n%s *user;\n%s *warm;\n} probe_self;\n",
		m.pick(cfamily.Context(m.Unit), "Container"), m.own("user_context"), m.own("warm_start_context"))
	c.add("#define PROBE_SELF %s", m.pick("{context, &context->user, &context->warm_start}", "{this->container, &this->user, &this->warm_start}"))
	c.add("#define PROBE_CALL(name) %s", m.pick(name+"_container__##name", "p->host->name"))
	for _, group := range []struct {
		calls.Set
		macro string
	}{{calls.Logging, "LOGGING"}, {calls.LocalTime, "LOCAL_TIME"}, {calls.Resolution, "RESOLUTION"}, {calls.SaveWarm, "SAVE_WARM"}} {
		c.add("#define PROBE_USES_%s %d", group.macro, protocol.Flag(m.calls&group.Set != 0))
	}
	c.add("\nenum { PROBE_PINFO = %d };", len(m.Module.Type.Pinfo))
	c.add("static const char probe_roles[] = \"%s\";\n\n#include \"probe_words.h\"\n", m.roles())
	if m.Module.Type.IsFaultHandler {
		m.assets(c)
	}
	c.addCode(m.helpers)
	c.addCode(dispatch)
	c.add("#include \"probe_core.h\"\n")
	if m.cpp {
		c.add("extern \"C\" {\nModule *%s__new_instance(Container *container) { return new Module(container); }\n}\n", name)
		c.add("/* The warm start context is left to the platform, whose work the probe reports. */")
		c.add("Module::Module(Container *given) : container(given) { memset(&user, 0, sizeof user); }\n")
	}
	c.addCode(entryPoints)
	m.closeNamespace(c)
	return c.bytes()
}

func (m *module) roles() string {
	letters := map[model.Role]string{model.RequestReceived: "q", model.DataRead: "r", model.DataWritten: "w"}
	var all strings.Builder
	for _, op := range m.Module.Type.Operations {
		all.WriteString(cmp.Or(letters[op.Role], "-"))
	}
	return all.String()
}

// assets lists the assets by their labels, since the values are the toolset's choice.
func (m *module) assets(c *code) {
	c.add("/* The type and ID of each asset. For a toolset that has no such labels, or spells them otherwise,")
	c.add(" * define PROBE_NO_SERVICE_IDS or PROBE_NO_DEPLOYMENT_IDS. */")
	macros := map[model.AssetType]string{model.ServiceAsset: "SERVICE", model.DeploymentAsset: "DEPLOYMENT"}
	for _, kind := range []model.AssetType{model.ServiceAsset, model.DeploymentAsset} {
		c.add("#if defined(PROBE_NO_%s_IDS)\n#define PROBE_%[1]s_ID(label) PROBE_UNKNOWN_ASSET\n#else", macros[kind])
		c.add("#define PROBE_%s_ID(label) label\n#endif", macros[kind])
	}
	c.add("static const probe_word probe_assets[][2] = {")
	ids := cfamily.AssetIDs(m.project)
	for i, asset := range m.project.Assets() {
		label := m.d.Label(ids, ids.Labels[i].Name)
		if macro := macros[asset.Type]; macro != "" {
			label = "PROBE_" + macro + "_ID(" + label + ")"
		}
		c.add("{%d, (probe_word)%s},", uint32(asset.Type), label)
	}
	c.add("};\n#define PROBE_ASSETS (sizeof probe_assets / sizeof *probe_assets)\n")
	c.add("static probe_word probe_asset(probe_word type, probe_word id) {\nprobe_word i;\nfor (i = 0; i < PROBE_ASSETS; i++) {")
	c.add("if (probe_assets[i][0] == type && probe_assets[i][1] == id) {\nreturn i;\n}\n}\nreturn PROBE_NONE;\n}\n")
}

func (m *module) entryPoints() code {
	var c code
	for _, f := range m.d.EntryPoints(m.Unit) {
		// The XML's names for parameters could hide the probe's own.
		f.Parameters = slices.Clone(f.Parameters)
		for i := range f.Parameters {
			f.Parameters[i].Name = "the_" + f.Parameters[i].Name
		}
		c.add("%s {\nprobe_self self = PROBE_SELF;", m.d.Signature(m.Unit, f, m.d.EntryPoint(m.Unit, f.Name)))
		switch {
		case f.Kind == "LIFECYCLE":
			c.add("probe_lifecycle(&self, %d);", f.Subject)
		case f.Kind == "EVENT" && f.Operation.Name == protocol.ScriptOperation:
			c.add("probe_script(&self, %s.data, %[1]s.current_size);", m.value(f.Parameters[0]))
		default:
			c.add("probe_entry entry, *e = &entry;")
			m.describe(&c, f)
			c.add("probe_finish(&self, e);")
		}
		c.add("}\n")
	}
	return c
}

// value gives the value of a parameter that was received.
func (m *module) value(p cfamily.Parameter) string {
	if p.Indirect() && !m.cpp {
		return "(*" + p.Name + ")"
	}
	return p.Name
}

// describe fills the entry e from the parameters of an entry point.
func (m *module) describe(c *code, f cfamily.Function) {
	rest := f.Parameters
	next := func() string {
		p := rest[0]
		rest = rest[1:]
		return m.value(p)
	}
	switch f.Kind {
	case "EVENT", "REQUEST", "RESPONSE":
		if c.add("probe_begin_stamped(&self, e, PROBE_%s, %d);", f.Kind, f.Subject); f.Kind != "EVENT" {
			c.add("e->id = %s;", next())
		}
		if f.Kind == "RESPONSE" {
			c.add("e->status = %s;", next())
		}
	case "UPDATED":
		c.add("probe_begin(&self, e, PROBE_UPDATED, %d);\ne->status = %s;", f.Subject, next())
		c.add("%s", m.show(f.Operation, "(&"+next()+")"))
	case "LIFECYCLE_CHANGED":
		c.add("probe_begin(&self, e, PROBE_LIFECYCLE_NOTIFICATION, %d);", f.Subject)
	case "MODULE_ERROR":
		c.add("probe_begin(&self, e, PROBE_MODULE_ERROR, %d);", f.Subject)
	case "AVAILABILITY", "PROVIDER":
		reference := next()
		for i, port := range m.Component.Type.References {
			if strings.HasPrefix(port.Name, protocol.ReferencePrefix) {
				c.add("if (%s == %du) {\nreturn; /* %s */\n}", reference, i, port.Name)
			}
		}
		c.add("probe_begin(&self, e, PROBE_%s_CHANGED, %s);", f.Kind, reference)
	case "FAULT":
		id, stamp, asset, assetType, errorType := next(), next(), next(), next(), next()
		c.add("probe_begin(&self, e, PROBE_FAULT, probe_asset(%s, %s));\ne->id = %s;\nPROBE_STAMP(e, %s);", assetType, asset, id, stamp)
		c.add("probe_put(e, %s);\nprobe_put(e, %s);\nprobe_put(e, %s);", errorType, assetType, asset)
	}
	for _, p := range rest {
		c.add("%s", m.put(p.Type, m.value(p)))
	}
}
