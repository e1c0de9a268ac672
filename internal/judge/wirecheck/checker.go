// Package wirecheck judges the form of everything that one platform sends (Part 6 and Annex A).
// It reads leniently, so that a defect breaks the requirement that it belongs to and no other.
package wirecheck

import (
	"bytes"
	"fmt"
	"hash/maphash"
	"maps"
	"slices"

	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// Check is the test of one requirement. Each is declared above the code that makes it, and named by its clause's spec.
type Check struct {
	Requirement string
	index       int
}

// Checks holds them all.
var Checks []*Check

func checkOf(requirement string) *Check {
	Checks = append(Checks, &Check{requirement, len(Checks)})
	return Checks[len(Checks)-1]
}

// For gives the check of a requirement, or nil.
func For(requirement string) *Check {
	if i := slices.IndexFunc(Checks, func(c *Check) bool { return c.Requirement == requirement }); i >= 0 {
		return Checks[i]
	}
	return nil
}

// Finding is what the traffic so far shows about one requirement.
type Finding struct {
	// Evidence counts the times that the requirement was seen to hold.
	Evidence int
	// Violation is the first breach, or nil.
	Violation *Violation
	// Doubt says why the evidence is not enough, as when a datagram was lost.
	Doubt string
}

// Violation is a breach, in decoded fields.
type Violation struct {
	After string // what the platform had last been sent
	Came  string
	// Bytes is the offending datagram or whole message, and Field the place in it.
	Bytes []byte
	Field *results.Field
	// Packet is the number that the datagram was given with, or 0.
	Packet int
}

// Checker follows one platform's traffic. Its memory is bounded.
type Checker struct {
	counters
	project    *model.Project
	platform   *model.Platform
	operations map[model.EUID]*route
	services   map[model.EUID]*model.Service
	// unmapped says that a provided service has no EUID, so that an unknown one may be its.
	unmapped   bool
	logicalIDs map[string]uint8

	findings     []Finding // by check
	contents     contents
	partials     map[stream]*partial
	channels     [1 << 8]bool
	channelsUsed int

	ownID       *uint8
	asked       recent // the sequence numbers of management messages, by message ID
	requests    recent // those of requests, by operation
	enquired    recent // the services whose availability was asked for alone
	muddled     bool   // it was asked for availability with no one ID, and may take any for that
	numbers     recent // the sequence numbers of all that it was sent
	deployments []model.EUID
	requested   []model.EUID
	former      []model.EUID // what it may have loaded before its last restart
	stimulus    string
	packet      int
	subject     []byte // the datagram or message that is being judged

	recording *Recording
}

// route is an operation with the platforms at its ends.
type route struct {
	*model.WireOperation
	provider, requirer *model.Platform
	// values is the memory in which its payloads are decoded. A platform sends only one shape of them.
	values []model.Value
}

// New makes a checker for a platform. logicalIDs holds the ELI IDs that differ from the UDP binding's.
func New(project *model.Project, platform *model.Platform, logicalIDs map[string]uint8) *Checker {
	c := &Checker{
		project: project, platform: platform, logicalIDs: maps.Clone(logicalIDs),
		operations: map[model.EUID]*route{}, services: map[model.EUID]*model.Service{},
		findings: make([]Finding, len(Checks)),
		counters: counters{byStream: map[stream]*sequence{}, byChannel: map[uint8]*sequence{}, seed: maphash.MakeSeed()},
	}
	for _, wire := range project.Wires {
		for _, op := range wire.Operations {
			if op.HasEUID {
				c.operations[op.EUID] = &route{
					WireOperation: op, provider: project.Deployment.PlatformOf(wire.Service.Component), requirer: project.Deployment.PlatformOf(wire.Requirer),
				}
			}
		}
	}
	for _, component := range project.Components {
		for _, service := range component.Services {
			if service.HasEUID {
				c.services[service.EUID] = service
			} else if project.Deployment.PlatformOf(component) == platform {
				c.unmapped = true
			}
		}
	}
	c.Restarted()
	return c
}

// Restarted says that the platform starts afresh, with new counters and its first deployment.
func (c *Checker) Restarted() {
	c.forgetCounters()
	c.muddled = false
	c.partials = map[stream]*partial{}
	c.former, c.deployments = slices.Concat(c.deployments, c.requested), c.project.Deployment.EUIDs
}

// MayLoad says that the platform was told from inside to load a deployment, which it may report until it restarts.
func (c *Checker) MayLoad(d *model.Deployment) {
	c.deployments = append(c.deployments[:len(c.deployments):len(c.deployments)], d.EUIDs...)
}

// Stimulus notes, in words, the last thing done to the platform.
func (c *Checker) Stimulus(text string) { c.stimulus = text }

// Packet notes the number in a capture of the datagram that comes next.
func (c *Checker) Packet(number int) { c.packet = number }

// Finding gives what is known of a requirement.
func (c *Checker) Finding(id string) Finding { return c.Found(For(id)) }

// Found gives what a check has found, which is nothing for nil.
func (c *Checker) Found(check *Check) Finding {
	switch {
	case check == nil:
		return Finding{}
	case check.OnCounters():
		return c.counterFinding(check, c.recording)
	}
	return c.findings[check.index]
}

const networkMayExplain = ", which a datagram that was lost or came late would explain"

// checkInTurn is check for a breach that the network could feign, if feignable says so.
func (c *Checker) checkInTurn(check *Check, holds, feignable bool, at place, came func() string) bool {
	if holds || !feignable || !c.doubtful() {
		return c.check(check, holds, at, came)
	}
	if f := &c.findings[check.index]; f.Doubt == "" {
		f.Doubt = came() + networkMayExplain
	}
	return false
}

// LogicalID is the ID that a platform has in ELI headers, as far as the project and the user say.
func (c *Checker) LogicalID(p *model.Platform) uint8 {
	if id, ok := c.logicalIDs[p.Name]; ok {
		return id
	}
	return p.Binding.PlatformID
}

// check counts evidence for a requirement or keeps its first breach, which is at a place in the
// subject. It gives holds back.
func (c *Checker) check(check *Check, holds bool, at place, came func() string) bool {
	if holds {
		c.held(check)
	} else if f := &c.findings[check.index]; f.Violation == nil {
		f.Violation = &Violation{After: c.stimulus, Came: came(), Bytes: bytes.Clone(c.subject), Field: at.in(c.subject), Packet: c.packet}
		c.recording.first(check)
	}
	return holds
}

// held counts evidence for a requirement.
func (c *Checker) held(check *Check) {
	f := &c.findings[check.index]
	if f.Evidence++; f.Evidence == 1 {
		c.recording.first(check)
	}
}

// excerpt shows the first bytes of a datagram or message.
func excerpt(b []byte) string {
	const most = 36
	if len(b) > most {
		return fmt.Sprintf("% x ... (%d bytes)", b[:most], len(b))
	}
	return fmt.Sprintf("% x (%d bytes)", b, len(b))
}
