// Package inprocess is the API form of a target: the reference platform in this process, on a
// virtual clock and an in-memory network.
package inprocess

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"ecoaconf/internal/host/virtualtime"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	"ecoaconf/specs/target"
)

// LoadTime is how long the platform stays DOWN whenever it loads a deployment.
const LoadTime = 300 * time.Millisecond

var epoch = time.Date(2025, time.January, 1, 12, 0, 0, 0, time.UTC)

// Options says which platform to run.
type Options struct {
	Name string
	// Project loads the model afresh, so that the suite and the platform never share one.
	Project  func() (*model.Project, error)
	Platform string
	// Modules holds code besides that of the probes, which a project that has them gets anyway.
	Modules    map[string]reference.Factory
	Allowances target.Allowances
	Lacks      []string
	// Wrap, if given, is called at every start and restart.
	Wrap func() Wrapping
}

// Target implements target.Target.
type Target struct {
	options Options
	project *model.Project // the suite's
	// unchanged is the platform's, unless the wrapping changes it. Loading it at each restart would be half a run's work.
	unchanged *model.Project
	starts    int
	clock     *virtualtime.Clock
	log       memoryLog
	modules   sync.Map // a *memoryLog by "component/module"
	running   *instance
	inbox     []target.Datagram
}

// New makes a target whose platform starts when it is opened.
func New(o Options) (*Target, error) {
	project, err := o.Project()
	if err != nil {
		return nil, err
	}
	if project.Platform(o.Platform) == nil {
		return nil, fmt.Errorf("project %s has no platform %q", project.Name, o.Platform)
	}
	return &Target{options: o, project: project, clock: virtualtime.New(epoch)}, nil
}

// Describe offers and permits everything.
func (t *Target) Describe() target.Description {
	return target.Description{
		Name:        t.options.Name,
		Where:       "this process",
		Project:     t.project,
		Platform:    t.options.Platform,
		CanRestart:  true,
		SecurityLog: t.log.read,
		ModuleLog:   func(component, module string) (string, error) { return t.moduleLog(component, module).read() },
		Lacks:       t.options.Lacks,
		Invoke:      []string{"all"},
		Disruptive:  true,
		Allowances:  t.options.Allowances,
	}
}

// Open starts the platform.
func (t *Target) Open(ctx context.Context) error { return t.Restart(ctx) }

// Restart cuts the platform's power, so that its farewell is not delivered, and starts a new one.
func (t *Target) Restart(context.Context) error {
	t.stop()
	running, err := t.start()
	t.running = running
	return err
}

// Close stops the platform.
func (t *Target) Close() error {
	t.stop()
	return nil
}

func (t *Target) stop() {
	if t.running != nil {
		t.running.stop()
	}
	t.running, t.inbox = nil, nil
}

// Now reads the virtual clock.
func (t *Target) Now() time.Time { return t.clock.Now() }

// Send delivers a datagram, and returns when the platform has done all that it can do at this instant.
func (t *Target) Send(datagram []byte) error {
	if t.running == nil {
		return errors.New("the platform is not running")
	}
	if len(datagram) < udp.HeaderSize {
		t.running.reassemble("", datagram) // a filter may count on a UDP binding header
	} else {
		t.running.datagramIn(t.running.sender(datagram), datagram)
	}
	t.running.settle()
	if !t.running.rebooting {
		return nil
	}
	sent := t.inbox
	err := t.Restart(context.Background())
	t.inbox = append(sent, t.inbox...)
	return err
}

// Receive gives a waiting datagram, or moves the clock on until there is one or the deadline has come.
func (t *Target) Receive(ctx context.Context, deadline time.Time) (target.Datagram, bool) {
	for ctx.Err() == nil {
		if t.running != nil {
			t.running.settle()
		}
		if len(t.inbox) > 0 {
			first := t.inbox[0]
			t.inbox = t.inbox[1:]
			return first, true
		}
		if !t.clock.Step(deadline) {
			break
		}
	}
	return target.Datagram{}, false
}

// arrive queues a datagram for the suite, which listens as every platform but the target.
func (t *Target) arrive(peer string, data []byte) {
	if peer != t.options.Platform && t.project.Platform(peer) != nil {
		t.inbox = append(t.inbox, target.Datagram{To: peer, Data: data, At: t.clock.Now()})
	}
}

func (t *Target) moduleLog(component, module string) *memoryLog {
	log, _ := t.modules.LoadOrStore(component+"/"+module, &memoryLog{})
	return log.(*memoryLog)
}

// memoryLog lasts across restarts, as a file would.
type memoryLog struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *memoryLog) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

func (l *memoryLog) read() (string, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String(), nil
}
