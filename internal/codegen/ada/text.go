package ada

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/source"
)

const (
	generatedNote = "Generated from the project's XML: do not edit."
	editableNote  = "This file is yours to edit: it is never overwritten."
	commentWidth  = 79
)

// text is a compilation unit being written.
type text struct {
	unit  string
	withs map[string]bool
	body  bytes.Buffer
}

func newText(unit string) *text { return &text{unit: unit, withs: map[string]bool{}} }

func (t *text) linef(format string, args ...any) { fmt.Fprintf(&t.body, format+"\n", args...) }

func (t *text) blank() { t.body.WriteByte('\n') }

// with adds a with clause, unless the package is the unit or an ancestor of it.
func (t *text) with(name string) {
	if name != "" && !strings.HasPrefix(t.unit+".", name+".") {
		t.withs[name] = true
	}
}

func (t *text) withTypesOf(p Procedure) {
	for _, param := range p.Params {
		t.with(parent(param.Type))
	}
}

// comment writes any text as a comment of printable ASCII.
func (t *text) comment(indent, words string) {
	line := ""
	for _, word := range strings.Fields(words) {
		// A word of any length is cut, since compilers limit the length of a line.
		for piece := range slices.Chunk([]byte(printable(word)), commentWidth) {
			if line != "" && len(indent)+len("-- ")+len(line)+1+len(piece) > commentWidth {
				t.linef("%s-- %s", indent, line)
				line = ""
			}
			line += " " + string(piece)
		}
	}
	if line != "" {
		t.linef("%s-- %s", indent, line)
	}
}

func printable(word string) string {
	var b strings.Builder
	for _, r := range word {
		if r > ' ' && r <= '~' {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "<%U>", r)
		}
	}
	return b.String()
}

// columns writes "name : rest;" for each row, with the colons in line.
func (t *text) columns(indent string, rows [][2]string) {
	width := 0
	for _, row := range rows {
		width = max(width, len(row[0]))
	}
	for _, row := range rows {
		t.linef("%s%-*s : %s;", indent, width, row[0], row[1])
	}
}

// spec wraps what has been written as a generated package specification.
func (t *text) spec(folder, about string) source.File {
	return t.file(folder+"/"+FileName(t.unit)+".ads", "package", about, generatedNote)
}

func (t *text) file(path, opening, about, note string) source.File {
	whole := newText(t.unit)
	whole.comment("", about)
	whole.comment("", note)
	whole.blank()
	for _, name := range slices.Sorted(maps.Keys(t.withs)) {
		whole.linef("with %s;", name)
	}
	if len(t.withs) > 0 {
		whole.blank()
	}
	whole.linef("%s %s is\n%s\nend %s;", opening, t.unit, t.body.Bytes(), t.unit)
	return source.File{Path: path, Content: whole.body.Bytes(), Editable: note == editableNote}
}
