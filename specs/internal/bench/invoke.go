package bench

import (
	"fmt"
	"slices"

	"ecoaconf/internal/judge/due"
	"ecoaconf/internal/results"
	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
)

func names(op *model.WireOperation) []string {
	return []string{"all", op.Operation.Name, op.Wire.Service.Key() + ":" + op.Operation.Name, op.Key}
}

// mayInvoke reports whether the user lets the suite send an operation to the application.
func (b *Bench) mayInvoke(op *model.WireOperation) bool {
	return !b.kept(op.Wire) && slices.ContainsFunc(names(op), func(name string) bool { return slices.Contains(b.Offer.Invoke, name) })
}

func (b *Bench) invokesAll() bool { return slices.Contains(b.Offer.Invoke, "all") }

// inbound gives the events and requests that the peer may send to the target.
func (p *Peer) inbound() []*model.WireOperation {
	return slices.Concat(Operations(p.Requires, model.RequestResponse),
		Operations(p.Requires, model.EventReceivedByProvider), Operations(p.Provides, model.EventSentByProvider))
}

func (b *Bench) checkInvoke() error {
	known := []string{"all"}
	var short []string
	for _, peer := range b.Peers {
		for _, op := range peer.inbound() {
			known = append(known, names(op)...)
			short = append(short, op.Operation.Name)
		}
	}
	slices.Sort(short)
	for _, name := range b.Offer.Invoke {
		if !slices.Contains(known, name) {
			return fmt.Errorf("cannot invoke %q: the events and requests that reach %s from other platforms are %v", name, b.Platform.Name, slices.Compact(short))
		}
	}
	return nil
}

// Call is a request that the suite may make of the target.
type Call struct {
	Peer *Peer
	*model.WireOperation
}

// calls gives the requests that may be invoked on services which are available, or on those which are not.
func (b *Bench) calls(available bool) []Call {
	var calls []Call
	for _, peer := range b.Peers {
		allowed := slices.DeleteFunc(Operations(peer.Requires, model.RequestResponse), func(op *model.WireOperation) bool {
			return !b.mayInvoke(op) || b.silent[op]
		})
		if len(allowed) == 0 {
			continue
		}
		states := b.States(peer)
		for _, op := range allowed {
			if states[op.Wire.Service] == available {
				calls = append(calls, Call{peer, op})
			}
		}
	}
	return calls
}

// Outcome matches whatever ends the call: its reply, or a refusal.
func (c Call) Outcome() Pattern {
	return Carrying(c.WireOperation).Or(Naming(eli.UnknownOperation, c.EUID)).Or(Naming(eli.ServiceNotAvailable, c.EUID)).NeverUnasked()
}

// Message gives the request with default values.
func (c Call) Message() eli.Message {
	payload, _ := defaultPayload(c.Operation.Inputs) // defaults too large to build go as no payload, and are refused
	return Service(c.EUID, payload)
}

// invoke makes the call with default values, and gives its sequence number and what ended it.
// An application need not reply: the call then gives nil, and is not offered again.
func (b *Bench) invoke(c Call) (uint32, *Seen) {
	mark, start := b.Mark(), b.Now()
	sequence := c.Peer.Ask(c.Message())
	m := b.Await(mark, c.Outcome())
	if m == nil {
		b.Fence()
		b.silent[c.WireOperation] = true
	} else if m.Operation == nil {
		b.delays.add(eli.Service, m.At.Sub(start))
	}
	return sequence, m
}

// EachEnding makes each request that may be invoked on a service in one state, and judges what ended it.
// It leaves out one whose ending may be due to a change of that state. On an available service the application
// need not reply, and on another the ending is nil if none came.
func (b *Bench) EachEnding(available bool, judge func(c Call, ending *Seen)) {
	judged := !available
	for _, c := range b.needsCalls(available) {
		var m *Seen
		refusal, mark := Due(due.Unavailable, c.EUID).To(c.Peer), b.Mark()
		if !available {
			m = b.Elicit(c.Peer.Asking(c.Message()), refusal.Or(c.Outcome()))[0]
		} else if _, m = b.invoke(c); m == nil {
			continue
		}
		odd := available && m.Content.Type == due.Unavailable.Answer || !available && (m == nil || !refusal.Match(m))
		if service := c.Wire.Service; !odd || b.States(c.Peer)[service] == available && b.First(mark, Stating(service, !available)) == nil {
			judge(c, m)
			judged = true
		}
	}
	if !judged {
		b.Inconclusive(noReply)
	}
}

