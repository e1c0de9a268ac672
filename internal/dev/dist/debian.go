package main

import (
	"cmp"
	"crypto/md5"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const control = `Package: ecoaconf
Version: %s
Architecture: %s
Maintainer: %s
Installed-Size: %d
Depends: %s
Suggests: bash-completion, g++, gcc, gnat
Section: devel
Priority: optional
Description: conformance suite and reference platform for ECOA
 Judges a platform for ECOA, the avionics component architecture, over
 ELI/UDP, and gives a verdict for each requirement. It also checks a project's
 XML, judges generated sources and recorded traffic, and runs a project on its
 own reference platform.
 .
 The suggested compilers are needed only for sources in C, C++ or Ada.
`

// debian builds the host's package.
func (r *release) debian(binary, licences []byte) (file, error) {
	work, err := os.MkdirTemp("", "ecoaconf-deb-")
	if err != nil {
		return file{}, err
	}
	defer func() { _ = os.RemoveAll(work) }()
	root := filepath.Join(work, "debian", "ecoaconf")

	members := append([]file{{"usr/bin/ecoaconf", binary, true}, {name: "usr/share/doc/ecoaconf/copyright", data: licences}},
		under("usr/share/doc/ecoaconf", r.manual)...)
	for _, shell := range shells {
		if shell.debian != "" {
			members = append(members, file{name: shell.debian, data: r.completions[shell.name]})
		}
	}
	var sums []byte // for dpkg --verify
	kibibytes := 0
	for _, f := range members {
		sums = fmt.Appendf(sums, "%x  %s\n", md5.Sum(f.data), f.name)
		kibibytes += (len(f.data) + 1023) / 1024
	}
	if err := stage(root, append(members, file{name: "DEBIAN/md5sums", data: sums})); err != nil {
		return file{}, err
	}
	depends, err := libraries(work, filepath.Join(root, "usr", "bin", "ecoaconf"))
	if err != nil {
		return file{}, err
	}
	arch, err := output(work, exec.Command("dpkg", "--print-architecture"))
	if err != nil {
		return file{}, err
	}
	version, arch := debianVersion(r.version), strings.TrimSpace(arch)
	fields := fmt.Appendf(nil, control, version, arch, maintainer(), kibibytes, depends)
	if err := stage(root, []file{{name: "DEBIAN/control", data: fields}}); err != nil {
		return file{}, err
	}

	deb := file{name: fmt.Sprintf("ecoaconf_%s_%s.deb", version, arch)}
	// Every dpkg reads gzip, which is also the quickest to write.
	cmd := exec.Command("dpkg-deb", "--root-owner-group", "-Zgzip", "-z6", "--build", root, deb.name)
	cmd.Env = append(os.Environ(), fmt.Sprintf("SOURCE_DATE_EPOCH=%d", r.time.Unix()))
	if _, err := output(work, cmd); err != nil {
		return file{}, err
	}
	deb.data, err = os.ReadFile(filepath.Join(work, deb.name))
	return deb, err
}

// debianVersion sorts a pre-release before its release, and leaves no hyphen to be read as a revision.
func debianVersion(version string) string {
	return strings.ReplaceAll(strings.Replace(version, "-", "~", 1), "-", ".")
}

// maintainer is whoever builds the package, named as for Debian's own tools.
func maintainer() string {
	name := cmp.Or(os.Getenv("DEBFULLNAME"), "The ecoaconf project")
	if address := os.Getenv("DEBEMAIL"); address != "" {
		return name + " <" + address + ">"
	}
	return name
}

// libraries gives the packages, with their least versions, that hold the symbols which the program uses.
func libraries(work, program string) (string, error) {
	// dpkg-shlibdeps works only in a source package.
	if err := os.WriteFile(filepath.Join(work, "debian", "control"), []byte("Source: ecoaconf\n"), 0o600); err != nil {
		return "", err
	}
	said, err := output(work, exec.Command("dpkg-shlibdeps", "-O", program))
	if err != nil {
		return "", err
	}
	depends, found := strings.CutPrefix(strings.TrimSpace(said), "shlibs:Depends=")
	if !found {
		return "", fmt.Errorf("dpkg-shlibdeps names no library: %q", said)
	}
	return depends, nil
}

// stage writes files with the modes that they are installed with, whatever the umask.
func stage(root string, files []file) error {
	modes := map[string]fs.FileMode{}
	for _, f := range files {
		path := filepath.Join(root, filepath.FromSlash(f.name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, f.data, f.mode()); err != nil {
			return err
		}
		modes[path] = f.mode()
	}
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			return os.Chmod(path, 0o755)
		}
		if mode, written := modes[path]; written {
			return os.Chmod(path, mode)
		}
		return err
	})
}
