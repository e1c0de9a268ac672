package binding

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"ecoaconf/internal/text/atomicfile"
)

// Outcome is what Write did about one file.
type Outcome uint8

// Only Written touches the file.
const (
	Written      Outcome = iota + 1 // it was absent, or as an earlier Write left it
	Unchanged                       // it already has the content
	KeptSkeleton                    // it is the user's code
	KeptEdited                      // it should be replaced, but holds what no Write put there
)

// writers is how many files are in flight at once, since each waits for the disk.
const writers = 8

// Write puts files under dir, each whole or not at all, and gives the outcome of each. It replaces
// only what it wrote itself and nobody has edited, which it tells by the digests that it keeps in
// dir. After an error, a file that was not reached has no outcome.
func Write(dir string, files []File) ([]Outcome, error) {
	for _, f := range files {
		if !fs.ValidPath(f.Path) || !filepath.IsLocal(f.Path) {
			return nil, fmt.Errorf("cannot write %q: the path leaves the folder", f.Path)
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	known, err := readDigests(dir)
	if err != nil {
		return nil, err
	}
	outcomes := make([]Outcome, len(files))
	var group errgroup.Group
	group.SetLimit(writers)
	for i, f := range files {
		group.Go(func() (err error) {
			outcomes[i], err = place(filepath.Join(dir, filepath.FromSlash(f.Path)), f, known[f.Path])
			return err
		})
	}
	err = group.Wait()
	for i, f := range files {
		if !f.Editable && (outcomes[i] == Written || outcomes[i] == Unchanged) {
			known[f.Path] = digest(f.Content)
		}
	}
	return outcomes, errors.Join(err, known.save(dir))
}

func place(path string, f File, lastWritten string) (Outcome, error) {
	old, err := readRegular(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return 0, err
	case bytes.Equal(old, f.Content) || digest(old) == digest(f.Content):
		return Unchanged, nil
	case f.Editable:
		return KeptSkeleton, nil
	case digest(old) != lastWritten:
		return KeptEdited, nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return 0, err
	}
	if err := atomicfile.Write(path, f.Content); err != nil {
		return 0, err
	}
	return Written, nil
}

// readRegular refuses a pipe or a device, which might never end.
func readRegular(path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("cannot write %s: it is not a regular file", path)
	}
	return os.ReadFile(path)
}