// EachReply makes each request on an available service twice, and judges the replies alone.
func (b *Bench) EachReply(judge func(request uint32, reply *Seen)) {
	judged := false
	for _, c := range b.needsCalls(true) {
		for range 2 {
			sequence, m := b.invoke(c)
			if m == nil || m.Operation == nil {
				break
			}
			judge(sequence, m)
			judged = true
		}
	}
	if !judged {
		b.Inconclusive(noReply)
	}
}

const noReply = "no request that was invoked drew a reply"

// needsCalls is calls, and skips the spec when there are none.
func (b *Bench) needsCalls(available bool) []Call {
	calls := b.calls(available)
	switch {
	case len(calls) > 0:
	case available && len(b.silent) > 0:
		b.Inconclusive(noReply + ", which may be the application's doing")
	case len(b.Offer.Invoke) == 0:
		b.Skip(NotRun(results.NeedsInvoke, "it takes a request of the application; allow one with --invoke"))
	case available:
		b.Skip(NotRun(results.NeedsKit, "no request that may be invoked is on an available service"))
	default:
		b.Skip(NotRun(results.NeedsKit, "no request that may be invoked is on an unavailable service"))
	}
	return calls
}

// invokeWithOtherLabels repeats a call with further labels of the enums that it both takes and
// returns. An application that echoes them then shows how the platform sends more than the first.
func (b *Bench) invokeWithOtherLabels(c Call) {
	const mostLabels = 4
	returned := map[*model.Type]bool{}
	collectEnums(&model.Type{Fields: c.Operation.Outputs}, returned)
	sent := [][]byte{c.Message().Payload}
	for n := 1; n < mostLabels; n++ {
		values := labelled(&model.Type{Kind: model.Record, Fields: c.Operation.Inputs}, returned, n)
		payload, err := eli.AppendPayload(nil, c.Operation.Inputs, values.Items())
		if err != nil || slices.ContainsFunc(sent, func(p []byte) bool { return slices.Equal(p, payload) }) {
			continue
		}
		sent = append(sent, payload)
		mark := b.Mark()
		c.Peer.Ask(Service(c.EUID, payload))
		if b.Await(mark, c.Outcome()) == nil {
			return
		}
	}
}

// collectEnums adds the enums that a type holds outside arrays and union members.
func collectEnums(t *model.Type, enums map[*model.Type]bool) {
	switch t.Kind {
	case model.Enum:
		enums[t] = true
	case model.VariantRecord:
		collectEnums(t.Selector.Type, enums)
	default:
	}
	for _, f := range t.Fields {
		collectEnums(f.Type, enums)
	}
}

// labelled gives a type's default value, but with label n, or else the last, of the given enums.
func labelled(t *model.Type, enums map[*model.Type]bool, n int) model.Value {
	if enums[t] && len(t.Labels) > 0 {
		return t.Labels[min(n, len(t.Labels)-1)].Value
	}
	var values []model.Value
	for _, f := range t.Fields {
		values = append(values, labelled(f.Type, enums, n))
	}
	switch t.Kind {
	case model.Record:
		return model.List(values...)
	case model.VariantRecord:
		selector := labelled(t.Selector.Type, enums, n)
		if member := t.Member(selector); member != nil {
			return model.List(slices.Concat([]model.Value{selector}, values, []model.Value{member.Type.Default()})...)
		}
	default:
	}
	return t.Default() // a selector with no member is left untried, since its encoding is undefined
}

func defaultPayload(fields []model.Field) ([]byte, bool) {
	values := make([]model.Value, len(fields))
	for i, f := range fields {
		values[i] = f.Type.Default()
	}
	payload, err := eli.AppendPayload(nil, fields, values)
	return payload, err == nil
}
