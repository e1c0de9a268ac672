package check

import (
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
	"ecoaconf/xsd"
)

var paddedNumber = regexp.MustCompile(`(=\s*)(["'])(\s*)([-+.\d][-+.\w]*|%[\w.:]+%)(\s*)(["'])`)

// problemsOf validates a file. Spaces around a number are no defect, though some of the standard's types are
// patterns that allow none, so they are moved outside the quotes, which keeps every position.
func problemsOf(validator *xsd.Validator, data []byte) ([]xsd.Problem, error) {
	problems, err := validator.Validate(data)
	if len(problems) == 0 {
		return nil, err
	}
	text, bad := xmltree.Decode(data)
	if bad != nil || !hasPadding(text) {
		return problems, err
	}
	if trimmed := paddedNumber.ReplaceAllString(text, "$1$3$5$2$4$6"); trimmed != text {
		return validator.Validate([]byte("\ufeff" + trimmed))
	}
	return problems, err
}

// hasPadding reports whether a value starts or ends with a space. It spares most files the slow expression.
func hasPadding(text string) bool {
	const spaces = " \t\r\n"
	for {
		_, rest, found := strings.Cut(text, "=")
		if text = strings.TrimLeft(rest, spaces); !found || text == "" {
			return false
		}
		if text[0] == '"' || text[0] == '\'' {
			if value, _, _ := strings.Cut(text[1:], text[:1]); len(strings.Trim(value, spaces)) != len(value) {
				return true
			}
		}
	}
}

// validate adds the schemas' findings to the rules'.
func validate(found *model.Inspection, validator *xsd.Validator) (*Report, error) {
	r := &Report{Inspection: found, Validated: validator != nil}
	if validator == nil {
		return r, nil
	}
	byFile := map[string][]model.Diagnostic{}
	for _, d := range found.Diagnostics {
		byFile[d.Pos.File] = append(byFile[d.Pos.File], d)
	}
	merged := make([][]model.Diagnostic, len(found.Files))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, f := range found.Files {
		if !f.Recognised {
			continue
		}
		own := byFile[f.Name]
		delete(byFile, f.Name)
		group.Go(func() error {
			problems, err := problemsOf(validator, f.Data)
			if err != nil {
				return fmt.Errorf("cannot validate %s: %w", f.Name, err)
			}
			merged[i] = merge(f, own, problems)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	r.Diagnostics = slices.Concat(merged...)
	for _, rest := range byFile {
		r.Diagnostics = append(r.Diagnostics, rest...)
	}
	slices.SortFunc(r.Diagnostics, model.Diagnostic.Compare)
	return r, nil
}
