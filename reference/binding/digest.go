package binding

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"ecoaconf/internal/text/atomicfile"
	"ecoaconf/internal/text/textfile"
)

// digestFile is in the format of sha256sum.
const digestFile = ".ecoaconf-generated"

// digests holds, by path, the digest of each generated file as it was last written.
type digests map[string]string

// plain undoes what an editor or a checkout does to a file without anyone editing it.
func plain(content []byte) string {
	text, err := textfile.Decode(content)
	if err != nil {
		return string(content)
	}
	return strings.ReplaceAll(text, "\r\n", "\n")
}

func digest(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(plain(content)))) }

// readDigests passes over a damaged line: its file then counts as edited, and is safe.
func readDigests(dir string) (digests, error) {
	content, err := readRegular(filepath.Join(dir, digestFile))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	known := digests{}
	for line := range strings.SplitSeq(plain(content), "\n") {
		if sum, path, ok := strings.Cut(line, "  "); ok && len(sum) == 2*sha256.Size {
			known[path] = sum
		}
	}
	return known, nil
}

func (d digests) save(dir string) error {
	var text strings.Builder
	for _, path := range slices.Sorted(maps.Keys(d)) {
		text.WriteString(d[path] + "  " + path + "\n")
	}
	path := filepath.Join(dir, digestFile)
	if old, _ := readRegular(path); plain(old) == text.String() {
		return nil
	}
	return atomicfile.Write(path, []byte(text.String()))
}
