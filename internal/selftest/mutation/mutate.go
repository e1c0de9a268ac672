package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strings"
)

const switchesPackage = "ecoaconf/internal/selftest/mutation/switches"

// key names a mutant in a way that outlives edits to other lines.
type key struct {
	Function string // "queue.pop"
	Change   string // "drop q.due--"; the second such in a function ends in " #2"
}

func (k key) String() string { return strings.TrimSuffix(k.Function+": "+k.Change, ": ") }

// mutant is one change. Its place in the list of all is the number of its switch.
type mutant struct {
	key
	File string
	Line int
}

// mutator puts switches into source files. It splices text, so every line keeps its number.
type mutator struct {
	mutants []mutant
	seen    map[key]int

	file     *token.File
	source   []byte
	function string
	edits    []edit
}

// edit replaces the text from one offset to another.
type edit struct {
	from, to int
	order    int // among the edits at one offset: closings from the inside, then openings from the outside
	text     string
}

// mutate gives a file with a switch for each of its mutants.
func (m *mutator) mutate(name string, source []byte) ([]byte, error) {
	files := token.NewFileSet()
	parsed, err := parser.ParseFile(files, name, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	m.file, m.source, m.edits = files.File(parsed.Pos()), source, nil
	for _, declaration := range parsed.Decls {
		if f, ok := declaration.(*ast.FuncDecl); ok && f.Body != nil {
			m.function = functionName(f)
			ast.PreorderStack(f, nil, m.visit)
		}
	}
	if len(m.edits) > 0 {
		m.replace(parsed.Name.End(), parsed.Name.End(), fmt.Sprintf("; import %q", switchesPackage))
	}
	slices.SortFunc(m.edits, func(a, b edit) int { return cmp.Or(a.from-b.from, a.order-b.order) })
	var out []byte
	done := 0
	for _, e := range m.edits {
		out, done = append(append(out, source[done:e.from]...), e.text...), e.to
	}
	return append(out, source[done:]...), nil
}

func functionName(f *ast.FuncDecl) string {
	if f.Recv != nil {
		for n := range ast.Preorder(f.Recv.List[0].Type) {
			if receiver, ok := n.(*ast.Ident); ok {
				return receiver.Name + "." + f.Name.Name
			}
		}
	}
	return f.Name.Name
}

func (m *mutator) visit(n ast.Node, stack []ast.Node) bool {
	switch n := n.(type) {
	case *ast.GenDecl:
		return n.Tok == token.VAR
	case ast.Stmt:
		if droppable(n, stack) {
			m.drop(n, stack)
		}
	case ast.Expr:
		if isCondition(n, stack) {
			m.wrap(n, "((", fmt.Sprintf(") != switches.On(%d))", m.add(n, "negate "+m.text(n))))
		}
		m.moveBound(n)
	}
	return true
}

func (m *mutator) drop(s ast.Stmt, stack []ast.Node) {
	change := "drop " + m.text(s)
	switch s.(type) {
	case *ast.ReturnStmt, *ast.BranchStmt: // a function has many that look alike
		if guard, ok := stack[len(stack)-2].(*ast.IfStmt); ok {
			change += " if " + m.text(guard.Cond)
		}
	}
	opening := fmt.Sprintf("if !switches.On(%d) { ", m.add(s, change))
	switch stack[len(stack)-1].(type) {
	case *ast.BlockStmt, *ast.CaseClause:
		m.wrap(s, opening, " }")
	default: // the head of an if, for or switch
		m.wrap(s, "func() { "+opening, " } }()")
	}
}

var bounded = map[string]string{"<": "Less", "<=": "AtMost", ">": "Greater", ">=": "AtLeast", "min": "Min", "max": "Max"}

// moveBound takes the right-hand side of a comparison, or the second argument of min or max, for the bound.
func (m *mutator) moveBound(e ast.Expr) {
	opening := func(name string) string {
		id := m.add(e, "raise "+m.text(e))
		m.add(e, "lower "+m.text(e))
		return fmt.Sprintf("switches.%s(%d, ", bounded[name], id)
	}
	switch e := e.(type) {
	case *ast.BinaryExpr:
		if op := e.Op.String(); bounded[op] != "" {
			m.wrap(e, opening(op), ")")
			m.replace(e.OpPos, e.OpPos+token.Pos(len(op)), ",")
		}
	case *ast.CallExpr:
		if f, ok := e.Fun.(*ast.Ident); ok && bounded[f.Name] != "" && len(e.Args) == 2 {
			m.replace(f.Pos(), e.Lparen+1, opening(f.Name))
		}
	}
}

// add gives the number of a new mutant's switch.
func (m *mutator) add(n ast.Node, change string) int {
	k := key{m.function, change}
	if m.seen == nil {
		m.seen = map[key]int{}
	}
	if m.seen[k]++; m.seen[k] > 1 {
		k.Change += fmt.Sprint(" #", m.seen[k])
	}
	m.mutants = append(m.mutants, mutant{k, m.file.Name(), m.file.Line(n.Pos())})
	return len(m.mutants) - 1
}

// text gives a node on one line, and only the start of a long one.
func (m *mutator) text(n ast.Node) string {
	const most = 70
	text := []rune(strings.Join(strings.Fields(string(m.source[m.file.Offset(n.Pos()):m.file.Offset(n.End())])), " "))
	if len(text) > most {
		return string(text[:most]) + "..."
	}
	return string(text)
}

func (m *mutator) wrap(n ast.Node, opening, closing string) {
	m.replace(n.Pos(), n.Pos(), opening)
	end := m.file.Offset(n.End())
	m.edits = append(m.edits, edit{end, end, -len(m.edits), closing})
}

func (m *mutator) replace(from, to token.Pos, text string) {
	m.edits = append(m.edits, edit{m.file.Offset(from), m.file.Offset(to), len(m.edits), text})
}
