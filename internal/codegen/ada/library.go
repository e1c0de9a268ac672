package ada

import (
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference/model"
)

// library is the package of a type library, or an empty parent of one.
type library struct {
	*text
	declared *model.Library
	names    scope // its own declarations and children
	visible  scope // those of its ancestors too
}

// libraries gives a package for each type library (Part 10 9.1), and declares the root ones in units.
func (c *checker) libraries(declared []*model.Library, units scope) []source.File {
	all := map[string]*library{}
	for _, d := range declared {
		for name := d.Name; name != "" && name != ecoa && all[name] == nil; name = parent(name) {
			all[name] = &library{text: newText(name), declared: &model.Library{Pos: d.Pos}, names: scope{}}
		}
		if d.Name != ecoa {
			all[d.Name].declared = d
		}
	}
	order := slices.Sorted(maps.Keys(all))
	for _, name := range order {
		l, outer := all[name], units
		if p := all[parent(name)]; p != nil {
			outer = p.names
		}
		c.declare(outer, name[strings.LastIndexByte(name, '.')+1:], l.declared.Pos)
		c.declareLibrary(l)
	}
	var files []source.File
	for _, name := range order {
		l := all[name]
		l.visible = scope{}
		for p := l; p != nil; p = all[parent(p.unit)] {
			maps.Copy(l.visible, p.names)
		}
		files = append(files, l.write())
	}
	c.checkCycles(all, order)
	return files
}

func (c *checker) declareLibrary(l *library) {
	if slices.ContainsFunc(l.declared.Types, func(t *model.Type) bool { return t.Basic == model.Boolean8 }) {
		maps.Copy(l.names, fixed("False", "True"))
	}
	for _, t := range l.declared.Types {
		c.declare(l.names, t.Name, t.Pos)
		if t.Item != nil {
			c.declare(l.names, t.Name+"_Index", t.Pos)
		}
		if t.Kind == model.Array {
			c.declare(l.names, t.Name+"_Data", t.Pos)
		}
		for _, label := range t.Labels {
			if identifier.MatchString(t.Name) {
				c.declare(l.names, t.Name+"_"+label.Name, label.Pos)
			}
		}
		components := scope{}
		for _, f := range allFields(t) {
			c.declare(components, f.Name, f.Pos)
		}
	}
	for _, constant := range l.declared.Constants {
		c.declare(l.names, constant.Name, constant.Pos)
	}
}

// checkCycles reports packages that need each other. A child needs its parent.
func (c *checker) checkCycles(all map[string]*library, order []string) {
	done := map[string]bool{}
	var visit func(name string, path []string)
	visit = func(name string, path []string) {
		l := all[name]
		if l == nil || done[name] {
			return
		}
		if i := slices.Index(path, name); i >= 0 {
			c.errorf(l.declared.Pos, "ada-cycle", "Ada packages cannot depend on each other, nor a parent on its child: %s needs %s",
				strings.Join(path[i:], " needs "), name)
			return
		}
		for _, needed := range append(slices.Sorted(maps.Keys(l.withs)), parent(name)) {
			visit(needed, append(path, name))
		}
		done[name] = true
	}
	for _, name := range order {
		visit(name, nil)
	}
}

// allFields lists a record's selector, fields and members.
func allFields(t *model.Type) []model.Field {
	var list []model.Field
	if t.Kind == model.VariantRecord {
		list = append(list, t.Selector)
	}
	list = append(list, t.Fields...)
	for _, m := range t.Members {
		list = append(list, m.Field)
	}
	return list
}

func (l *library) write() source.File {
	for _, t := range l.declared.Types {
		l.writeType(t)
	}
	for _, constant := range l.declared.Constants {
		l.blank()
		l.comment("   ", constant.Comment)
		l.linef("   %s : constant %s := %s;", constant.Name, l.typeName(constant.Type, nil), l.value(constant.Type, constant.Value, nil))
	}
	return l.spec(source.TypesFolder, "The types and constants of the library "+l.unit+".")
}

