package toolchain

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path"
	"regexp"
	"strings"
	"sync"

	"ecoaconf/specs/target"
)

type sharingKey struct{}

type digest = [sha256.Size]byte

// Sharing lets the trees that are opened with the context compile a program once, as long as the files
// that it reaches are alike. It is for the suite's own sources: it follows no #include of a macro and no subunit.
func Sharing(ctx context.Context) context.Context {
	return context.WithValue(ctx, sharingKey{}, &sync.Map{})
}

// shared compiles a program, unless another tree has done the same.
func (t *Tree) shared(r request) Result {
	all, sharing := t.ctx.Value(sharingKey{}).(*sync.Map)
	if !sharing {
		return t.compile(r)
	}
	key := t.fingerprint(r)
	if result, known := all.Load(key); known {
		return result.(Result)
	}
	result := t.compile(r)
	if result.Err == nil {
		all.Store(key, result)
	}
	return result
}

// unit is the files of one name, which may be none.
type unit struct {
	sum   digest
	needs []string
}

// fingerprint covers a program, and every file that it may lead the compiler to.
func (t *Tree) fingerprint(r request) digest {
	sum := sha256.New()
	fmt.Fprintf(sum, "%s %t %q", t.Language, r.run, r.text)
	for _, name := range t.reaches(r.text, true) {
		u := t.unit(name)
		sum.Write(u.sum[:])
	}
	return digest(sum.Sum(nil))
}

// Reaches gives the keys of the headers or specifications that a program leads the compiler to, the nearest first.
func (t *Tree) Reaches(text string) []string { return t.reaches(text, false) }

func (t *Tree) reaches(text string, bodies bool) (keys []string) {
	seen := map[string]bool{}
	for pending := t.needs(text); len(pending) > 0; pending = pending[1:] {
		if key := pending[0]; !seen[key] && (bodies || path.Ext(key) != ".adb") {
			seen[key], keys = true, append(keys, key)
			pending = append(pending, t.unit(key).needs...)
		}
	}
	return keys
}

func (t *Tree) unit(name string) unit {
	if known, found := t.units.Load(name); found {
		return known.(unit)
	}
	var u unit
	sum := sha256.New()
	for _, file := range t.paths[name] {
		if t.supplied[file] && !t.Supplied(name) {
			continue
		}
		text, err := os.ReadFile(file)
		fmt.Fprintf(sum, "%q %v %d %s", strings.TrimPrefix(file, t.root), err, len(text), text)
		u.needs = append(u.needs, t.needs(string(text))...)
	}
	u.sum = digest(sum.Sum(nil))
	t.units.Store(name, u)
	return u
}

var (
	include    = regexp.MustCompile(`#\s*include\s*[<"]([^>"]+)`)
	withClause = regexp.MustCompile(`(?i)with\s([\w.,\s]+)`)
	adaComment = regexp.MustCompile(`--.*`)
)

// needs gives the keys of the files that a text asks for, and perhaps more.
func (t *Tree) needs(text string) (names []string) {
	if t.Language == target.CPP {
		for _, match := range include.FindAllStringSubmatch(text, -1) {
			names = append(names, path.Base(match[1]))
		}
		return names
	}
	for _, match := range withClause.FindAllStringSubmatch(adaComment.ReplaceAllString(text, ""), -1) {
		for name := range strings.FieldsSeq(strings.ReplaceAll(match[1], ",", " ")) {
			// A child package brings its parents.
			for ; name != ""; name = name[:max(0, strings.LastIndexByte(name, '.'))] {
				names = append(names, t.Key(name+".ads"), t.Key(name+".adb"))
			}
		}
	}
	return names
}
