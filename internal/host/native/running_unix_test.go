//go:build unix

package native

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/onsi/gomega"
	"github.com/onsi/gomega/gbytes"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

const patience = 30 * time.Second

// The orders that testdata's C module takes.
const (
	tellPID = iota + 100
	writeWild
	recurse
	raiseFPE
	raiseILL
	exit
	abort
	tellPIDAndHang
	tellFromThread
	countWarm
	saveWarm
	overrunHeap
	callTooLarge
)

// sharedCache spares each test the runtime's compilation.
var sharedCache string

func TestMain(m *testing.M) {
	if sharedCache = os.Getenv("NATIVE_TEST_CACHE"); sharedCache == "" {
		var err error
		if sharedCache, err = os.MkdirTemp("", "native"); err != nil {
			panic(err)
		}
		defer func() { _ = os.RemoveAll(sharedCache) }()
	}
	m.Run()
}

// trio is a copy of the test project, in which only some modules have sources.
type trio struct {
	*gomega.WithT
	t       testing.TB
	root    string
	project *model.Project
}

func newTrio(t testing.TB, modules ...string) trio {
	p := trio{WithT: gomega.NewWithT(t), t: t, root: t.TempDir()}
	p.SetDefaultEventuallyTimeout(patience)
	p.Expect(os.CopyFS(p.root, os.DirFS("testdata/trio"))).To(gomega.Succeed())
	var err error
	p.project, err = model.Load(p.root, model.Options{})
	p.Expect(err).NotTo(gomega.HaveOccurred())
	for _, unit := range source.Units(p.project) {
		if !slices.Contains(modules, unit.Module.Name) {
			p.Expect(os.RemoveAll(filepath.Join(p.root, unit.Folder()))).To(gomega.Succeed())
			continue
		}
		if _, err := exec.LookPath(languageOf(unit).tool); err != nil && os.Getenv("CI") == "" {
			t.Skipf("no compiler: %v", err)
		}
		skeletons, _, err := generate(p.project, languageOf(unit), nil)
		p.Expect(err).NotTo(gomega.HaveOccurred())
		for _, f := range skeletons {
			if strings.HasPrefix(f.Path, unit.Folder()+"/inc/") {
				p.Expect(tree{f.Path: f.Content}.write(p.root)).To(gomega.Succeed())
			}
		}
	}
	return p
}

func (p trio) edit(file, from, to string) {
	file = filepath.Join(p.root, "4-ComponentImplementations/Trio_impl", file)
	text, err := os.ReadFile(file)
	p.Expect(string(text), err).To(gomega.ContainSubstring(from))
	p.Expect(os.WriteFile(file, []byte(strings.Replace(string(text), from, to, 1)), 0o600)).To(gomega.Succeed())
}

func (p trio) tryBuild(o Options) (*Program, error) {
	if o.Cache == "" {
		o.Cache = sharedCache
	}
	return Build(p.t.Context(), p.project, "Unit", o)
}

func (p trio) build(o Options) *Program {
	program, err := p.tryBuild(o)
	if err != nil {
		p.t.Fatal(err)
	}
	return program
}

// running is the project as it runs, with Go code for the supervisor and the Fault Handler.
type running struct {
	trio
	platform      *reference.Platform
	host          *Host
	log           *gbytes.Buffer
	results       chan uint64
	faults        chan reference.Fault
	boss, handler chan reference.Container // as each has started
}

func (p trio) start(program *Program, deadline time.Duration, output io.Writer) *running {
	r := &running{
		trio: p, host: NewHost(program, deadline, output), log: gbytes.NewBuffer(),
		results: make(chan uint64, 99), faults: make(chan reference.Fault, 99),
		boss: make(chan reference.Container, 9), handler: make(chan reference.Container, 9),
	}
	watching := func(started chan reference.Container) reference.Factory {
		return func(m *model.Module) reference.Module {
			return reference.ModuleFunc(func(c reference.Container, entry reference.Entry) {
				reference.StandIn(m).Handle(c, entry)
				switch e := entry.(type) {
				case reference.Event:
					r.results <- e.Inputs[0].Uint()
				case reference.Fault:
					r.faults <- e
				case reference.Lifecycle:
					if e == reference.Start {
						started <- c
					}
				}
			})
		}
	}
	modules := map[string]reference.Factory{"Boss": watching(r.boss), "Handler": watching(r.handler)}
	r.host.Install(modules)
	var err error
	r.platform, err = reference.New(reference.Config{Project: p.project, Platform: "Unit", Modules: modules, FaultLog: r.log})
	p.Expect(err).NotTo(gomega.HaveOccurred())
	p.t.Cleanup(r.stop)
	r.platform.Start()
	return r
}

func (r *running) stop() {
	r.platform.Stop()
	r.host.Close()
}

func next[T any](r *running, from chan T) (value T) {
	r.t.Helper()
	r.Eventually(from).Should(gomega.Receive(&value), func() string { return string(r.log.Contents()) })
	return value
}

func (r *running) feed(n uint64) {
	r.Expect(r.platform.External("trio", "feed", model.Uint(n))).To(gomega.Succeed())
}

func (r *running) ask(n uint64) uint64 {
	r.t.Helper()
	r.feed(n)
	return next(r, r.results)
}

func (r *running) asset(label string) model.Asset {
	all := r.project.Assets()
	return all[slices.IndexFunc(all, func(a model.Asset) bool { return a.Label == label })]
}

func (r *running) expectFault(kind reference.ErrorType, label string) {
	r.t.Helper()
	f, asset := next(r, r.faults), r.asset(label)
	r.Expect(f.Type).To(gomega.Equal(kind), string(r.log.Contents()))
	r.Expect([]uint32{f.AssetID, uint32(f.AssetType)}).To(gomega.Equal([]uint32{asset.ID, uint32(asset.Type)}))
}

func (r *running) recover(handler reference.Container, action reference.Recovery, label string) {
	asset := r.asset(label)
	r.Expect(handler.RecoveryAction(action, asset.ID, asset.Type)).To(gomega.Equal(reference.OK))
}
