//go:build linux && cgo

package main

import (
	"archive/zip"
	"bytes"
	"debug/buildinfo"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/internal/results"
)

const repository = "../../.."

// machine is a folder that every user may read, in which packages are built and unpacked.
type machine struct {
	*WithT
	dir string
}

func newMachine(t *testing.T) machine {
	for _, tool := range []string{"dpkg-deb", "dpkg-shlibdeps", "git"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skip(err)
		}
	}
	m := machine{WithT: NewWithT(t)}
	var err error
	m.dir, err = os.MkdirTemp("", "ecoaconf-test-")
	m.Expect(err).NotTo(HaveOccurred())
	t.Cleanup(func() { _ = os.RemoveAll(m.dir) })
	m.Expect(os.Chmod(m.dir, 0o755)).To(Succeed())
	return m
}

func (m machine) folder(mode fs.FileMode) string {
	dir, err := os.MkdirTemp(m.dir, "")
	m.Expect(err).NotTo(HaveOccurred())
	m.Expect(os.Chmod(dir, mode)).To(Succeed())
	return dir
}

func (m machine) do(dir string, words ...string) string {
	said, err := output(dir, exec.Command(words[0], words[1:]...))
	m.ExpectWithOffset(1, err).NotTo(HaveOccurred())
	return said
}

func (m machine) one(dir, pattern string) string {
	paths, _ := filepath.Glob(filepath.Join(dir, pattern))
	m.ExpectWithOffset(1, paths).To(HaveLen(1), pattern)
	return paths[0]
}

// unpack gives the root of a Debian package, or the one folder of an archive.
func (m machine) unpack(path string) string {
	dir := m.folder(0o755)
	switch filepath.Ext(path) {
	case ".deb":
		m.do(dir, "dpkg-deb", "--extract", path, ".")
		return dir
	case ".zip":
		archive, err := zip.OpenReader(path)
		m.Expect(err).NotTo(HaveOccurred())
		defer archive.Close()
		m.Expect(os.CopyFS(dir, archive)).To(Succeed())
	default:
		m.do(dir, "sh", "-c", `umask 022 && tar -xzf "$0"`, path)
	}
	return m.one(dir, "*")
}

// tryAsUser does what a new user does first: in an empty folder, not as root, and with nothing on PATH.
// It gives the results of the run, and all that check said.
func (m machine) tryAsUser(program string, env []string, runFlags ...string) (*results.Document, string) {
	dir := m.folder(0o777)
	ecoaconf := func(args ...string) string {
		cmd := exec.Command(program, args...)
		cmd.Env = append([]string{"PATH=/nonexistent"}, env...)
		if os.Geteuid() == 0 {
			const nobody = 65534
			cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		}
		said, err := output(dir, cmd)
		m.Expect(err).NotTo(HaveOccurred())
		return said
	}
	ecoaconf(append([]string{"run", "--out", "results.json"}, runFlags...)...)
	doc, err := results.Read(filepath.Join(dir, "results.json"))
	m.Expect(err).NotTo(HaveOccurred())
	m.Expect(doc.Counts().Pass).To(BeNumerically(">", 0))
	m.Expect(ecoaconf("--version")).To(HavePrefix("ecoaconf " + doc.Run.Suite + "\n"))
	ecoaconf("kit", "probes", "--lang", "cpp")
	checked := ecoaconf("check", "probes")
	m.Expect(checked).To(MatchRegexp(`(?m)^0 errors, \d+ warnings? in \d\d+ files$`))
	return doc, checked
}

func (m machine) holdsTheManual(dir string) {
	for _, name := range []string{"README.md", "CONFORMANCE.md", "docs/install.md", "docs/report.png"} {
		m.Expect(filepath.Join(dir, name)).To(BeARegularFile())
	}
}

