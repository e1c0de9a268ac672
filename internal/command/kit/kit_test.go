package kit

import (
	"net/netip"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/judge/check"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

var languages = []binding.Language{binding.CPP, binding.Ada, binding.C}

func TestAKitIsAWholeValidProject(t *testing.T) {
	address := netip.MustParseAddrPort("239.9.9.9:50009")
	for _, language := range languages {
		t.Run(string(language), func(t *testing.T) {
			g, dir := gomega.NewWithT(t), t.TempDir()
			_, err := Write(dir, Options{Language: language, Without: []string{"logs"}, Addresses: map[string]netip.AddrPort{probes.Third: address}})
			g.Expect(err).NotTo(gomega.HaveOccurred())

			target, err := targetfile.Load(filepath.Join(dir, TargetFile))
			g.Expect(err).NotTo(gomega.HaveOccurred())
			g.Expect(target.Lacks).To(gomega.ConsistOf("logs"))
			project, _, err := check.Project(target.Project, model.Options{})
			g.Expect(err).NotTo(gomega.HaveOccurred())
			g.Expect(project.ForELI(target.Platform)).NotTo(gomega.BeNil())
			g.Expect(project.Component("diary")).To(gomega.BeNil())
			g.Expect(project.Platform(probes.Third).Binding.Address).To(gomega.Equal(address))
			for _, unit := range source.Units(project) {
				g.Expect(unit.Module.Language).To(gomega.Equal(language.Name()))
				g.Expect(os.ReadDir(filepath.Join(dir, unit.Folder(), "src"))).NotTo(gomega.BeEmpty())
				g.Expect(filepath.Join(dir, unit.Folder(), "inc-gen")).NotTo(gomega.BeAnExistingFile())
			}

			published, err := check.Paths([]string{dir}, check.Options{Schemas: sharedtest.Path(t, "schemas")})
			g.Expect(err).NotTo(gomega.HaveOccurred())
			g.Expect(published.Failed()).To(gomega.BeFalse(), "%v", published.Diagnostics)
		})
	}
}

func TestTheTargetFilesCommentedKeysAreValid(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(Write(dir, Options{Language: binding.C})).NotTo(gomega.BeNil())
	path := filepath.Join(dir, TargetFile)
	text, err := os.ReadFile(path)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(os.WriteFile(path, regexp.MustCompile(`(?m)^# ( *\w+:)`).ReplaceAll(text, []byte("$1")), 0o600)).To(gomega.Succeed())
	target, err := targetfile.Load(path)
	g.Expect(err).NotTo(gomega.HaveOccurred())
	g.Expect(target.Lacks).To(gomega.BeEmpty())
	g.Expect(target.Start.IsZero()).To(gomega.BeFalse())
	g.Expect(target.Allowances.PeerTimeout).NotTo(gomega.BeZero())
}

func TestARefusedKitWritesNothing(t *testing.T) {
	var all []string
	for _, f := range probes.Features() {
		all = append(all, f.Name)
	}
	at := func(name, address string) map[string]netip.AddrPort {
		return map[string]netip.AddrPort{name: netip.MustParseAddrPort(address)}
	}
	for cause, o := range map[string]Options{
		"cpp, ada or c":   {Language: "go"},
		"unknown feature": {Language: binding.C, Without: []string{"log"}},
		"every feature":   {Language: binding.C, Without: all},
		"Target":          {Language: binding.C, Without: all[1:], Addresses: at("target", "239.1.1.1:5")},
		"Bench receives":  {Language: binding.C, Without: all[1:], Addresses: at("Bench", "239.0.0.1:61411")},
	} {
		g, dir := gomega.NewWithT(t), filepath.Join(t.TempDir(), "kit")
		g.Expect(Write(dir, o)).Error().To(gomega.MatchError(gomega.ContainSubstring(cause)))
		g.Expect(dir).NotTo(gomega.BeAnExistingFile())
	}
}

func TestAFolderInUseIsLeftAsItIs(t *testing.T) {
	g, dir := gomega.NewWithT(t), t.TempDir()
	g.Expect(os.WriteFile(filepath.Join(dir, Guide), []byte("mine"), 0o600)).To(gomega.Succeed())
	g.Expect(Write(dir, Options{Language: binding.C})).Error().To(gomega.MatchError(gomega.ContainSubstring("not empty")))
	g.Expect(Put(dir, []binding.File{{Path: "a/b/c"}, {Path: Guide}})).NotTo(gomega.Succeed())
	g.Expect(os.ReadDir(dir)).To(gomega.HaveLen(1))
	g.Expect(os.ReadFile(filepath.Join(dir, Guide))).To(gomega.BeEquivalentTo("mine"))
}

func TestBadAddressesAreRefused(t *testing.T) {
	for _, texts := range [][]string{
		{"Target"}, {"Target=239.0.0.1"}, {"Target=239.0.0.1:0"}, {"Target=[::1]:5"}, {"Target=0.0.0.0:5"},
		{"Target=239.0.0.1:5", "Target=239.0.0.2:5"},
	} {
		gomega.NewWithT(t).Expect(ParseAddresses(texts)).Error().To(gomega.MatchError(gomega.HavePrefix("--address")), "%v", texts)
	}
}
