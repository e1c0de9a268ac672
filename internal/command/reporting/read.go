package reporting

import (
	"context"
	"fmt"

	"ecoaconf/internal/host/interrupt"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

// Read merges files of saved results.
func Read(ctx context.Context, paths []string) (*results.Document, error) {
	files, err := readFiles(ctx, paths)
	if err != nil {
		return nil, err
	}
	return results.MergeFiles(files...)
}

func readFiles(ctx context.Context, paths []string) ([]results.File, error) {
	files := make([]results.File, len(paths))
	for i, path := range paths {
		doc, err := interrupt.Call(ctx, func() (*results.Document, error) { return results.Read(path) })
		if err != nil {
			return nil, err
		}
		if err := results.CheckAgainst(doc, catalog.Document(), catalog.Digest()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		files[i] = results.File{Name: path, Document: doc}
	}
	return files, nil
}