func TestThePackageWorksForAnyUser(t *testing.T) {
	m := newMachine(t)
	// A release's -trimpath would compile everything again, so that is left to TestSoakRelease.
	native := program{host, filepath.Join(m.dir, "built")}
	m.do(repository, "go", "build", "-ldflags", "-s -w -X ecoaconf/internal/host/version.stamped=1.2.3-rc.1", "-o", native.path, "./cmd/ecoaconf")
	t.Setenv("DEBFULLNAME", "")
	t.Setenv("DEBEMAIL", "")
	umask := syscall.Umask(0o077)
	packages, err := pack(repository, []program{native})
	syscall.Umask(umask)
	m.Expect(err).NotTo(HaveOccurred())
	out := m.folder(0o755)
	m.Expect(publish(out, packages)).To(Succeed())
	m.Expect(strings.Count(m.do(out, "sha256sum", "--strict", "--check", sumsFile), ": OK\n")).To(Equal(2))

	deb := m.one(out, "ecoaconf_1.2.3~rc.1_*.deb")
	m.Expect(m.do(out, "dpkg-deb", "--field", deb, "Depends")).To(MatchRegexp(`^libc6 \(>= .*, libxml2\S* \(>= `))
	m.Expect(m.do(out, "dpkg-deb", "--field", deb, "Maintainer")).To(Equal("The ecoaconf project\n"))
	for line := range strings.Lines(m.do(out, "dpkg-deb", "--contents", deb)) {
		m.Expect(line).To(MatchRegexp(`^([d-]rwxr-xr-x|-rw-r--r--) root/root `))
	}
	root := m.unpack(deb)
	m.holdsTheManual(filepath.Join(root, "usr/share/doc/ecoaconf"))
	for name, want := range map[string]string{
		"bash-completion/completions/ecoaconf":    "-F __start_ecoaconf ecoaconf",
		"zsh/vendor-completions/_ecoaconf":        "#compdef ecoaconf",
		"fish/vendor_completions.d/ecoaconf.fish": "complete -c ecoaconf",
		"doc/ecoaconf/copyright":                  "Apache License",
	} {
		m.Expect(os.ReadFile(filepath.Join(root, "usr/share", name))).To(ContainSubstring(want))
	}
	doc, checked := m.tryAsUser(filepath.Join(root, "usr/bin/ecoaconf"), nil, "--only", "P3-7.2,P6-6.1.1")
	m.Expect(doc.Run.Suite).To(Equal("1.2.3-rc.1"))
	m.Expect(checked).NotTo(ContainSubstring("left out"))

	folder := m.unpack(m.one(out, "ecoaconf_1.2.3-rc.1_linux_*.tar.gz"))
	m.holdsTheManual(folder)
	m.Expect(m.do(folder, "./ecoaconf", "completion", "bash")).To(Equal(m.do(folder, "cat", "completions/ecoaconf.bash")))
}

