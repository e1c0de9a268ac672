package reference

import (
	"errors"
	"fmt"
	"sync"

	"ecoaconf/reference/model"
)

// phase is where a platform is in its life. It is DOWN in all but phaseUp (Part 6 6.1.2.1).
type phase uint8

const (
	phaseNew phase = iota
	phaseLoading
	phaseUp
	phaseStopped
)

// Platform runs one logical computing platform of a project. It is safe for concurrent use.
type Platform struct {
	config Config
	self   *model.Platform

	mu      sync.Mutex
	settled sync.Cond
	busy    int // containers that have work and are not waiting in a call
	phase   phase
	*assembly
	faultManagement

	alarm                 *alarm // runs the timers, unless Config has a Clock
	loading, heartbeat    *timer
	securityLog, faultLog limitedLog

	awaited      map[uint32]awaited // requests sent to other platforms, by sequence number
	lastSequence uint32
	lastHook     uint64
	payload, out []byte // reused for each message sent
	copier       copier

	domains map[*model.ProtectionDomain]*Domain // the lives that a Host has given out
	stored  platformState
}

// New makes a platform that does nothing until Start.
func New(config Config) (*Platform, error) {
	if config.Project == nil {
		return nil, errors.New("no project to run")
	}
	self := config.Project.Platform(config.Platform)
	switch {
	case self == nil:
		var names []string
		for _, platform := range config.Project.Platforms {
			names = append(names, platform.Name)
		}
		return nil, fmt.Errorf("the project has no platform %q; it has %q", config.Platform, names)
	case config.Project.Deployment == nil:
		return nil, errors.New("the project has no deployment")
	case config.Heartbeat < 0 || config.PeerTimeout < 0 || config.LoadTime < 0:
		return nil, errors.New("the heartbeat, peer timeout and load time must not be negative")
	}
	p := &Platform{config: config, self: self, awaited: map[uint32]awaited{}, domains: map[*model.ProtectionDomain]*Domain{}}
	p.settled.L = &p.mu
	p.alarm = newAlarm(&p.mu)
	p.securityLog = p.newLog(config.SecurityLog)
	p.faultLog = p.newLog(config.FaultLog)
	p.faultManagement = newFaultManagement(config.Project)
	if err := p.openState(); err != nil {
		return nil, err
	}
	p.assembly = p.assemble(config.Project.Deployment)
	return p, nil
}

// Start loads the deployment: the platform announces DOWN, then after LoadTime starts its
// supervision modules and announces UP. Only the first call counts, and none after Stop.
func (p *Platform) Start() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.phase == phaseNew {
		p.load(p.deployment)
		p.scheduleHeartbeat()
	}
}

// Stop announces DOWN and ends the platform for good. Synchronous requests return NO_RESPONSE.
// Stop does not wait for module code: a goroutine that is in an entry point ends when that
// returns, and its container calls have no effect meanwhile.
func (p *Platform) Stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	started := p.online()
	p.phase = phaseStopped
	if started {
		p.announce()
		p.unload()
	}
	p.loading.cancel()
	p.heartbeat.cancel()
	p.securityLog.flush()
	p.faultLog.flush()
	p.closeState()
	p.alarm.rest()
}

// Settle returns when every module is idle or waiting in a container call.
// It must not be called from an entry point.
func (p *Platform) Settle() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for p.busy > 0 {
		p.settled.Wait()
	}
}

func (p *Platform) online() bool { return p.phase == phaseLoading || p.phase == phaseUp }

// load goes DOWN, and comes UP afresh with the given deployment (Part 6 6.1.2.1).
func (p *Platform) load(d *model.Deployment) {
	fresh := p.phase == phaseNew
	p.phase = phaseLoading
	p.announce()
	p.unload()
	loaded := func() {
		if !fresh {
			p.assembly = p.assemble(d)
		}
		for _, m := range p.modules {
			if fresh {
				m.powerUp()
			} else {
				m.zeroWarm()
			}
		}
		p.phase = phaseUp
		p.announce()
		boot(p.modules)
	}
	if p.config.LoadTime == 0 {
		loaded()
		return
	}
	p.loading = p.after(p.config.LoadTime, loaded)
}

// unload ends all modules and forgets all peers. The platform is already DOWN, which says it all
// to the others, so nothing is sent.
func (p *Platform) unload() {
	for _, other := range p.peers {
		other.up = false
		other.silence.cancel()
	}
	p.recoveries = nil
	p.shutDownAll()
	clear(p.awaited)
}
