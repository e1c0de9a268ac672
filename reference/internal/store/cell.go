package store

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"ecoaconf/internal/text/atomicfile"
)

// MaxSize is the most bytes that a cell holds.
const MaxSize = 64 << 20

// ErrTooLarge is the error for contents past MaxSize.
var ErrTooLarge = fmt.Errorf("it is larger than the limit of %d MiB", MaxSize>>20)

// Cell is a string of bytes that is replaced whole or not at all. Its methods need its lock held.
// The lock is the caller's to take, so that it can fix the order of a write under a lock of its
// own, and let go of that one before the disk is touched.
type Cell struct {
	sync.Mutex
	kind   Kind
	path   string // empty for memory
	data   []byte
	set    bool
	closed bool
}

// Get gives the contents, which must not be changed, and whether there are any.
func (c *Cell) Get() ([]byte, bool) { return c.data, c.set }

// Set keeps data, which must not be changed afterwards, and returns once it is on the disk.
// After an error the cell is as it was.
func (c *Cell) Set(data []byte) error {
	switch {
	case c.closed:
		return errClosed
	case len(data) > MaxSize:
		return ErrTooLarge
	case c.path != "":
		if err := atomicfile.Write(c.path, encode(c.kind, data)); err != nil {
			return err
		}
	}
	c.data, c.set = data, true
	return nil
}

// Clear empties the cell, even if its file cannot be removed.
func (c *Cell) Clear() error {
	if c.closed {
		return errClosed
	}
	c.data = nil
	if c.set && c.path != "" {
		if err := os.Remove(c.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		atomicfile.SyncFolder(filepath.Dir(c.path))
	}
	c.set = false
	return nil
}

func (c *Cell) load() error {
	raw, err := ReadFile(os.DirFS(filepath.Dir(c.path)), filepath.Base(c.path), MaxSize+overhead)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err == nil {
		c.data, err = decode(c.kind, raw)
	}
	if err != nil {
		return fmt.Errorf("cannot read %s: %w; move the file away to start without it", c.path, err)
	}
	c.set = true
	return nil
}

// ReadFile reads a regular file of at most limit bytes.
func ReadFile(files fs.FS, name string, limit int64) ([]byte, error) {
	info, err := fs.Stat(files, name)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("it is not a regular file")
	case info.Size() > limit:
		return nil, ErrTooLarge
	}
	file, err := files.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data := make([]byte, info.Size())
	if _, err := io.ReadFull(file, data); err != nil {
		return nil, err
	}
	return data, nil
}
