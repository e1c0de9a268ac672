// Package atomicfile replaces a file whole or not at all.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const (
	maxLinks = 40

	tempPrefix = ".ecoaconf-"
	tempSuffix = ".tmp"
)

var errFolder = errors.New("it is a folder")

// Write replaces the file at path with data, so that a reader or a crash sees
// the old content or the new. Symbolic links are followed and an existing file
// keeps its permissions. A device, a pipe or a standard stream of this process
// cannot be replaced, and is written directly.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

// Check finds out, without touching the file, whether Write can replace it.
func Check(path string) error {
	if err := check(path); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func check(path string) error {
	if old, err := os.Stat(path); err == nil && old.IsDir() {
		return errFolder
	} else if err == nil && (!old.Mode().IsRegular() || standardStream(old) != nil) {
		return nil
	}
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	dir, _ := filepath.Split(path)
	trial, err := os.CreateTemp(dir+".", tempPrefix+"*"+tempSuffix)
	if err != nil {
		return err
	}
	return errors.Join(trial.Close(), os.Remove(trial.Name()))
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case old.IsDir():
		return errFolder
	case standardStream(old) != nil:
		_, err = standardStream(old).Write(data)
		return err
	case !old.Mode().IsRegular():
		return os.WriteFile(path, data, 0o666)
	}
	if path, err = followLinks(path); err != nil {
		return err
	}
	return replace(path, data, old)
}

// standardStream finds the stream that is redirected to a file. Renaming over
// that file would lose everything else that the process prints.
func standardStream(file fs.FileInfo) *os.File {
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if info, err := stream.Stat(); err == nil && os.SameFile(file, info) {
			return stream
		}
	}
	return nil
}

// followLinks also follows a link to a file that does not exist yet.
func followLinks(path string) (string, error) {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil
		}
		if !filepath.IsAbs(target) {
			// Not Join: it would resolve ".." without regard to linked folders.
			dir, _ := filepath.Split(path)
			target = dir + target
		}
		path = target
	}
	return "", errors.New("too many symbolic links")
}

func replace(path string, data []byte, old fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	name := dir + tempPrefix + rand.Text() + tempSuffix
	temp, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old != nil {
		_ = temp.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if _, err = temp.Write(data); err == nil {
		err = temp.Sync()
	}
	if closed := temp.Close(); err == nil {
		err = closed
	}
	if err == nil {
		err = os.Rename(name, path)
	}
	if err != nil {
		_ = os.Remove(name)
		return err
	}
	SyncFolder(dir + ".")
	return nil
}

// SyncFolder makes the names in a folder outlast a power cut, on the systems that can.
func SyncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}

// RemoveUnfinished removes the temporary files of writes that a kill cut short.
// No write to the folder may be under way.
func RemoveUnfinished(folder string) {
	entries, _ := os.ReadDir(folder) // leftovers do no harm beyond their size
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, tempPrefix) && strings.HasSuffix(name, tempSuffix) {
			_ = os.Remove(filepath.Join(folder, name))
		}
	}
}

// cause drops the temporary file's name, which means nothing to the user.
func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}