// TestSoakRelease builds the last commit for every target, which takes minutes.
func TestSoakRelease(t *testing.T) {
	if os.Getenv("ECOACONF_SOAK") == "" {
		t.Skip("set ECOACONF_SOAK=1 to build for every target")
	}
	m := newMachine(t)
	origin, err := filepath.Abs(repository)
	m.Expect(err).NotTo(HaveOccurred())
	clone, out, bin := m.folder(0o755), m.folder(0o755), m.folder(0o755)
	m.do(clone, "git", "clone", "--quiet", "--no-tags", "file://"+origin, ".")
	commit := m.do(clone, "git", "rev-parse", "HEAD")[:12]
	m.Expect(run(clone, out, "")).To(Succeed())
	m.do(clone, "env", "GOBIN="+bin, "go", "install", "-buildvcs=auto", "./cmd/ecoaconf")
	m.do(clone, "env", "CGO_ENABLED=0", "go", "build", "-trimpath", "-o", filepath.Join(bin, "nocgo"), "./cmd/ecoaconf")
	buildPaths := append(strings.Fields(m.do(clone, "go", "env", "GOROOT", "GOMODCACHE", "GOCACHE")), clone)
	m.Expect(os.RemoveAll(clone)).To(Succeed())

	m.Expect(strings.Count(m.do(out, "sha256sum", "--strict", "--check", sumsFile), ": OK\n")).To(Equal(len(targets()) + 1))
	for _, target := range targets() {
		folder := m.unpack(m.one(out, "*-"+commit+"_"+target.String()+".*"))
		m.holdsTheManual(folder)
		binary, err := os.ReadFile(m.one(folder, "ecoaconf*"))
		m.Expect(err).NotTo(HaveOccurred())
		for _, path := range buildPaths {
			m.Expect(bytes.Contains(binary, []byte(path))).To(BeFalse(), "%s holds %s", target, path)
		}
		info, err := buildinfo.Read(bytes.NewReader(binary))
		m.Expect(err).NotTo(HaveOccurred())
		m.Expect(info.Settings).To(ContainElements(debug.BuildSetting{Key: "GOOS", Value: target.os}, debug.BuildSetting{Key: "GOARCH", Value: target.arch},
			debug.BuildSetting{Key: "CGO_ENABLED", Value: map[bool]string{false: "0", true: "1"}[target == host]}))
	}

	packaged, checked := m.tryAsUser(filepath.Join(m.unpack(m.one(out, "*.deb")), "usr/bin/ecoaconf"), []string{"HOME=" + m.folder(0o555)})
	m.Expect(packaged.Run.Suite).To(HaveSuffix(commit))
	m.Expect(checked).NotTo(ContainSubstring("left out"))
	installed, _ := m.tryAsUser(filepath.Join(bin, "ecoaconf"), []string{"HOME=/nonexistent"})
	m.Expect(installed.Run.Suite).To(Equal(packaged.Run.Suite))
	m.Expect(installed.Counts()).To(Equal(packaged.Counts()))
	bare, checked := m.tryAsUser(filepath.Join(bin, "nocgo"), nil)
	m.Expect(checked).To(ContainSubstring("schema validation was left out"))
	m.Expect(m.do(bin, "./nocgo", "--version")).To(ContainSubstring("schema validation: none"))
	m.Expect(m.do(bin, "sh", "-c", "./nocgo kit probes --lang c && ./nocgo generate --project probes --lang c --out sources 2>&1")).
		To(ContainSubstring("not validated against the schemas"))
	// The rules alone decide the project requirements.
	m.Expect(bare.Counts()).To(Equal(packaged.Counts()))
}

func TestDebianOrdersTheVersionsAsGoDoes(t *testing.T) {
	m := newMachine(t)
	rising := []string{"0.1.0-0.20260101120000-ffffffffffff", "0.1.0-0.20260102120000-0123456789ab", "0.1.0-rc.1", "0.1.0", "0.1.1-0.20260103120000-0123456789ab", "0.1.1"}
	for i, later := range rising[1:] {
		m.do("", "dpkg", "--compare-versions", debianVersion(rising[i]), "lt", debianVersion(later))
	}
}

func TestABadVersionIsRefusedBeforeAnyBuild(t *testing.T) {
	for _, version := range []string{"latest", "1.2", "1.2.3 rc", "1.2.3/a", "1.2.3-"} {
		NewWithT(t).Expect(run(t.TempDir(), t.TempDir(), version)).To(MatchError(ContainSubstring("such as 1.2.3")), version)
	}
}

func TestPublishReplacesOnlyTheEarlierRelease(t *testing.T) {
	g, out := NewWithT(t), t.TempDir()
	g.Expect(publish(out, []file{{name: "ecoaconf_1.zip"}})).To(Succeed())
	g.Expect(os.WriteFile(filepath.Join(out, "ecoaconf_notes.txt"), nil, 0o600)).To(Succeed())
	g.Expect(publish(out, []file{{name: "ecoaconf_2.zip"}})).To(Succeed())
	g.Expect(fs.Glob(os.DirFS(out), "*")).To(ConsistOf(sumsFile, "ecoaconf_2.zip", "ecoaconf_notes.txt"))
}

func TestTheWindowsArchiveIsAZipWithAnExe(t *testing.T) {
	g := NewWithT(t)
	r := release{version: "1.2.3", time: time.Unix(1e9, 0)}
	archive, err := r.archive(target{"windows", "amd64"}, []byte("MZ"), nil)
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(archive.name).To(Equal("ecoaconf_1.2.3_windows_amd64.zip"))
	members, err := zip.NewReader(bytes.NewReader(archive.data), int64(len(archive.data)))
	g.Expect(err).NotTo(HaveOccurred())
	g.Expect(fs.ReadFile(members, "ecoaconf_1.2.3_windows_amd64/ecoaconf.exe")).To(BeEquivalentTo("MZ"))
}
