package scenario

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"ecoaconf/probes/protocol"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/oracle"
	"ecoaconf/specs/internal/probing"
)

// pace says how long an effect that nothing shows is given before the next step.
type pace uint8

const (
	brisk  pace = iota // a fence
	steady             // a rest, as in a written spec
	calm               // several rests, after every step: no breach stands at another pace
)

// ending is how a playing ended.
type ending struct {
	breach *oracle.Breach // nil if there was none
	// played holds the steps that made sense, and sent says each in words. rest holds those not reached.
	played, rest []oracle.Step
	sent         []string
	relied       []*oracle.Rule
}

// player carries out the oracle's orders, and shows it all that comes.
type player struct {
	t       *probing.Probes
	world   *oracle.World
	modules []*probing.Module
	names   []string
	mark    bench.Mark
}

func newPlayer(t *probing.Probes, stage oracle.Stage) *player {
	p := &player{t: t}
	for _, c := range stage.Components {
		if t.Project.Deployment.PlatformOf(c) == t.Platform {
			p.modules = append(p.modules, t.Component(c.Name).Modules()...)
		}
	}
	if stage.Handler != nil {
		p.modules = append(p.modules, t.FaultHandler())
	}
	t.SetUp(t.Rest)
	timing := oracle.Timing{Late: t.Offer.Allowances.Lateness, Margin: t.ServiceQuiet()}
	for _, m := range p.modules {
		m.Forget()
		p.names, timing.Early = append(p.names, oracle.Name(m.Model())), max(timing.Early, m.Lag()+time.Millisecond)
	}
	p.world, p.mark = oracle.New(stage, timing, t.Number), t.Mark()
	return p
}

func (p *player) play(steps []oracle.Step, at pace) (e ending) {
	t, w := p.t, p.world
	for i, s := range steps {
		w.Margin = t.ServiceQuiet()
		order := w.Begin(s, t.Now())
		if order == nil {
			continue
		}
		e.played, e.sent = append(e.played, s), append(e.sent, p.carryOut(order))
		p.await()
		if s.Verb == oracle.Hold && !w.Waits() {
			p.module(order.Module).AwaitBusy()
		}
		switch {
		case at == calm && slices.Contains([]oracle.Verb{oracle.Publish, oracle.Close, oracle.Offer, oracle.Turn, oracle.Recover, oracle.Raise}, s.Verb):
			p.rest(3) // these spread through the platform
		case at == calm:
			p.rest(1)
		case w.Unsettled(), at == steady && w.Unseen():
			p.rest(1)
		case w.Unseen():
			t.Fence()
			p.await()
		}
		if w.Unsettled() {
			p.rest(1)
		}
		if e.breach = w.Judge(); e.breach != nil {
			e.rest = steps[i+1:]
			break
		}
	}
	e.relied = w.Relied()
	return e
}

// await waits for all that is due.
func (p *player) await() {
	p.t.Wait(func() bool { p.look(); return !p.world.Waits() })
}

func (p *player) rest(times int) {
	p.t.Fence()
	p.pause(time.Duration(times)*p.world.Margin, false)
}

func (p *player) pause(d time.Duration, draining bool) {
	until := p.t.Now().Add(d)
	if !p.t.Until(d, func() bool { p.look(); return draining && p.world.TimeLeft() <= 0 }) {
		p.world.Rested(until)
	}
	p.await()
}

func (p *player) module(m *model.Module) *probing.Module {
	return p.modules[slices.Index(p.names, oracle.Name(m))]
}

// carryOut gives the stimulus in words.
func (p *player) carryOut(o *oracle.Order) string {
	t := p.t
	switch {
	case o.Script != nil:
		m := p.module(o.Module)
		m.Start(o.Script...)
	case o.Module != nil:
		m := p.module(o.Module)
		t.Stimulated(m.String() + ": released")
		m.ReleaseNow()
	case o.Service != nil:
		peer := t.Peer(o.Peer.Name)
		peer.SetAvailable(o.Service, o.Up)
		peer.Send(eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{{EUID: o.Service.EUID, Available: o.Up}}}.Message())
	case o.Peer != nil:
		t.Peer(o.Peer.Name).Announce(o.Up)
		defer p.rest(1) // for the start-up exchange
	case o.Pause > 0:
		t.Did(fmt.Sprintf("a wait of %v", o.Pause.Round(time.Millisecond)))
		defer p.pause(o.Pause, o.Draining)
	default:
		var texts []string
		for _, m := range o.Messages {
			p.send(m)
			texts = append(texts, t.LastStimulus())
		}
		return strings.Join(texts, "\n")
	}
	return t.LastStimulus()
}

