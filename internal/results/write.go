package results

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"ecoaconf/internal/text/atomicfile"
)

// Write saves the document atomically.
func Write(path string, doc *Document) error {
	data, err := Encode(doc)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return atomicfile.Write(path, data)
}

// Encode gives the document as indented JSON that is safe to print.
func Encode(doc *Document) ([]byte, error) { return encode(withCount(concluded(doc))) }

// EncodeComparison is Encode for several documents side by side.
func EncodeComparison(columns []Column) ([]byte, error) {
	columns = slices.Clone(columns)
	for i, c := range columns {
		columns[i].Results = concluded(c.Results)
	}
	return encode(comparison{Format, columns})
}

// concluded is the document with a verdict that is up to date.
func concluded(doc *Document) *Document {
	current := doc.copy()
	current.Format, current.Review = doc.Format, doc.Review
	return current
}

type comparison struct {
	Format  int      `json:"format"`
	Columns []Column `json:"columns"`
}

// counted lets a reader of any release see that rows were lost.
type counted struct {
	*Document
	Count int `json:"count,omitempty"`
}

// withCount does not vouch for the rows of a document that names no catalogue.
func withCount(doc *Document) counted {
	if doc.Run == nil || doc.Run.CatalogueDigest == "" {
		return counted{Document: doc}
	}
	return counted{doc, len(doc.Requirements)}
}

func encode[T counted | comparison](doc T) ([]byte, error) {
	var plain, safe bytes.Buffer
	encoder := json.NewEncoder(&plain)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(doc); err != nil {
		return nil, err
	}
	// JSON lets C1 and bidirectional controls through, and terminals obey them.
	for rest := plain.Bytes(); ; {
		i := bytes.IndexFunc(rest, func(r rune) bool { return r > '~' && !unicode.IsGraphic(r) })
		if i < 0 && safe.Len() == 0 {
			return rest, nil
		} else if i < 0 {
			return append(safe.Bytes(), rest...), nil
		}
		r, size := utf8.DecodeRune(rest[i:])
		safe.Write(rest[:i])
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&safe, `\u%04x`, unit)
		}
		rest = rest[i+size:]
	}
}
