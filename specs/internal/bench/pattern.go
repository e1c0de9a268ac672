package bench

import (
	"fmt"
	"slices"
	"strings"

	"ecoaconf/internal/judge/due"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

// Pattern describes messages, in words and as a test.
type Pattern struct {
	What  string
	Match func(m *Seen) bool
	// Exact says that only an answer to the spec's stimulus can match: the target would never send one unasked.
	Exact bool

	kind  kind                  // of the messages that match, if they have one
	echo  uint32                // a number of the spec's choice, by which an answer may be known
	extra int                   // the matches that are due beyond the first
	into  **Seen                // where a matcher leaves the message
	at    func(m *Seen) Exhibit // the field that keeps a message from matching
}

// Anything matches every message.
var Anything = Pattern{What: "any message", Match: func(*Seen) bool { return true }}

// Where narrows a pattern.
func (p Pattern) Where(what string, match func(m *Seen) bool) Pattern {
	wider := p.Match
	p.What, p.Match = p.What+" "+what, func(m *Seen) bool { return wider(m) && match(m) }
	return p
}

// As words a pattern in another way, in which %s stands for its present words.
func (p Pattern) As(what string) Pattern {
	p.What = strings.ReplaceAll(what, "%s", p.What)
	return p
}

// NeverUnasked makes a pattern exact.
func (p Pattern) NeverUnasked() Pattern {
	p.Exact = true
	return p
}

// Into has Draw leave the answer in a variable.
func (p Pattern) Into(answer **Seen) Pattern {
	p.into = answer
	return p
}

// To narrows a pattern to one destination.
func (p Pattern) To(peer *Peer) Pattern {
	return p.Where("to "+peer.Name, func(m *Seen) bool { return m.To == peer })
}

// NotTo narrows a pattern to every destination but one.
func (p Pattern) NotTo(peer *Peer) Pattern {
	return p.Where("to a platform other than "+peer.Name, func(m *Seen) bool { return m.To != peer })
}

// except leaves out what another pattern matches.
func (p Pattern) except(q Pattern) Pattern {
	return p.Where("other than "+q.What, func(m *Seen) bool { return !q.Match(m) })
}

// Or widens a pattern.
func (p Pattern) Or(q Pattern) Pattern {
	if p.What == q.What {
		return p
	}
	return Pattern{What: p.What + " or " + q.What, Exact: p.Exact && q.Exact, Match: func(m *Seen) bool { return p.Match(m) || q.Match(m) }, at: p.at}
}

// OfType matches the management messages of one type.
func OfType(t eli.MessageType) Pattern {
	return Pattern{What: t.String(), Match: func(m *Seen) bool { return m.Content.Type == t }, kind: kind{eli.Management, uint32(t)}}
}

// Status matches PLATFORM_STATUS with one state.
func Status(up bool) Pattern {
	what := "DOWN"
	if up {
		what = "UP"
	}
	return OfType(eli.PlatformStatus).Where(what, func(m *Seen) bool { return m.Content.Up == up })
}

// Naming matches a management message that holds one ID.
func Naming(kind eli.MessageType, id model.EUID) Pattern {
	p := OfType(kind).Where(fmt.Sprintf("for %#x", uint32(id)), func(m *Seen) bool { return m.Content.EUID == id })
	p.at = func(m *Seen) Exhibit { return m.atEUID(kind, id) }
	return p
}

// Due matches the answer that a rule calls for, to a question about an EUID.
func Due(rule due.Rule, asked model.EUID) Pattern {
	p := Naming(rule.Answer, asked)
	p.What, p.Exact, p.Match = rule.Describe(asked), rule.Refuses(), func(m *Seen) bool { return rule.MetBy(asked, m.Content) }
	return p
}

// Listing matches an AVAILABILITY_STATUS that gives the state of a service.
func Listing(service *model.Service) Pattern {
	return OfType(eli.AvailabilityStatus).Where("with the state of "+service.Key(), func(m *Seen) bool {
		return slices.ContainsFunc(m.Content.Services, func(s eli.ServiceState) bool { return s.EUID == service.EUID })
	})
}

// Stating matches an AVAILABILITY_STATUS that gives a service one state.
func Stating(service *model.Service, available bool) Pattern {
	what := " UNAVAILABLE"
	if available {
		what = " AVAILABLE"
	}
	p := OfType(eli.AvailabilityStatus).Where("with "+service.Key()+what, func(m *Seen) bool {
		return slices.Contains(m.Content.Services, eli.ServiceState{EUID: service.EUID, Available: available})
	})
	p.at = func(m *Seen) Exhibit {
		return m.AtState(func(s eli.ServiceState) bool { return s.EUID == service.EUID })
	}
	return p
}

// Carrying matches the service messages of an operation.
func Carrying(op *model.WireOperation) Pattern {
	return Pattern{What: "a service message for " + op.Key, Match: func(m *Seen) bool { return m.Operation == op }}
}

// AnyData matches the messages of versioned data.
var AnyData = Pattern{What: "versioned data", Match: func(m *Seen) bool {
	return m.Operation != nil && m.Operation.Operation.Mechanism == model.VersionedData
}}

// Numbered matches the messages that carry a sequence number which only this spec has used.
func Numbered(sequence uint32) Pattern {
	return Pattern{What: fmt.Sprintf("a message with sequence %#x", sequence), Exact: true, Match: func(m *Seen) bool { return m.Sequence == sequence }}
}
