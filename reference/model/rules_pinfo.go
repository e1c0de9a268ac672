package model

import (
	"io/fs"
	"path"
	"regexp"
	"strings"
	"unicode/utf8"
)

const maxPinfoPath = 256 // Part 3 7.10.2

var (
	pinfoName      = regexp.MustCompile(`^\w*$`)
	notInPinfoPath = regexp.MustCompile(`[^\w./]`)
)

func isPinfoFilename(t *Type) bool { return t.Library == ecoaLibrary && t.Name == "pinfo_filename" }

// declarePinfo reads a PINFO of a module type.
func declarePinfo(n node) *Pinfo {
	name := n.required("name")
	p := &Pinfo{Pos: n.pos(), Name: name.text, Public: n.Name == "publicPinfo"}
	if pinfoName.MatchString(p.Name) {
		name.identifier()
	} else {
		name.errorf("pinfo-name", "the PINFO name %q can hold only letters, digits and underscores", p.Name)
	}
	access := n.attr("writeAccess")
	switch {
	case p.Public && access.xml != nil:
		access.breachf("pinfo-public-write", "a public PINFO is read-only, so %s cannot have writeAccess", p.Name)
	case !p.Public && access.text == "":
		n.breachf("pinfo-access", "the private PINFO %s needs writeAccess=\"true\" or \"false\"", p.Name)
	}
	if !p.Public {
		p.WriteAccess, p.Capacity = access.boolean(false), uint32(n.attr("capacity").positive(1))
	}
	return p
}

// fileName applies the rules of Part 3 7.10.2 to a filename association.
func (lit *literal) fileName() string {
	name, _ := unquoted(lit.text)
	clean := path.Clean(slashed(name))
	switch bad := notInPinfoPath.FindString(name); {
	case clean == "." || clean == ".." || strings.HasPrefix(clean, "../") || path.IsAbs(clean) || strings.Contains(clean, ":"):
		rule := "pinfo-public-path"
		if lit.at.Name == "privatePinfo" {
			rule = "pinfo-private-path"
		}
		lit.at.errorf(rule, "the PINFO file %q must be a relative path inside the Pinfo folder", name)
		lit.broken = true
	case utf8.RuneCountInString(name) > maxPinfoPath:
		lit.at.errorf("pinfo-path-length", "the PINFO file's name has %d characters, but can have at most %d", utf8.RuneCountInString(name), maxPinfoPath)
		lit.broken = true
	case bad != "":
		lit.at.breachf("pinfo-path-character", "the PINFO file's name %q holds %q, but can hold only letters, digits, '_', '.' and '/'", name, bad)
		lit.misspelt = true
	}
	return name
}

// checkPinfo judges how an implementation's module instances bind their PINFO, deployed or not.
func (l *loader) checkPinfo(impl *implementation) {
	type user struct {
		inst  *instance
		pinfo *Pinfo
		at    node
	}
	users := map[string]user{} // by file: its writer, or else its first reader
	for _, inst := range impl.order {
		if inst.typ == nil {
			continue
		}
		for _, p := range inst.Type.Pinfo {
			lit := inst.pinfo[p.Name]
			if lit == nil || lit.broken || !l.checkBinding(impl, p, lit) {
				continue
			}
			key := strings.ToLower(lit.file)
			first, shared := users[key]
			const message = "%s of %s is the same file as %s of %s on line %d, and one of them can write to it"
			switch {
			case !shared, !p.WriteAccess && !first.pinfo.WriteAccess:
			case first.inst != inst:
				lit.at.breachf("pinfo-shared", message, p.Name, inst.Name, first.pinfo.Name, first.inst.Name, first.at.pos().Line)
			default:
				lit.at.warnf("pinfo-aliased", message, p.Name, inst.Name, first.pinfo.Name, first.inst.Name, first.at.pos().Line)
			}
			if !shared || p.WriteAccess && !first.pinfo.WriteAccess {
				users[key] = user{inst, p, lit.at}
			}
		}
	}
}

// checkBinding says whether a PINFO is tied to a private file, which it then leaves in lit.file.
func (l *loader) checkBinding(impl *implementation, p *Pinfo, lit *literal) bool {
	target, isReference := referenced(lit.text)
	name, _ := unquoted(lit.text)
	switch {
	case p.Public && lit.at.Name != "publicPinfo":
		lit.at.errorf("pinfo-scope", "%s is declared as a publicPinfo, not a %s", p.Name, lit.at.Name)
	case !p.Public && lit.at.Name != "privatePinfo":
		lit.at.errorf("pinfo-scope", "%s is declared as a privatePinfo, not a %s", p.Name, lit.at.Name)
	case p.Public && !isReference:
		lit.at.errorf("pinfo-public-file", "the public PINFO %s must be $name of a component property, not %q", p.Name, name)
	case p.Public:
		from, _ := impl.typ.properties.get(target)
		if from.Type != nil && isPinfoFilename(from.Type) {
			return false
		} else if from.Type != nil {
			lit.at.errorf("pinfo-property-type", "the property %s is a %s, but must be an ECOA:pinfo_filename to name a PINFO", target, from.Type)
		}
	case isReference || name == "":
		lit.at.errorf("pinfo-private-file", "the private PINFO %s must be the name of a file, not %q", p.Name, name)
	default:
		if name = lit.fileName(); !lit.broken {
			lit.file = l.pinfoFile(path.Dir(lit.at.doc.path), name, p, lit)
		}
		return !lit.broken
	}
	lit.broken = true
	return false
}

// pinfoFile finds a file in the Pinfo folder under parent, in any case (Part 3 7.10.2).
func (l *loader) pinfoFile(parent, name string, p *Pinfo, lit *literal) string {
	const kilobyte = 1024 // the larger reading, so that no legal file is refused
	file := path.Join(parent, "Pinfo", slashed(name))
	if found, ok := l.source.anyCase(file); ok {
		file = found
	}
	rule := "pinfo-private-path"
	if p.Public {
		rule = "pinfo-public-path"
	}
	switch info, err := fs.Stat(l.source.FS, file); {
	case lit.misspelt, l.alone:
	case err != nil && p.WriteAccess:
		lit.at.warnf("pinfo-empty", "the PINFO file %s does not exist, so %s has no initial contents", l.source.display(file), p.Name)
	case err != nil:
		lit.at.breachf(rule, "the PINFO file %s does not exist", l.source.display(file))
	case info.IsDir():
		lit.at.errorf(rule, "%s is a folder, not a PINFO file", l.source.display(file))
	case p.WriteAccess && info.Size() > int64(p.Capacity)*kilobyte:
		lit.at.breachf("pinfo-capacity", "%s has %d bytes, but the capacity of %s is %d kilobytes", l.source.display(file), info.Size(), p.Name, p.Capacity)
	}
	return file
}
