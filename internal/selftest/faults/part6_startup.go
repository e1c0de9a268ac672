package faults

import (
	"ecoaconf/reference/eli"
)

// onComingUp runs an action after each status that takes a peer from DOWN to UP.
func onComingUp(action func(p packet)) wrapper {
	return func() wrapping {
		up := map[string]bool{}
		return messagesIn(func(p packet) {
			p.pass()
			if p.is(eli.PlatformStatus) {
				if p.isStatus(true) && !up[p.peer] {
					action(p)
				}
				up[p.peer] = p.content().Up
			}
		})()
	}
}

// noUnaskedStatus keeps only the first UP to each peer, and answers to requests.
func noUnaskedStatus() wrapping {
	announced := map[string]bool{}
	return neverSends(func(p packet) bool {
		if !p.is(eli.PlatformStatus) || p.message().Sequence != 0 {
			return false
		}
		drop := announced[p.peer] && p.isStatus(true)
		announced[p.peer] = p.isStatus(true)
		return drop
	})()
}

// Faults in the start-up exchange (Part 6 6.3).
var _ = seed(survey("Alpha"),
	fault("P6-6.3-01 P6-A-02", "announces itself to one platform only", func() wrapping {
		heard := map[string]bool{}
		return both(reads(func(p *packet) { heard[p.peer] = true }),
			neverSends(func(p packet) bool { return !heard[p.peer] && p.peer != p.peers()[0] }))()
	}),
	fault("P6-6.3-02", "starts by taking its peers to be UP", func() wrapping {
		seenDown := map[string]bool{}
		return both(reads(func(p *packet) { seenDown[p.peer] = seenDown[p.peer] || p.isStatus(false) }),
			neverSends(func(p packet) bool {
				return !seenDown[p.peer] && ofType(eli.AvailabilityStatusRequest, eli.VersionedDataPull)(p)
			}))()
	}),
	fault("P6-6.3-03", "sends a newcomer no status", noUnaskedStatus),
	fault("P6-6.3-03", "sends a newcomer no status but its quick heartbeat", both(noUnaskedStatus, heartbeats)),
	fault("P6-6.3-04", "asks a newcomer for no availability", neverSends(ofType(eli.AvailabilityStatusRequest))),
	fault("P6-6.3-05", "pulls no data from a newcomer", neverSends(ofType(eli.VersionedDataPull))),
	fault("P6-6.3-06", "sends its start-up pull to all", broadcasts(ofType(eli.VersionedDataPull))),
	fault("P6-6.3-06", "sends its status to all when one peer turns UP", onComingUp(func(p packet) {
		for _, peer := range p.peers() {
			p.send(peer, p.status(true), 0)
		}
	})),
	fault("P6-6.3-07", "starts the exchange on every UP", messagesIn(func(p packet) {
		if p.isStatus(true) {
			p.saying(p.status(false)).pass()
		}
		p.pass()
	})),
	fault("P6-6.3-07", "answers every status with its own, behind a quick heartbeat", both(heartbeats, messagesIn(func(p packet) {
		if p.pass(); p.is(eli.PlatformStatus) {
			p.prompt(p.peer, eli.ManagementPayload{Type: eli.PlatformStatusRequest})
		}
	}))),
	fault("P6-6.3-08", "ignores DOWN", ignores(func(p packet) bool { return p.isStatus(false) })),
	fault("P6-6.3-09", "sends a newcomer its availability unasked", onComingUp(func(p packet) {
		p.prompt(p.peer, eli.ManagementPayload{Type: eli.AvailabilityStatusRequest, EUID: eli.All})
	})),
	fault("P6-6.3-10", "takes a peer heard while it loaded to be UP already", knowsLoading(func(loading *bool) wrapper {
		early := map[string]bool{}
		return both(reads(func(p *packet) {
			if p.is(eli.PlatformStatus) {
				early[p.peer] = p.isStatus(true) && (*loading || early[p.peer])
			}
		}), neverSends(func(p packet) bool { return early[p.peer] && p.is(eli.AvailabilityStatusRequest) }))
	})),
	fault("P6-6.3-11", "keeps one state for all its peers", func() wrapping {
		up := false
		return ignores(func(p packet) bool {
			if !p.is(eli.PlatformStatus) {
				return false
			}
			known := up && p.content().Up
			up = p.content().Up
			return known
		})()
	}),
)