// refer gives the shortest name for a declaration that neither the library nor a record's fields hide.
func (l *library) refer(name string, inner scope) string {
	if short, own := strings.CutPrefix(name, l.unit+"."); own && identifier.MatchString(short) && !inner.has(short) {
		return short
	}
	return inner.qualify(l.visible.qualify(name))
}

func (l *library) typeName(t *model.Type, inner scope) string {
	l.with(t.Library)
	return l.refer(TypeName(t), inner)
}

func (l *library) value(t *model.Type, v model.Value, inner scope) string {
	if label := t.Label(v); label != nil {
		return l.refer(LabelName(t, label.Name), inner)
	}
	if t.Library == l.unit {
		return l.refer(bareLiteral(t, v), inner)
	}
	return l.refer(Literal(t, v), inner)
}

func (l *library) writeType(t *model.Type) {
	if t.Kind == model.Enum {
		l.enum(t.Name, l.typeName(t.Base, nil), t)
		return
	}
	l.blank()
	l.comment("   ", t.Comment)
	switch {
	case t.Item != nil:
		l.writeArray(t)
	case t.Base == nil:
		l.writeRecord(t)
	case t.HasMin || t.HasMax:
		l.linef("   type %s is new %s range %s .. %s;", t.Name, l.typeName(t.Base, nil), l.value(t.Base, t.Min, nil), l.value(t.Base, t.Max, nil))
	default:
		l.linef("   type %s is new %s;", t.Name, l.typeName(t.Base, nil))
	}
}

func (l *library) writeArray(t *model.Type) {
	l.linef("   type %s_Index is new %s range 0 .. %d;", t.Name, l.typeName(model.Predefined("uint32"), nil), t.MaxNumber-1)
	if t.Kind == model.FixedArray {
		l.linef("   type %s is array (%[1]s_Index) of %s;", t.Name, l.typeName(t.Item, nil))
		return
	}
	l.linef("   type %s_Data is array (%[1]s_Index) of %s;", t.Name, l.typeName(t.Item, nil))
	l.linef("   type %s is record", t.Name)
	l.linef("      Current_Size : %s_Index'Base range 0 .. %d;", t.Name, t.MaxNumber)
	l.linef("      Data         : %s_Data;\n   end record;", t.Name)
}

func (l *library) writeRecord(t *model.Type) {
	inner := scope{}
	for _, f := range allFields(t) {
		inner[strings.ToLower(f.Name)] = declaration{}
	}
	selector := t.Selector.Type
	if selector == nil {
		l.linef("   type %s is record", t.Name)
	} else {
		l.linef("   type %s\n     (%s : %s := %s)\n   is record", t.Name, t.Selector.Name, l.typeName(selector, inner), l.value(selector, selector.Default(), inner))
	}
	rows := make([][2]string, len(t.Fields))
	for i, f := range t.Fields {
		rows[i] = [2]string{f.Name, l.typeName(f.Type, inner)}
	}
	l.columns("      ", rows)
	if selector != nil {
		l.linef("      case %s is", t.Selector.Name)
		for _, m := range t.Members {
			l.linef("         when %s =>\n            %s : %s;", l.value(selector, m.When, inner), m.Name, l.typeName(m.Type, inner))
		}
		if !exhaustive(t) {
			l.linef("         when others =>\n            null;")
		}
		l.linef("      end case;")
	}
	l.linef("   end record;")
}

// exhaustive reports whether a variant record has a member for every value that Ada allows its selector.
func exhaustive(t *model.Type) bool {
	selector, bounded := t.Selector.Type, false
	for s := selector; s != nil; s = s.Base {
		bounded = bounded || s.HasMin || s.HasMax
	}
	if selector.Basic == model.Char8 && !bounded {
		return false // Ada's characters go on past 127
	}
	return uint64(len(t.Members)-1) == selector.Max.Uint()-selector.Min.Uint()
}
