package faults

import (
	"math/rand/v2"
	"slices"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// every does something at irregular times while the platform is UP.
func every(mean time.Duration, action func(p packet)) wrapper {
	return knowsLoading(func(loading *bool) wrapper {
		random, started := rand.New(rand.NewPCG(1, 2)), false
		var tick func(p packet)
		tick = func(p packet) {
			if !*loading {
				action(p)
			}
			p.Clock.AfterFunc(mean/2+time.Duration(random.Int64N(int64(mean))), func() { tick(p) })
		}
		return sends(func(p packet) {
			if !started {
				started = true
				tick(p)
			}
		})
	})
}

// prompts makes the platform send each peer, unasked, its answers to some requests.
func prompts(mean time.Duration, kinds ...eli.MessageType) wrapper {
	return every(mean, func(p packet) {
		for _, wire := range p.Project.Wires {
			requirer := p.Project.Deployment.PlatformOf(wire.Requirer).Name
			hasData := slices.ContainsFunc(wire.Operations, func(op *model.WireOperation) bool { return op.Operation.Mechanism == model.VersionedData })
			for _, kind := range kinds {
				if requirer != p.Self && (hasData || kind != eli.VersionedDataPull) && p.Project.Deployment.PlatformOf(wire.Service.Component).Name == p.Self {
					p.prompt(requirer, eli.ManagementPayload{Type: kind, EUID: eli.All})
				}
			}
		}
	})
}

var (
	heartbeats = every(25*time.Millisecond, func(p packet) {
		for _, peer := range p.peers() {
			p.send(peer, p.status(true), 0)
		}
	})
	chatty = both(heartbeats, prompts(150*time.Millisecond, eli.AvailabilityStatusRequest, eli.VersionedDataPull))
)

// slow handles one message at a time, each in the same time.
func slow(d time.Duration) wrapper {
	return func() wrapping {
		var free time.Time
		return messagesIn(func(p packet) {
			if now := p.Clock.Now(); free.Before(now) {
				free = now
			}
			free = free.Add(d)
			p.passAfter(free.Sub(p.Clock.Now()))
		})()
	}
}

// threaded handles management messages after a random delay, and service messages after a fixed one.
func threaded(management, service time.Duration) wrapper {
	return func() wrapping {
		random := rand.New(rand.NewPCG(3, 4))
		return messagesIn(func(p packet) {
			if p.message().Domain == eli.Service {
				p.passAfter(service)
			} else {
				p.passAfter(time.Duration(random.Int64N(int64(management))))
			}
		})()
	}
}

// aloof ignores everything but statuses from a peer that it has not seen UP.
func aloof() wrapping {
	up := map[string]bool{}
	return ignores(func(p packet) bool {
		if _, err := eli.DecodeManagement(p.message()); err == nil && p.is(eli.PlatformStatus) {
			up[p.peer] = p.content().Up
		}
		if m := p.message(); m.Domain == eli.Management && m.ID == uint32(eli.PlatformStatus) {
			return false
		}
		return !up[p.peer]
	})()
}

// unpaired leaves the number out of pulled data and error answers, where pairing is only implied.
var unpaired = sendsChanged(func(p packet) bool {
	return p.carries(model.VersionedData) || ofType(eli.UnknownOperation, eli.ServiceNotAvailable)(p)
}, func(m *eli.Message) { m.Sequence = 0 })

// Freedoms that Part 6 leaves.
var _ = seed(survey("Alpha"),
	legal("sends a quick heartbeat", configured(func(c *reference.Config) { c.Heartbeat = 20 * time.Millisecond })),
	legal("sends statuses, availability and data unasked", both(chatty, unpaired)),
	legal("takes 150 ms over each message", slow(150*time.Millisecond)),
	legal("handles messages on several threads", threaded(20*time.Millisecond, 400*time.Millisecond)),
	legal("is chatty, slow and threaded at once", both(threaded(10*time.Millisecond, 200*time.Millisecond), slow(30*time.Millisecond), chatty, unpaired)),
	legal("ignores a peer that it has not seen UP", aloof),
	legal("takes a silent peer to be DOWN", configured(func(c *reference.Config) { c.PeerTimeout = 3 * time.Second })),
	legal("loads in no time", configured(func(c *reference.Config) { c.LoadTime = 0 })),
	legal("is silent while it loads", knowsLoading(func(loading *bool) wrapper {
		return neverSends(func(p packet) bool { return *loading && (p.message().Sequence != 0 || p.is(eli.AvailabilityStatus)) })
	})),
	legal("sends the start-up messages in another order", messagesOut(func(p packet) {
		if p.is(eli.AvailabilityStatusRequest) {
			p.passAfter(time.Millisecond)
		} else {
			p.pass()
		}
	})),
	legal("numbers its own management requests", sendsChanged(ofType(eli.AvailabilityStatusRequest, eli.VersionedDataPull), func(m *eli.Message) { m.Sequence = 77 })),
	legal("sends a message for each service's state", messagesOut(func(p packet) {
		content := p.content()
		if len(content.Services) == 0 {
			p.pass()
		}
		for _, s := range content.Services {
			p.saying(eli.ManagementPayload{Type: eli.AvailabilityStatus, Services: []eli.ServiceState{s}}).pass()
		}
	})),
	legal("lists services that the requester does not use", says(eli.AvailabilityStatus, func(p packet, c *eli.ManagementPayload) {
		for _, wire := range p.Project.Wires {
			deployment := p.Project.Deployment
			if deployment.PlatformOf(wire.Service.Component).Name == p.Self && deployment.PlatformOf(wire.Requirer).Name != p.peer {
				c.Services = append(c.Services, eli.ServiceState{EUID: wire.Service.EUID})
			}
		}
	})),
	legal("is silent on a pull for all when its data is for others", neverSends(asksFor(eli.UnknownOperation, true))),
	legal("refuses every deployment change", reads(func(p *packet) {
		if p.is(eli.DeploymentChangeRequest) {
			p.setWord(eli.HeaderSize, 0)
		}
	})),
	legal("has a logical ID of its own", sends(func(p packet) { p.data[3] = 200 })),
	legal("has a clock of whole seconds from its own epoch", sendsChanged(always, func(m *eli.Message) { m.Seconds, m.Nanoseconds = m.Seconds%1e6, 0 })),
	legal("sends true as 255", encodes(func(t *model.Type, v model.Value, _ []byte) []byte {
		if t.Basic == model.Boolean8 && v.Bool() {
			return []byte{0xFF}
		}
		return nil
	})),
	legal("keeps one counter for all destinations, starting near the top", renumbers(func() func(string, *udp.Header) {
		counter := uint16(65500)
		return func(_ string, h *udp.Header) { h.Channel, h.Counter = 9, counter; counter++ }
	})),
	legal("keeps one counter for all destinations, and is heard late at one", both(heartbeats, renumbers(func() func(string, *udp.Header) {
		counter := uint16(0)
		return func(_ string, h *udp.Header) { h.Channel, h.Counter = 0, counter; counter++ }
	}), func() wrapping {
		missed := 0
		return datagramsOut(unless(func(p packet) bool {
			if p.peer == "Charlie" {
				missed++
			}
			return p.peer == "Charlie" && missed <= 2
		}))()
	})),
	legal("keeps a counter for each destination on one channel", cutsAt(func([]byte) int { return udp.MaxFragment })),
	legal("uses every channel that it may", rotates(34)),
	legal("cuts a large message into equal fragments", cutsAt(func(message []byte) int {
		fragments := (len(message) + udp.MaxFragment - 1) / udp.MaxFragment
		return (len(message) + fragments - 1) / fragments
	})),
	legal("accepts only full first and middle fragments", datagramsIn(unless(func(p packet) bool {
		return p.udpHeader().Part <= udp.Middle && len(p.data) != udp.MaxDatagram
	}))),
)
