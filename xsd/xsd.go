// Package xsd validates the files of an ECOA project against XML schemas: the embedded ones
// for metamodel 1.13.1, or a copy of the published ones.
//
// Validation is by libxml2, which sees a document from its root element on. It so meets no DTD
// and no entity, and it opens neither files nor connections.
package xsd

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"ecoaconf/internal/text/xmltree"
)

var (
	errUnavailable = errors.New("this build has no schema validation: it was made without cgo and libxml2")
	errClosed      = errors.New("the schema validator is closed")
)

// paddedInt matches the published schemas' attributes of type xs:int and xs:unsignedInt.
// XML Schema allows spaces around their values, but some releases of libxml2 do not.
var paddedInt = regexp.MustCompile(`(\s(?:id|platformId|value)\s*=\s*["'])\s*([+-]?\d+)\s*(["'])`)

// Problem is one way in which a document breaks its schema. Line and Column count from 1 and
// give the offending attribute, or else the start of the element. They are 0 where unknown.
type Problem struct {
	Line, Column int
	Message      string
}

// Validator checks documents against one set of schemas. Several goroutines may share it.
type Validator struct {
	schemas map[string]*lazySchema // by namespace
	own     bool                   // the embedded ones

	mu     sync.RWMutex // Close waits for validations
	closed bool
}

// lazySchema is compiled when the first document needs it.
type lazySchema struct {
	compile  func() (*schema, error)
	compiled *schema
}

// New gives a validator for the embedded schemas if dir is "", and otherwise for a folder that is
// laid out like the published schemas. It fails where Available is false.
func New(dir string) (*Validator, error) {
	if !Available {
		return nil, errUnavailable
	}
	set, err := openSet(dir)
	if err != nil {
		return nil, err
	}
	v := &Validator{schemas: map[string]*lazySchema{}, own: dir == ""}
	for _, k := range kinds {
		lazy := &lazySchema{}
		lazy.compile = sync.OnceValues(func() (s *schema, err error) {
			lazy.compiled, err = set.compile(k)
			return lazy.compiled, err
		})
		v.schemas[k.namespace] = lazy
	}
	return v, nil
}

// Validate checks the bytes of a file against the schema for its root element, and gives the
// problems in document order. A document that is not well formed, or is of no known kind, has one
// problem. An error means that no verdict was reached, as when a schema does not compile.
func (v *Validator) Validate(document []byte) ([]Problem, error) {
	v.mu.RLock()
	defer v.mu.RUnlock()
	if v.closed {
		return nil, errClosed
	}
	text, bad := xmltree.Decode(document)
	if bad != nil {
		return []Problem{problemAt(bad.Pos, bad.Cause)}, nil
	}
	root, bad := xmltree.Root(document[:min(len(document), 2048)])
	if bad != nil {
		if root, bad = xmltree.Root(document); bad != nil {
			return []Problem{problemAt(bad.Pos, bad.Cause)}, nil
		}
	}
	lazy := v.schemas[root.Space]
	if lazy == nil {
		return []Problem{problemAt(root.Pos, fmt.Sprintf(
			"<%s> in the namespace %q is not the root of any file of metamodel 1.13.1", root.Name, root.Space))}, nil
	}
	s, err := lazy.compile()
	if err != nil {
		return nil, err
	}
	text = text[offset(text, root.Pos):]
	reports, err := s.validate(text)
	if len(reports) > 0 && !v.own {
		if trimmed := paddedInt.ReplaceAllString(text, "$1$2$3"); trimmed != text {
			reports, err = s.validate(trimmed)
		}
	}
	logs := v.own && root.Name == "deployment" && strings.Contains(text, "moduleLog")
	if err != nil || len(reports) == 0 && !logs {
		return nil, err
	}
	// Most valid documents never pay for a tree.
	if root, bad = xmltree.Parse(document); bad != nil {
		return []Problem{problemAt(bad.Pos, bad.Cause)}, nil
	}
	if len(reports) == 0 {
		return undeployedLogs(root), nil
	}
	return explain(reports, root), nil
}

// Close frees the compiled schemas, once the validations under way have ended.
func (v *Validator) Close() {
	v.mu.Lock()
	defer v.mu.Unlock()
	for _, lazy := range v.schemas {
		if lazy.compiled != nil {
			lazy.compiled.free()
		}
	}
	v.schemas, v.closed = nil, true
}

func problemAt(p xmltree.Pos, message string) Problem {
	return Problem{Line: int(p.Line), Column: int(p.Column), Message: message}
}

// offset turns a position in text into a byte offset.
func offset(text string, p xmltree.Pos) int {
	at := 0
	for range p.Line - 1 {
		at += strings.IndexByte(text[at:], '\n') + 1
	}
	for range p.Column - 1 {
		_, size := utf8.DecodeRuneInString(text[at:])
		at += size
	}
	return at
}
