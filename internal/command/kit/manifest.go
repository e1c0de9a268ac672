package kit

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"ecoaconf/internal/results"
	"ecoaconf/internal/text/textfile"
	"ecoaconf/reference/binding"
)

// SliceFile says which part of the probe project a kit holds. The whole kit has none.
const SliceFile = "slice.json"

const sliceFormat = 1

type manifest struct {
	Format int `json:"format"`
	results.Slice
}

func sliceFile(s results.Slice) (binding.File, error) {
	text, err := json.MarshalIndent(manifest{sliceFormat, s}, "", "  ")
	return binding.File{Path: SliceFile, Content: append(text, '\n')}, err
}

// ReadSlice reads the SliceFile of a kit, given its folder or its ECOAProject file. It gives nil if there is none.
func ReadSlice(project string) (*results.Slice, error) {
	if info, err := os.Stat(project); err == nil && !info.IsDir() {
		project = filepath.Dir(project)
	}
	path := filepath.Join(project, SliceFile)
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	var m manifest
	line := 1
	text, err := textfile.Decode(data)
	if err == nil {
		err = json.Unmarshal([]byte(text), &m)
	}
	if broken, ok := errors.AsType[*json.SyntaxError](err); ok {
		line += strings.Count(text[:broken.Offset], "\n")
	}
	switch {
	case err != nil:
	case m.Format != sliceFormat:
		err = fmt.Errorf("this release reads format %d, not %d", sliceFormat, m.Format)
	default:
		err = m.Check()
	}
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w; take the file from a newly written kit", path, line, err)
	}
	return &m.Slice, nil
}
