package run

import (
	"cmp"
	"sync"

	"ecoaconf/internal/command/output"
	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/results"
	"ecoaconf/internal/text/atomicfile"
	"ecoaconf/reference/model"
)

// checkOutputs refuses an --out or a --capture that names what the run reads, or the other.
func (o Options) checkOutputs(f targetfile.File, project *model.Project) error {
	var in output.Inputs
	in.File("the target file", o.Target)
	in.Project(f.Project, f.IDs, f.UDPBinding)
	in.Tree("one of the sources", f.Sources)
	in.File("the platform's log", f.Log)
	in.File("the security log", f.SecurityLog)
	if f.LogStream != targetfile.Stdout {
		in.File("the log stream", f.LogStream)
	}
	if f.ModuleLog != "" {
		for m := range project.Deployment.Placements {
			in.File("a module's log", moduleLogPath(f.ModuleLog, m.Component.Name, m.Instance.Name))
		}
	}
	err := in.Refuse("--out", o.Out)
	in.File("the results: --capture and --out name the same file", o.Out)
	return cmp.Or(err, in.Refuse("--capture", o.Capture))
}

// saver writes the file of --out, each time that the results change.
type saver struct {
	path    string
	writing sync.Mutex
	once    sync.Once
	saved   chan struct{} // closed when there are results on disk, or there will be none
}

func newSaver(path string) *saver {
	s := &saver{path: path, saved: make(chan struct{})}
	if !s.rewritable() {
		s.done()
	}
	return s
}

// rewritable is false for a pipe or a device, which gets only the last results.
func (s *saver) rewritable() bool {
	_, replaceable := atomicfile.Resolve(s.path)
	return s.path != "" && replaceable
}

func (s *saver) save(doc *results.Document) error {
	if s.path == "" {
		return nil
	}
	defer s.done()
	if s.rewritable() {
		s.writing.Lock()
		defer s.writing.Unlock()
	}
	return output.Save(s.path, doc)
}

func (s *saver) done() { s.once.Do(func() { close(s.saved) }) }

// freeze waits for results to be on disk, and lets no further write begin.
func (s *saver) freeze() {
	<-s.saved
	s.writing.Lock()
}
