package specs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	. "github.com/onsi/gomega"

	"ecoaconf/specs"
	"ecoaconf/specs/results"
)

// standIn puts the platform of example_test.go in the place of the page's, which is on a network.
const standIn = `
var _ = func() bool {
	newTarget = func() (target.Target, error) {
		project, err := probes.Load(probes.Options{})
		return &goPlatform{project: project, sent: make(chan target.Datagram, 1<<16)}, err
	}
	return true
}()`

// moduleOfThePage writes the files of docs/library.md, with what "go mod tidy" would add.
func moduleOfThePage(t *testing.T) string {
	g, dir := NewWithT(t), t.TempDir()
	root, err := filepath.Abs("..")
	g.Expect(err).NotTo(HaveOccurred())
	read := func(name string) string {
		data, err := os.ReadFile(filepath.Join(root, name))
		g.Expect(err).NotTo(HaveOccurred())
		return string(data)
	}
	page := read("docs/library.md")
	example, _, _ := strings.Cut(read("specs/example_test.go"), "// Output:")
	files := map[string]string{
		"go.sum": read("go.sum"),
		"go.mod": strings.Replace(regexp.MustCompile("(?s)```gomod\n(.*?)```").FindStringSubmatch(page)[1], "../ecoaconf", `"`+root+`"`, 1) +
			strings.Join(regexp.MustCompile(`(?s)require \(.*?\)\n`).FindAllString(read("go.mod"), -1), ""),
		// Variables are set in the order of their files' names, and this one must come before the suite's.
		"a_test.go": strings.Replace(example, "package specs_test", "package acme", 1) + "}" + standIn,
	}
	for _, block := range regexp.MustCompile("(?s)```go\n// (\\S+)\n(.*?)```").FindAllStringSubmatch(page, -1) {
		files[block[1]] = block[2]
	}
	for name, text := range files {
		g.Expect(os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o755)).To(Succeed())
		g.Expect(os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644)).To(Succeed())
	}
	return dir
}

func TestTheLibraryPageWorksFromAnotherModule(t *testing.T) {
	g, dir := NewWithT(t), moduleOfThePage(t)
	run := func(name string, args ...string) string {
		command := exec.CommandContext(t.Context(), name, args...)
		command.Dir, command.Env = dir, append(os.Environ(), "GOPROXY=off", "GOWORK=off")
		output, err := command.CombinedOutput()
		g.Expect(err).NotTo(HaveOccurred(), "%s", output)
		return string(output)
	}
	// The plain test comes first, and must leave the Ginkgo suite whole.
	g.Expect(run("go", "test", "-vet=off", "-v", ".", "-ginkgo.v", "-ginkgo.no-color")).To(MatchRegexp(
		`(?s)--- PASS: TestEventQueues.*is a spec of your own.*--- PASS: TestAcme`))

	run("go", "build", "-o", "summarise", "./summary")
	marks := map[results.Format]string{
		results.Table: "Acme Platform 1.0", results.Markdown: "\n| ", results.JSON: `"vendor": "Acme"`, results.JUnit: "<testsuites", results.HTML: "<html",
	}
	for _, format := range results.Formats() {
		g.Expect(marks).To(HaveKey(format))
		g.Expect(run("./summarise", string(format), "results.json", "results.json")).To(And(
			HavePrefix("P6-6.1.1-01 passes\nP6-6.3-04 passes\n"), ContainSubstring(marks[format])))
	}
}

func TestASignalStillEndsTheProcessAfterARun(t *testing.T) {
	g := NewWithT(t)
	if os.Getenv(variation) == "signal" {
		platform, err := onReference.Target()
		g.Expect(err).NotTo(HaveOccurred())
		specs.Test(t, platform, specs.Options{Only: []string{markRequirement}})
		self, err := os.FindProcess(os.Getpid())
		g.Expect(err).NotTo(HaveOccurred())
		g.Expect(self.Signal(syscall.SIGTERM)).To(Succeed())
		time.Sleep(time.Minute)
		return
	}
	command := exec.CommandContext(t.Context(), os.Args[0], "-test.run", t.Name())
	command.Env = append(os.Environ(), variation+"=signal")
	g.Expect(command.Run()).To(MatchError("signal: terminated"))
}
