package main

import (
	"bytes"
	"debug/buildinfo"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

var licenceFile = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)([.-](txt|md))?$`)

// notices gathers the licences of the code that is linked into a program, which ask to be passed on with it.
func notices(source string, p program) ([]byte, error) {
	info, err := buildinfo.ReadFile(p.path)
	if err != nil {
		return nil, err
	}
	list := []string{"list", "-m", "-f", "{{.Path}} {{.Version}}\t{{.Dir}}"}
	for _, module := range info.Deps {
		list = append(list, module.Path)
	}
	modules, err := output(source, exec.Command("go", list...))
	if err != nil {
		return nil, err
	}
	root, err := output(source, exec.Command("go", "env", "GOROOT"))
	if err != nil {
		return nil, err
	}
	text := bytes.NewBufferString("ecoaconf is built with the software below. These terms are that software's, not ecoaconf's.\n")
	for line := range strings.Lines("Go\t" + root + modules) {
		name, dir, _ := strings.Cut(strings.TrimSpace(line), "\t")
		fmt.Fprintf(text, "\n==== %s ====\n\n", name)
		if err := appendLicences(text, dir); err != nil {
			return nil, fmt.Errorf("the licence of %s: %w", name, err)
		}
	}
	return text.Bytes(), nil
}

func appendLicences(text *bytes.Buffer, dir string) error {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	before := text.Len()
	for _, entry := range entries {
		if licenceFile.MatchString(entry.Name()) {
			data, err := os.ReadFile(filepath.Join(dir, entry.Name()))
			if err != nil {
				return err
			}
			text.Write(data)
		}
	}
	if text.Len() == before { // as with a distribution's Go
		text.WriteString("The copy that was used has no licence file; see its source.\n")
	}
	return nil
}
