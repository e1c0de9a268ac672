// Package store keeps what outlives a platform's restart, in a state folder or in memory.
// docs/state.md gives the layout and the format.
package store

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"ecoaconf/internal/text/atomicfile"
)

var (
	errClosed = errors.New("the platform has stopped")
	errLocked = errors.New("another platform is using it")
)

// Store is a set of cells. Its methods are for one goroutine at a time.
type Store struct {
	folder string // empty for memory
	lock   *os.File
	cells  map[string]*Cell
	closed bool
}

// Open takes a state folder for this process alone, and makes it if need be.
// With no folder, the cells live in memory.
func Open(folder string) (*Store, error) {
	s := &Store{cells: map[string]*Cell{}}
	if folder == "" {
		return s, nil
	}
	if err := s.take(folder); err != nil {
		s.Close()
		return nil, fmt.Errorf("cannot use the state folder %s: %w", folder, err)
	}
	return s, nil
}

func (s *Store) take(folder string) (err error) {
	if s.folder, err = filepath.Abs(folder); err != nil {
		return err
	}
	if err = os.MkdirAll(s.folder, 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(filepath.Join(s.folder, "lock"), os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return err
	}
	if err = lock(file); err != nil {
		file.Close()
		return err
	}
	s.lock = file
	for _, name := range []string{Warm.folder(), Pinfo.folder(), logFolder} {
		if err = os.MkdirAll(filepath.Join(s.folder, name), 0o777); err != nil {
			return err
		}
		atomicfile.RemoveUnfinished(filepath.Join(s.folder, name))
	}
	// A synced file is lost all the same if the folders that lead to it are.
	atomicfile.SyncFolder(s.folder)
	atomicfile.SyncFolder(filepath.Dir(s.folder))
	return nil
}

// Cell gives the cell that a component has under a name, reading its file the first time.
func (s *Store) Cell(kind Kind, component, name string) (*Cell, error) {
	file := filepath.Join(kind.folder(), cellName(component, name))
	if c := s.cells[file]; c != nil {
		return c, nil
	}
	c := &Cell{kind: kind, closed: s.closed}
	if s.folder != "" {
		c.path = filepath.Join(s.folder, file)
		if err := c.load(); err != nil {
			return nil, err
		}
	}
	s.cells[file] = c
	return c, nil
}

// Close waits for the writes under way, refuses later ones, and frees the folder.
func (s *Store) Close() {
	s.closed = true
	for _, c := range s.cells {
		c.Lock()
		c.closed = true
		c.Unlock()
	}
	if s.lock != nil {
		unlock(s.lock)
		s.lock.Close()
		s.lock = nil
	}
}
