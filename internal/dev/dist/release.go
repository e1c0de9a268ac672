package main

import (
	"debug/buildinfo"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"time"
)

// file is a package, or a member of one. Its name has forward slashes.
type file struct {
	name       string
	data       []byte
	executable bool
}

func (f file) mode() fs.FileMode {
	if f.executable {
		return 0o755
	}
	return 0o644
}

func under(folder string, files []file) []file {
	files = slices.Clone(files)
	for i := range files {
		files[i].name = path.Join(folder, files[i].name)
	}
	return files
}

// shells says where each shell's completion goes in an archive, and on Debian.
var shells = []struct{ name, archive, debian string }{
	{"bash", "ecoaconf.bash", "usr/share/bash-completion/completions/ecoaconf"},
	{"zsh", "_ecoaconf", "usr/share/zsh/vendor-completions/_ecoaconf"},
	{"fish", "ecoaconf.fish", "usr/share/fish/vendor_completions.d/ecoaconf.fish"},
	{"powershell", "ecoaconf.ps1", ""},
}

// release is what all the packages share.
type release struct {
	version     string
	time        time.Time // of every member: the commit's, so that one commit gives the same bytes again
	manual      []file
	completions map[string][]byte // by shell
}

// pack gives an archive for each program, and the Debian package of the first, which is the host's.
func pack(source string, programs []program) ([]file, error) {
	r, err := describe(source, programs[0])
	if err != nil {
		return nil, err
	}
	var packages []file
	for _, p := range programs {
		binary, err := os.ReadFile(p.path)
		if err != nil {
			return nil, err
		}
		licences, err := notices(source, p)
		if err != nil {
			return nil, err
		}
		archive, err := r.archive(p.target, binary, licences)
		if err != nil {
			return nil, err
		}
		packages = append(packages, archive)
		if p.target == host {
			deb, err := r.debian(binary, licences)
			if err != nil {
				return nil, err
			}
			packages = append(packages, deb)
		}
	}
	return packages, nil
}

// describe asks the program itself, so that a package cannot disagree with what it holds.
func describe(source string, native program) (*release, error) {
	r := &release{time: time.Now().Truncate(time.Second), completions: map[string][]byte{}}
	said, err := output("", exec.Command(native.path, "--version"))
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Sscanf(said, "ecoaconf %s", &r.version); err != nil {
		return nil, fmt.Errorf("no version in %q: %w", said, err)
	}
	info, err := buildinfo.ReadFile(native.path)
	if err != nil {
		return nil, err
	}
	for _, s := range info.Settings {
		if committed, err := time.Parse(time.RFC3339, s.Value); s.Key == "vcs.time" && err == nil {
			r.time = committed
		}
	}
	for _, shell := range shells {
		script, err := output("", exec.Command(native.path, "completion", shell.name))
		if err != nil {
			return nil, err
		}
		r.completions[shell.name] = []byte(script)
	}
	r.manual, err = readManual(os.DirFS(source))
	return r, err
}

// readManual keeps the repository's layout, so that the links between pages hold.
func readManual(source fs.FS) (files []file, err error) {
	for _, root := range []string{"README.md", "CONFORMANCE.md", "docs"} {
		err := fs.WalkDir(source, root, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.HasPrefix(entry.Name(), ".") {
				return err
			}
			data, err := fs.ReadFile(source, name)
			files = append(files, file{name: name, data: data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
