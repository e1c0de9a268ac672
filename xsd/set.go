package xsd

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

//go:embed schemas/*.xsd
var embedded embed.FS

// kind ties a namespace to the schema that starts it.
type kind struct {
	namespace string
	own       string
	published []string // the first that a folder has is used
}

const ecoa = "http://www.ecoa.technology/"

var kinds = []kind{
	{ecoa + "types-1.0", "types.xsd", []string{"ecoa-types-1.0.xsd"}},
	{ecoa + "interface-1.0", "interface.xsd", []string{"ecoa-interface-1.0.xsd"}},
	{ecoa + "interface-qos-1.0", "qos.xsd", []string{"ecoa-interface-qos-1.0.xsd"}},
	{ecoa + "implementation-1.0", "implementation.xsd", []string{"ecoa-implementation-1.0.xsd"}},
	{ecoa + "bin-desc-1.0", "binary.xsd", []string{"ecoa-bin-desc-1.0.xsd"}},
	{ecoa + "logicalsystem-1.0", "logical-system.xsd", []string{"ecoa-logicalsystem-1.0.xsd"}},
	{ecoa + "deployment-1.0", "deployment.xsd", []string{"ecoa-deployment-1.0.xsd"}},
	{ecoa + "project-1.0", "project.xsd", []string{"ecoa-project-1.0.xsd"}},
	{ecoa + "uid-1.0", "ids.xsd", []string{"ecoa-uid-1.0.xsd"}},
	{ecoa + "udpbinding-1.0", "udp-binding.xsd", []string{"ecoa-udpbinding-1.0.xsd"}},
	// Only the first of these two brings in implementation.composite.
	{"http://docs.oasis-open.org/ns/opencsa/sca/200912", "assembly.xsd", []string{"sca/sca-1.1-cd06-subset.xsd", "sca/ecoa-sca-1.0.xsd"}},
}

// set is a folder of schemas.
type set struct {
	dir   string // "" for the embedded one
	files fs.FS
}

func openSet(dir string) (set, error) {
	if dir == "" {
		files, err := fs.Sub(embedded, "schemas")
		return set{files: files}, err
	}
	s := set{dir, os.DirFS(dir)}
	if _, err := os.ReadDir(dir); err != nil {
		return s, fmt.Errorf("reading the schemas: %w", err)
	}
	for _, k := range kinds {
		if _, found := s.entry(k); found {
			return s, nil
		}
	}
	return s, fmt.Errorf("%s holds no ECOA schemas: expected files such as %s", dir, kinds[0].published[0])
}

// entry names the file that starts the schema of a kind.
func (s set) entry(k kind) (name string, found bool) {
	if s.dir == "" {
		return k.own, true
	}
	for _, name = range k.published {
		if _, err := fs.Stat(s.files, name); err == nil {
			return name, true
		}
	}
	return name, false
}

func (s set) compile(k kind) (*schema, error) {
	name, found := s.entry(k)
	if !found {
		return nil, fmt.Errorf("the schema %s is missing", filepath.Join(s.dir, name))
	}
	compiled, err := compile(s.files, name)
	if err != nil {
		cause := strings.ReplaceAll(err.Error(), schemaBase, "")
		return nil, fmt.Errorf("the schema %s does not compile: %s", filepath.Join(s.dir, name), cause)
	}
	return compiled, nil
}

// schemaBase is the URI under which libxml2 sees a set, so that it resolves relative imports
// whatever the folder is called.
const schemaBase = "ecoaconf://schemas/"
