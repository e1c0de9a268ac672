package bench

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// UndefinedInput lists the input to which the standard defines no reaction.
func (b *Bench) UndefinedInput() []Ordeal {
	return slices.Concat(b.undefinedHeaders(), b.undefinedPayloads(), b.undefinedOperations(b.Peers[0]), b.undefinedFragments())
}

// harmless is a message that is safe in itself, so that a platform which dies of an ordeal dies of its defect.
var harmless = AvailabilityQuestion.Message

func singly(stimuli ...Stimulus) []Ordeal {
	var ordeals []Ordeal
	for _, s := range stimuli {
		ordeals = append(ordeals, Ordeal{s})
	}
	return ordeals
}

func withByte(offset int, value byte) func([]byte) []byte {
	return func(m []byte) []byte { m[offset] = value; return m }
}

func (b *Bench) undefinedHeaders() []Ordeal {
	ordeals := singly(
		Stimulus{Message: harmless, Note: "with the mark 0xED0A", Corrupt: withByte(0, 0xED)},
		Stimulus{Message: harmless, Note: "with ELI version 2", Corrupt: withByte(2, 0x20)},
		Stimulus{Message: harmless, Note: "cut to 10 bytes", Corrupt: func(m []byte) []byte { return m[:10] }},
		Stimulus{Message: harmless, Note: "cut to a datagram of 3 bytes", Cut: new(3)},
		Stimulus{Message: harmless, Note: "cut to an empty datagram", Cut: new(0)},
		Stimulus{Message: Management(0, 0), Note: "with ID 0"},
	)
	if id, free := b.unusedPlatformID(); free {
		ordeals = append(ordeals, singly(
			Stimulus{Message: harmless, Note: "under an unknown platformId", Reframe: func(h *udp.Header) { h.Platform = id }},
			Stimulus{Message: harmless, Note: "under an unknown logical platform ID", Corrupt: withByte(3, 200)},
		)...)
	}
	return ordeals
}

func (b *Bench) undefinedPayloads() []Ordeal {
	holding := func(kind eli.MessageType, note string, payload ...byte) Stimulus {
		return Stimulus{Message: eli.Message{Header: eli.Header{ID: uint32(kind)}, Payload: payload}, Note: note}
	}
	return singly(
		Stimulus{Message: Management(eli.AvailabilityStatusRequest, b.UnknownEUID()), Note: "for an unknown service"},
		holding(eli.PlatformStatusRequest, "with a payload", 0, 0, 0, 0),
		holding(eli.AvailabilityStatusRequest, "with no service ID"),
		holding(eli.VersionedDataPull, "with no EUID"),
		holding(eli.AvailabilityStatus, "with a count and no pairs", 0x7F, 0xFF, 0xFF, 0xFF),
		Stimulus{Message: Management(eli.UnknownOperation, b.UnknownEUID()), Note: "as an answer to nothing"},
		Stimulus{Message: Management(eli.ServiceNotAvailable, b.UnknownEUID()), Note: "as an answer to nothing"},
	)
}

func (b *Bench) undefinedOperations(peer *Peer) []Ordeal {
	var stimuli []Stimulus
	first := func(ops []*model.WireOperation, build func(op *model.WireOperation) (Stimulus, bool)) {
		for _, op := range ops {
			if s, built := build(op); built {
				if op.Operation.Mechanism == model.RequestResponse {
					s.Sequence = b.NewSequence()
				}
				stimuli = append(stimuli, s)
				return
			}
		}
	}
	first(Operations(peer.Provides, model.RequestResponse), func(op *model.WireOperation) (Stimulus, bool) {
		return Stimulus{Message: Service(op.EUID, nil), Note: "as a reply to no request"}, true
	})
	first(Operations(peer.Requires, model.EventSentByProvider), func(op *model.WireOperation) (Stimulus, bool) {
		return Stimulus{Message: Call{WireOperation: op}.Message(), Note: "in the wrong direction"}, b.mayInvoke(op)
	})
	invocable := slices.DeleteFunc(peer.inbound(), func(op *model.WireOperation) bool { return !b.mayInvoke(op) })
	first(invocable, func(op *model.WireOperation) (Stimulus, bool) {
		return Stimulus{Message: Service(op.EUID, nil), Note: "without its parameters"}, len(op.Operation.Inputs) > 0
	})
	for _, count := range []uint32{1 << 20, math.MaxUint32} {
		first(invocable, func(op *model.WireOperation) (Stimulus, bool) {
			m := Call{WireOperation: op}.Message()
			at, bound, found := firstArray(op.Operation.Inputs)
			if !found || bound >= uint64(count) || at+4 > len(m.Payload) {
				return Stimulus{}, false
			}
			binary.BigEndian.PutUint32(m.Payload[at:], count)
			return Stimulus{Message: m, Note: fmt.Sprintf("with the count %d for an array of up to %d items", count, bound)}, true
		})
	}
	return singly(stimuli...)
}

// firstArray gives the place of the first variable array's count among default values, and its bound.
func firstArray(fields []model.Field) (offset int, bound uint64, found bool) {
	for _, f := range fields {
		if f.Type.Kind == model.Array {
			return offset, uint64(f.Type.MaxNumber), true
		}
		if at, bound, found := firstArray(f.Type.Fields); found && f.Type.Kind == model.Record {
			return offset + at, bound, true
		}
		encoded, _ := eli.AppendPayload(nil, []model.Field{f}, []model.Value{f.Type.Default()}) // a default is in range
		offset += len(encoded)
	}
	return 0, 0, false
}

func (b *Bench) undefinedFragments() []Ordeal {
	as := func(part udp.Part, note string) Stimulus {
		return Stimulus{Message: harmless, Note: note, Reframe: func(h *udp.Header) { h.Part = part }}
	}
	ordeals := singly(
		as(udp.Middle, "as a middle fragment with no begin"), as(udp.End, "as an end fragment with no begin"), as(udp.Begin, "as a begin fragment with no end"),
	)
	if b.largestInbound() <= udp.MaxFragment {
		return ordeals
	}
	begin := b.UnknownRequest(min(TwoFragments, b.largestInbound())).Stimulus
	begin.Note, begin.Only = "the begin fragment alone of", func(p udp.Part) bool { return p == udp.Begin }
	return append(ordeals, Ordeal{begin}, Ordeal{begin, {Message: harmless, Note: "next on its channel, with the mark 0xED0A", Corrupt: withByte(0, 0xED)}})
}

// unusedPlatformID gives a platformId that the binding does not assign, if there is one.
func (b *Bench) unusedPlatformID() (uint8, bool) {
	for id := uint8(15); id > 0; id-- {
		if !slices.ContainsFunc(b.Project.Platforms, func(p *model.Platform) bool { return p.Binding != nil && p.Binding.PlatformID == id }) {
			return id, true
		}
	}
	return 0, false
}
