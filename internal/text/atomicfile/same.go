package atomicfile

import (
	"os"
	"path/filepath"
)

// Resolve gives the path that Write would replace. It reports false for what is written directly.
func Resolve(path string) (resolved string, replaceable bool) {
	if old, err := os.Stat(path); err == nil && (!old.Mode().IsRegular() || standardStream(old) != nil) {
		return path, false
	}
	resolved, err := followLinks(path)
	return resolved, err == nil
}

// Same reports whether two paths lead to one file, by any links and spelling. It need not exist yet.
func Same(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	if errA == nil || errB == nil {
		return errA == nil && errB == nil && os.SameFile(first, second)
	}
	a, errA = followLinks(a)
	b, errB = followLinks(b)
	folderA, nameA := filepath.Split(a)
	folderB, nameB := filepath.Split(b)
	if errA != nil || errB != nil || nameA != nameB {
		return false
	}
	first, errA = os.Stat(folderA + ".")
	second, errB = os.Stat(folderB + ".")
	return errA == nil && errB == nil && os.SameFile(first, second)
}