func (p *player) send(m oracle.Message) {
	fields := m.Operation.Operation.Inputs
	if m.Reply {
		fields = m.Operation.Operation.Outputs
	}
	payload, err := eli.AppendPayload(nil, fields, protocol.Build(fields, []uint32{m.Value}))
	if err != nil {
		p.t.Inconclusive(fmt.Sprintf("cannot build %s: %v", m.Operation.Key, err))
	}
	message := bench.Service(m.Operation.EUID, payload)
	message.Sequence = m.Sequence
	p.t.Peer(m.From.Name).Send(message)
}

// look shows the oracle what has come.
func (p *player) look() {
	for i, m := range p.modules {
		for _, e := range m.Unread() {
			if e.Kind != probing.Fault || len(probing.Journal{e}.Reports()) > 0 {
				p.world.See(oracle.Sight{Who: p.names[i], Kind: e.Kind, Name: e.Name, Status: e.Returned(), ID: e.ID, Values: e.Values, At: e.Came(), Shown: e})
			}
		}
	}
	for _, m := range p.t.Messages(p.mark) {
		p.read(m)
	}
	p.mark = p.t.Mark()
}

// read shows the oracle a message, as each component at its destination sees it.
func (p *player) read(m *bench.Seen) {
	see := func(c *model.Component, kind protocol.Kind, name string, values ...uint32) {
		if p.t.Project.Deployment.PlatformOf(c) == m.To.Platform {
			p.world.See(oracle.Sight{Who: c.Name, Kind: kind, Name: name, ID: m.Sequence, Values: values, At: m.At, Shown: m})
		}
	}
	if op := m.Operation; op != nil && m.Domain == eli.Service {
		values, provider := probing.Parameters(m), op.Wire.Service.Component
		switch op.Operation.Mechanism {
		case model.RequestResponse:
			see(provider, protocol.Request, op.Key, values...)
			see(op.Wire.Requirer, protocol.Response, op.Key, values...)
		case model.VersionedData:
			see(op.Wire.Requirer, protocol.Updated, op.Key, values...)
		case model.EventReceivedByProvider:
			see(provider, protocol.Event, op.Key, values...)
		case model.EventSentByProvider:
			see(op.Wire.Requirer, protocol.Event, op.Key, values...)
		}
		return
	}
	if m.Content.Type == eli.VersionedDataPull {
		p.world.Pulled(m.To.Platform)
	}
	for _, wire := range m.To.Requires {
		for _, state := range m.Content.Services {
			if state.EUID == wire.Service.EUID {
				see(wire.Requirer, protocol.AvailabilityChanged, wire.Service.Key(), protocol.Flag(state.Available))
			}
		}
		for _, op := range wire.Operations {
			if m.Content.Type == eli.ServiceNotAvailable && m.Content.EUID == op.EUID {
				see(wire.Requirer, oracle.Refusal, op.Key)
			}
		}
	}
}

// leave lets what is under way run out, and brings back what is shut down, so that the next spec finds its known state.
func (p *player) leave(restarts bool) {
	t := p.t
	if restarts || len(p.world.Down()) > 0 && t.Offer.CanRestart {
		t.RestartFirst()
		return
	}
	t.SetUp(func() {
		if o := p.world.Begin(oracle.Step{Verb: oracle.Drain}, t.Now()); o != nil {
			t.Pause(o.Pause)
		}
		for _, name := range p.world.Down() {
			t.Try(func() {
				t.FaultHandler().Start(probing.Recover(probing.ColdRestart, "CMP_"+name, probing.ComponentAsset))
				t.Rest()
			})
		}
	})
}
