package inprocess

import (
	"io"
	"maps"
	"sync"
	"sync/atomic"
	"time"

	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// instance is one life of the platform, from power-up to a restart.
type instance struct {
	net       *Net
	platform  *reference.Platform
	endpoint  *udp.Endpoint
	off       atomic.Bool
	rebooting bool

	datagramIn, messageIn stage

	mu      sync.Mutex
	pending []func() // traffic on its way, which settle moves on
}

func (t *Target) start() (*instance, error) {
	project, err := t.unchanged, error(nil)
	if project == nil {
		if project, err = t.options.Project(); err != nil {
			return nil, err
		}
	}
	var w Wrapping
	if t.options.Wrap != nil {
		w = t.options.Wrap()
	}
	i := &instance{}
	clock := poweredClock{t.clock, &i.off}
	i.datagramIn = i.through(w.DatagramIn, i.reassemble)
	i.messageIn = i.through(w.MessageIn, i.deliver)
	datagramOut := i.through(w.DatagramOut, t.arrive)

	config := reference.Config{
		Project:     project,
		Platform:    t.options.Platform,
		Modules:     map[string]reference.Factory{},
		Transport:   transport(i.through(w.MessageOut, i.fragment)),
		Clock:       clock,
		LoadTime:    LoadTime,
		PeerTimeout: t.options.Allowances.PeerTimeout,
		SecurityLog: &t.log,
		ModuleLog:   func(m *model.Module) io.Writer { return t.moduleLog(m.Component.Name, m.Instance.Name) },
	}
	maps.Copy(config.Modules, probes.Modules(project))
	maps.Copy(config.Modules, t.options.Modules)
	// Most runs that restart at all restart often, and the others are spared the comparison.
	t.starts++
	compare := t.starts == 2
	var before uint64
	if compare && w.Config != nil {
		before = fingerprint(project)
	}
	if w.Config != nil {
		w.Config(&config)
	}
	if compare && (w.Config == nil || fingerprint(project) == before) {
		t.unchanged = project
	}
	i.net = &Net{Project: config.Project, Self: config.Platform, Clock: clock, instance: i}
	i.endpoint, err = udp.NewEndpoint(config.Project, config.Platform, func(to *model.Platform, datagram []byte) error {
		datagramOut(to.Name, datagram)
		return nil
	})
	if err != nil {
		return nil, err
	}
	if i.platform, err = reference.New(config); err != nil {
		return nil, err
	}
	i.platform.Start()
	i.settle()
	return i, nil
}

// stop leaves what the platform still sends in the queue, where it stays.
func (i *instance) stop() {
	i.off.Store(true)
	i.platform.Stop()
}

// settle moves traffic on, one step at a time, until there is none and every module is at rest.
func (i *instance) settle() {
	for {
		i.platform.Settle()
		i.mu.Lock()
		if len(i.pending) == 0 {
			i.mu.Unlock()
			return
		}
		step := i.pending[0]
		i.pending = i.pending[1:]
		i.mu.Unlock()
		step()
	}
}

// sender names the platform whose ID is in the UDP binding header, or gives "".
func (i *instance) sender(datagram []byte) string {
	header, _, _ := udp.DecodeHeader(datagram)
	for _, p := range i.net.Project.Platforms {
		if p.Binding != nil && p.Binding.PlatformID == header.Platform {
			return p.Name
		}
	}
	return ""
}

func (i *instance) reassemble(_ string, datagram []byte) {
	from, message, err := i.endpoint.Accept(datagram)
	if err != nil {
		i.platform.Discarded(err)
	}
	if message != nil {
		i.messageIn(from, message)
	}
}

func (i *instance) deliver(peer string, message []byte) { i.platform.Receive(peer, message) }

// fragment loses a message for a platform that the UDP binding does not name, as a network would.
func (i *instance) fragment(peer string, message []byte) { _ = i.endpoint.Send(peer, message) }

type transport stage

func (t transport) Send(platform string, message []byte) error {
	t(platform, message)
	return nil
}

// poweredClock is the virtual clock, with timers that do nothing once the power is off.
type poweredClock struct {
	reference.Clock
	off *atomic.Bool
}

func (c poweredClock) AfterFunc(d time.Duration, f func()) func() {
	return c.Clock.AfterFunc(d, func() {
		if !c.off.Load() {
			f()
		}
	})
}
