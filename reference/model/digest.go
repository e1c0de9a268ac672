package model

import (
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"ecoaconf/internal/text/textfile"
)

// digested is a file that counts towards a project's digest.
type digested struct {
	name string // empty unless the name declares something
	data []byte
}

func (l *loader) digested() []digested {
	var files []digested
	for kind := libraryFile; kind <= idsFile; kind++ {
		for _, d := range l.documents[kind] {
			file := digested{data: d.data}
			if kind < logicalSystemFile && kind != compositeFile {
				file.name = d.name()
			}
			files = append(files, file)
		}
	}
	return files
}

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml[^>]*\?>`)

// Digest identifies the project's XML, as "sha256:" and a hash. It is the same wherever the files
// are, in any encoding and with any line ends. Of the UDP binding only the platform IDs count, so
// that one project can be run on several networks.
func (p *Project) Digest() string {
	var sums []string
	for _, f := range p.digested {
		text, _ := textfile.Decode(f.data) // it was parsed, so it is text
		text = strings.TrimSpace(text[len(xmlDeclaration.FindString(text)):])
		sums = append(sums, fmt.Sprintf("%q %x", f.name, sha256.Sum256([]byte(text))))
	}
	for _, platform := range p.Platforms {
		if platform.Binding != nil {
			sums = append(sums, fmt.Sprintf("%q is %d", platform.Name, platform.Binding.PlatformID))
		}
	}
	slices.Sort(sums)
	return fmt.Sprintf("sha256:%x", sha256.Sum256([]byte(strings.Join(sums, "\n"))))
}
