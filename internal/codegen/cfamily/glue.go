package cfamily

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

//go:embed glue.inc
var glueHelpers string

// glue is one translation unit that joins modules to the runtime.
type glue struct {
	text
	marshal marshaller
}

// Glue implements the containers of units, ecoart_serve_M for each, and their components' external
// interfaces. The project must be one that Generate accepts.
func Glue(project *model.Project, d Dialect, units []source.Unit) []source.File {
	d = d.in(project)
	var files []source.File
	for _, batch := range d.batches(units) {
		g := d.newGlue()
		var includes []string
		for _, u := range batch {
			includes = append(includes, u.Module.Name)
			g.container(u)
			g.serve(u)
		}
		files = append(files, g.file("ecoart_glue_"+batch[0].Module.Name, includes))
	}
	return append(files, ExternalGlue(project, d, units)...)
}

// batches shares units among files. C has no namespaces to keep the users' headers apart, so each stands alone.
func (d Dialect) batches(units []source.Unit) [][]source.Unit {
	size := 1
	if d.cpp {
		size = 48
	}
	return slices.Collect(slices.Chunk(units, size))
}

// ExternalGlue implements in d the external interfaces of the units' components, whatever the units' own language.
func ExternalGlue(project *model.Project, d Dialect, units []source.Unit) []source.File {
	d = d.in(project)
	var files []source.File
	done := map[*model.Implementation]bool{}
	for _, u := range units {
		operations := d.externalInterface(u.Component)
		if len(operations) == 0 || done[u.Component] {
			continue
		}
		done[u.Component] = true
		g := d.newGlue()
		for _, f := range operations {
			g.external(u, f)
		}
		files = append(files, g.file("ecoart_external_"+u.Component.Name+d.pick("_c", "_cpp"), []string{u.Component.Name + externalSuffix}))
	}
	return files
}

// DeclaresExternals reports whether a component has an external operation whose link names the dialect.
func (d Dialect) DeclaresExternals(component *model.Implementation) bool {
	return len(externals(component, d.declares)) > 0
}

func (d Dialect) newGlue() *glue {
	return &glue{text{Dialect: d}, marshaller{text{Dialect: d}, names{}, map[*model.Type]uint64{}}}
}

func (g *glue) file(stem string, includes []string) source.File {
	w := g.newText(g.Body(stem), "joins modules to the reference platform", generatedNote)
	if g.cpp {
		w.flush("#include <exception>\n")
	}
	w.include(includes...)
	w.flush("%s", glueHelpers)
	w.Write(g.marshal.Bytes())
	w.Write(g.Bytes())
	return source.File{Path: "glue/" + g.Body(stem), Content: w.Bytes()}
}

// numbered renames the parameters, so that no name of the XML can meet one of the glue.
func numbered(f Function) Function {
	f.Parameters = slices.Clone(f.Parameters)
	for i := range f.Parameters {
		f.Parameters[i].Name = fmt.Sprintf("p%d", i)
	}
	return f
}

// place gives the value that a parameter stands for.
func (g *glue) place(p Parameter) string {
	if p.Passing == Pointer || !g.cpp && p.Indirect() {
		return "(*" + p.Name + ")"
	}
	return p.Name
}

// scalar gives the number that a scalar parameter stands for.
func (g *glue) scalar(p Parameter) string { return g.number(p.Type, g.place(p)) }

func (g *glue) moveAll(direction string, parameters []Parameter) {
	for _, p := range parameters {
		g.line("%s", g.marshal.move(direction, p.Type, g.place(p)))
	}
}

func (g *glue) stamp(place string) {
	g.line("%s.seconds = head.seconds;\n%[1]s.nanoseconds = head.nanoseconds;", place)
}

func (g *glue) external(u source.Unit, f Function) {
	f = numbered(f)
	g.line("%s {", g.Signature(u, f, g.External(u.Component, f.Name)))
	g.line("ecoart_channel *const channel = ecoart_external_lock();")
	g.line("ecoart_head head = ecoart_head_of(ECOART_EXTERNAL, 0, 0, 0);")
	for _, name := range []string{u.Component.Name, f.Name} {
		g.line("ecoart_put32(channel, %d);\necoart_put_bytes(channel, %q, %[1]d);", len(name), name)
	}
	g.moveAll(put, f.Parameters)
	g.line("ecoart_call(channel, &head);\necoart_external_unlock();")
	g.line("}\n")
}

func joined(list ...string) string { return strings.Join(list, ", ") }
