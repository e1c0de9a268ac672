package output

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"ecoaconf/internal/text/atomicfile"
)

// Inputs is what a command reads, and so must not write.
type Inputs struct{ files, trees []input }

type input struct{ what, path string }

// File adds a file, which need not exist yet. An empty path is none.
func (in *Inputs) File(what, path string) {
	if path != "" {
		in.files = append(in.files, input{what, path})
	}
}

// Tree adds all that is in a folder, or in the folder of a file, but for earlier results and captures.
func (in *Inputs) Tree(what, path string) {
	info, err := os.Stat(path)
	if err != nil {
		return
	}
	if !info.IsDir() {
		path, _ = filepath.Split(path)
		path += "."
	}
	in.trees = append(in.trees, input{what, path})
}

// Project adds a project, with the ID map and the UDP binding that are named apart from it.
func (in *Inputs) Project(path, ids, udpBinding string) {
	in.File("the ID map", ids)
	in.File("the UDP binding", udpBinding)
	in.Tree("a file of the project", path)
}

// Refuse gives an error if the path that a flag names is one of the inputs.
func (in *Inputs) Refuse(flag, path string) error {
	if what := in.find(path); path != "" && what != "" {
		return fmt.Errorf("%s %s would overwrite %s", flag, path, what)
	}
	return nil
}

var (
	ecoaXML = regexp.MustCompile(`xmlns[:\w-]*\s*=\s*["']http://(www\.ecoa\.technology|docs\.oasis-open\.org/ns/opencsa)/`)
	// earlierOutput is the start of a pcapng file, or of results, be they whole or not.
	earlierOutput = regexp.MustCompile(`^(\n\r\r\n|\{\s*"format":\s*\d+,\s*"run")`)
)

func (in *Inputs) find(path string) (what string) {
	for _, f := range in.files {
		if atomicfile.Same(path, f.path) {
			return f.what
		}
	}
	head := headOf(path)
	if len(in.trees) == 0 || len(head) == 0 || earlierOutput.Match(head) {
		return ""
	}
	// A project may take its XML from any folder. Without its zero bytes, UTF-16 matches too.
	if ecoaXML.Match(bytes.ReplaceAll(head, []byte{0}, nil)) {
		return "a file of the project"
	}
	for _, tree := range in.trees {
		_ = fs.WalkDir(os.DirFS(tree.path), ".", func(name string, _ fs.DirEntry, _ error) error {
			if atomicfile.Same(path, tree.path+"/"+name) {
				what = tree.what
				return fs.SkipAll
			}
			return nil
		})
	}
	return what
}

// headOf gives the start of a file that writing would replace, and nothing for a pipe or a device.
func headOf(path string) []byte {
	if _, replaceable := atomicfile.Resolve(path); !replaceable {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	head, _ := io.ReadAll(io.LimitReader(file, 16<<10))
	return head
}
