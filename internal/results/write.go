package results

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode"
	"unicode/utf16"

	"ecoaconf/internal/atomicfile"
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
func Encode(doc *Document) ([]byte, error) { return encode(withCount(doc)) }

// EncodeComparison is Encode for several documents side by side.
func EncodeComparison(columns []Column) ([]byte, error) {
	return encode(comparison{Format, columns})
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
	safe.Grow(plain.Len())
	for _, r := range plain.String() {
		if r == '\n' || unicode.IsGraphic(r) {
			safe.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&safe, `\u%04x`, unit)
		}
	}
	return safe.Bytes(), nil
}
