package part3

import (
	"encoding/binary"
	"fmt"
	"slices"

	. "github.com/onsi/gomega"

	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference/model"
	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

var _ = Clause("P3-11.2", slices.Concat(
	whereverProvided("P3-11.2-03", "delivers the events of the active provider alone", eventsFromProviders),
	whereverProvided("P3-11.2-04", "gives a requirer's events to the active provider alone", eventsToProviders),
	whereverProvided("P3-11.2-05", "has the active provider alone serve requests", requestsToProviders),
	whereverProvided("P3-11.2-06", "shows readers the data of the active provider", dataOfProviders),
	whereverProvided("P3-11.2-07", "tells each requirer of the changes that concern it", newsOfProviders),
	[]Spec{
		Requirement("P3-11.3-20", "delivers the events of available providers on local and remote multicast wires", func(t *Probes) {
			eventsFromProviders(t, rankingOf(t, "ranksMulticast"))
		}),
		Requirement("P3-11.3-20", "gives events to available providers on local and remote multicast wires", func(t *Probes) {
			eventsToProviders(t, rankingOf(t, "ranksMulticast"))
		}),
	},
)...)

func whereverProvided(id, title string, check func(t *Probes, r *ranking)) (specs []Spec) {
	for _, shape := range [][2]string{{"ranksLocal", "local"}, {"ranksRemote", "remote"}, {"ranksMixed", "local and remote"}} {
		specs = append(specs, Requirement(id, title+", as three "+shape[1]+" providers come and go", func(t *Probes) { check(t, rankingOf(t, shape[0])) }))
	}
	return specs
}

func eventsFromProviders(t *Probes, r *ranking) {
	due := map[*Module][]uint32{}
	r.walk(func() {
		for _, p := range r.available() {
			n := t.Number()
			p.send(n)
			for _, user := range r.users {
				if r.carriesEvents(user, p) {
					due[user] = append(due[user], n)
				}
			}
		}
		for _, user := range r.users {
			t.Expect(user).To(HaveEntries(Event, "s_down", len(due[user])))
		}
		t.Rest()
	})
	for _, user := range r.users {
		t.Expect(user).To(HaveReceivedInAnyOrder("s_down", due[user]...))
	}
}

// eventsToProviders does not judge what is sent to a remote provider that is not active: see the ruling of P3-11.3-04.
func eventsToProviders(t *Probes, r *ranking) {
	due := map[*Module][]uint32{}
	r.walk(func() {
		for _, user := range r.users {
			mark, n := t.Mark(), t.Number()
			user.Do(Send("s_up", n))
			for _, p := range r.providers {
				switch {
				case !r.carriesEvents(user, p):
				case p.local == nil:
					t.Expect(p.wires[user].Holding("up", n)).To(ComeAfter(mark))
				default:
					due[p.local] = append(due[p.local], n)
					t.Expect(p.local).To(HaveEntries(Event, "s_up", len(due[p.local])))
				}
			}
		}
		t.Rest()
	})
	for _, p := range r.providers {
		if p.local != nil {
			t.Expect(p.local).To(HaveReceivedInAnyOrder("s_up", due[p.local]...))
		}
	}
}

func requestsToProviders(t *Probes, r *ranking) {
	start, servers := t.Mark(), map[uint32]*provider{}
	r.walk(func() {
		var endings []func()
		for _, user := range r.users {
			mark, n, p := t.Mark(), t.Number(), r.active(user)
			request := user.BeginRequest("s_ask", n)
			servers[n] = p
			endings = append(endings, func() {
				if p == nil {
					t.Expect(request).To(GetNoResponse())
					return
				}
				if p.local == nil {
					p.wires[user].Reply(t.Arrival(mark, p.wires[user].Holding("ask", n)), n)
				}
				t.Expect(request).To(BeAnswered(n))
			})
		}
		for _, end := range slices.Backward(endings) {
			end()
		}
	})
	t.Rest()
	for _, p := range r.providers {
		if p.local != nil {
			strays := p.local.Journal().Of(Request, "s_ask").Where(func(e Entry) bool { return servers[e.Value()] != p })
			t.Expect(strays).OnSomeAttempt().To(BeEmpty(), "no request at a provider that was not the active one")
		}
		for _, far := range p.wires {
			t.Expect(far.Carrying("ask").Where("while it was not the active provider", func(m *Seen) bool {
				return len(m.Payload) == 4 && servers[binary.BigEndian.Uint32(m.Payload)] != p
			})).To(NotComeAfter(start))
		}
	}
}

func dataOfProviders(t *Probes, r *ranking) {
	read := map[*Module]uint32{}
	check := func() {
		for _, user := range r.users {
			if p := r.active(user); p != nil {
				read[user] = p.latest
			} else {
				t.Given("P3-11.3-18", func() { t.Expect(user.ReadVersion("s_level")).To(HaveStatus(OK)) })
			}
			t.Expect(user).To(HaveVersion("s_level", read[user]))
		}
	}
	publish := func() {
		for _, p := range r.available() {
			p.publish(t.Number())
		}
		t.Rest()
	}
	publish()
	r.walk(func() {
		check()
		publish()
		check()
	})
}

func newsOfProviders(t *Probes, r *ranking) {
	was := map[*Module]*provider{}
	for _, user := range r.users {
		was[user] = r.active(user)
		user.Flush()
	}
	r.walk(func() {
		for _, user := range r.users {
			now := r.active(user)
			switch {
			case now == was[user]:
			case now == nil || was[user] == nil:
				t.Expect(user).To(BeToldAvailable("s", now != nil))
			default:
				t.Expect(user).To(HaveEntries(ProviderChanged, "s", 1))
			}
			t.Expect(user).To(FindAvailable("s", now != nil))
			if now == was[user] {
				t.Expect(user.Journal().Of(ProviderChanged, "s")).OnSomeAttempt().To(BeEmpty(), "no change of provider for %v, whose active provider is the same", user)
			}
			if told := user.Journal().Of(AvailabilityChanged, "s"); len(told) > 0 {
				t.Expect(told[len(told)-1]).OnSomeAttempt().To(HaveValues(protocol.Flag(now != nil)))
			}
			was[user] = now
			user.Forget()
		}
	})
}

// ranking is three providers of one service, and requirers that rank them in different orders.
type ranking struct {
	t         *Probes
	providers []*provider
	users     []*Module
}

// rankingOf gives the components of a feature, with every provider available.
func rankingOf(t *Probes, feature string) *ranking {
	t.Needs(feature)
	r := &ranking{t: t}
	for i := 1; probes.Find(t.Project, fmt.Sprint(feature, "User", i)) != nil; i++ {
		r.users = append(r.users, t.SupervisorOf(fmt.Sprint(feature, "User", i)))
	}
	for _, letter := range []string{"A", "B", "C"} {
		r.providers = append(r.providers, providerOf(t, feature+letter, "s", r.users...))
	}
	for _, p := range r.providers {
		p.offer(true)
	}
	return r
}

// walk checks each set of available providers, changing one at a time. Each provider is lost and comes back, and two of them twice.
func (r *ranking) walk(check func()) {
	for _, i := range []int{0, 2, 1, 0, 1, 2, 1, 0, 0, 1} {
		mark := r.t.Mark()
		r.providers[i].offer(!r.providers[i].available)
		for _, p := range r.providers {
			p.answerPulls(mark)
		}
		check()
	}
}

func (r *ranking) available() []*provider {
	return slices.DeleteFunc(slices.Clone(r.providers), func(p *provider) bool { return !p.available })
}

func (r *ranking) wire(user *Module, p *provider) *model.Wire {
	return r.t.Project.Wires[slices.IndexFunc(r.t.Project.Wires, func(w *model.Wire) bool {
		return w.Requirer == user.Model().Component && w.Service.Component == p.component
	})]
}

// active gives the available provider with the smallest rank, or nil.
func (r *ranking) active(user *Module) (best *provider) {
	for _, p := range r.available() {
		if best == nil || r.wire(user, p).Rank < r.wire(user, best).Rank {
			best = p
		}
	}
	return best
}

func (r *ranking) carriesEvents(user *Module, p *provider) bool {
	return p == r.active(user) || p.available && r.wire(user, p).AllEventsMulticasted
}
