package part3

import (
	"ecoaconf/probes"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// provider is a probe, or else the far ends of its wires, which the suite plays as the standard says.
type provider struct {
	t         *Probes
	component *model.Component
	service   string
	local     *Module
	wires     map[*Module]Far // by requirer
	users     []*Module
	available bool
	latest    uint32 // 0 until it has published in this spec
}

// providerOf finds a service that the users require under the same name.
func providerOf(t *Probes, component, service string, users ...*Module) *provider {
	t.Needs(component)
	p := &provider{t: t, component: probes.Find(t.Project, component), service: service, users: users}
	if t.Project.Deployment.PlatformOf(p.component) == t.Platform {
		p.local = t.SupervisorOf(component)
		return p
	}
	p.wires = map[*Module]Far{}
	for _, user := range users {
		p.wires[user] = t.Far(component+"/"+service, user.Model().Component.Name+"/"+service)
	}
	return p
}

func (p *provider) offer(available bool) {
	if p.available = available; p.local != nil {
		p.local.Offer(p.service, available)
		return
	}
	p.wires[p.users[0]].SetAvailable(available)
	if available && p.latest != 0 {
		p.publish(p.latest) // Part 3 11.3
	}
}

// answerPulls serves a platform that fetches the data of a provider only when it switches to it.
func (p *provider) answerPulls(since Mark) {
	for _, user := range p.users {
		if far, remote := p.wires[user]; remote && p.latest != 0 {
			pulls := Naming(eli.VersionedDataPull, far.Operation("level").EUID).Or(PullForAll).To(far.Peer)
			if p.t.First(since, pulls) != nil {
				far.Send("level", p.latest)
			}
		}
	}
}

func (p *provider) publish(n uint32) {
	if p.latest = n; p.local != nil {
		p.local.Do(Publication(p.service+"_level", n)...)
	}
	p.sendAfar("level", n)
}

func (p *provider) send(n uint32) {
	if p.local != nil {
		p.local.Do(Send(p.service+"_down", n))
	}
	p.sendAfar("down", n)
}

func (p *provider) sendAfar(operation string, n uint32) {
	for _, user := range p.users {
		if far, remote := p.wires[user]; remote {
			far.Send(operation, n)
		}
	}
}
