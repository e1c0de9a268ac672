package main

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"
)

// droppable reports whether the code would still compile without a statement. stack holds the nodes around it.
func droppable(s ast.Stmt, stack []ast.Node) bool {
	switch parent := stack[len(stack)-1].(type) {
	case *ast.CommClause, *ast.LabeledStmt:
		return false
	case *ast.TypeSwitchStmt:
		if s == parent.Assign {
			return false
		}
	}
	switch s := s.(type) {
	case *ast.ExprStmt:
		call, ok := s.X.(*ast.CallExpr)
		return !ok || !kept(call)
	case *ast.DeferStmt:
		return !kept(s.Call)
	case *ast.AssignStmt:
		return s.Tok != token.DEFINE
	case *ast.BranchStmt:
		return s.Tok == token.BREAK || s.Tok == token.CONTINUE
	case *ast.ReturnStmt:
		return !endsFunction(s, stack)
	case *ast.IncDecStmt, *ast.GoStmt, *ast.SendStmt:
		return true
	}
	return false
}

// kept picks panic, which may end a function, and the calls that take or free a lock.
// To drop half of such a pair kills any program, and would only flatter the suite.
func kept(call *ast.CallExpr) bool {
	switch f := call.Fun.(type) {
	case *ast.Ident:
		return f.Name == "panic"
	case *ast.SelectorExpr:
		return strings.EqualFold(f.Sel.Name, "lock") || strings.EqualFold(f.Sel.Name, "unlock")
	}
	return false
}

// endsFunction reports whether a function may need a statement so as not to run off its end.
func endsFunction(n ast.Node, stack []ast.Node) bool {
	for _, parent := range slices.Backward(stack) {
		switch parent := parent.(type) {
		case *ast.FuncDecl, *ast.FuncLit:
			return true
		case *ast.ForStmt, *ast.RangeStmt:
			return false
		case *ast.BlockStmt:
			if _, isCase := n.(*ast.CaseClause); !isCase && n.End() != parent.List[len(parent.List)-1].End() {
				return false
			}
		case *ast.CaseClause:
			if n.End() != parent.End() {
				return false
			}
		}
		n = parent
	}
	return true
}

// isCondition picks the simple conditions: each comparison, and whatever else an if, a for, a case, && or || tests.
// One that is made of others is not negated whole, which would be easier to notice than any of its parts.
func isCondition(e ast.Expr, stack []ast.Node) bool {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return false
	case *ast.BinaryExpr:
		return e.Op.Precedence() == token.EQL.Precedence()
	case *ast.UnaryExpr:
		if _, compound := ast.Unparen(e.X).(*ast.BinaryExpr); compound {
			return false
		}
	}
	switch parent := stack[len(stack)-1].(type) {
	case *ast.IfStmt, *ast.ForStmt:
		return true
	case *ast.BinaryExpr:
		return parent.Op == token.LAND || parent.Op == token.LOR
	case *ast.CaseClause:
		owner, ok := stack[len(stack)-3].(*ast.SwitchStmt)
		return ok && owner.Tag == nil
	}
	return false
}
