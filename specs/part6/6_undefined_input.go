package part6

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"ecoaconf/reference/eli"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
	. "ecoaconf/specs/internal/bench"
)

// This file lists the input to which the standard defines no reaction, for P6-6-03.

// harmless is a message that is safe in itself, so that a platform which dies of an ordeal dies of its defect.
var harmless = AvailabilityQuestion.Message

func each(stimuli ...Stimulus) []Ordeal {
	var ordeals []Ordeal
	for _, s := range stimuli {
		ordeals = append(ordeals, Ordeal{s})
	}
	return ordeals
}

func withByte(offset int, value byte) func([]byte) []byte {
	return func(b []byte) []byte { b[offset] = value; return b }
}

func undefinedHeaders(t *Bench) []Ordeal {
	ordeals := each(
		Stimulus{Message: harmless, Note: "with the mark 0xED0A", Corrupt: withByte(0, 0xED)},
		Stimulus{Message: harmless, Note: "with ELI version 2", Corrupt: withByte(2, 0x20)},
		Stimulus{Message: harmless, Note: "cut to 10 bytes", Corrupt: func(b []byte) []byte { return b[:10] }},
		Stimulus{Message: harmless, Note: "cut to a datagram of 3 bytes", Cut: new(3)},
		Stimulus{Message: harmless, Note: "cut to an empty datagram", Cut: new(0)},
		Stimulus{Message: Management(0, 0), Note: "with ID 0"},
	)
	if id, free := t.UnusedPlatformID(); free {
		ordeals = append(ordeals, each(
			Stimulus{Message: harmless, Note: "under an unknown platformId", Reframe: func(h *udp.Header) { h.Platform = id }},
			Stimulus{Message: harmless, Note: "under an unknown logical platform ID", Corrupt: withByte(3, 200)},
		)...)
	}
	return ordeals
}

func undefinedPayloads(t *Bench) []Ordeal {
	holding := func(kind eli.MessageType, note string, payload ...byte) Stimulus {
		return Stimulus{Message: eli.Message{Header: eli.Header{ID: uint32(kind)}, Payload: payload}, Note: note}
	}
	return each(
		Stimulus{Message: Management(eli.AvailabilityStatusRequest, t.UnknownEUID()), Note: "for an unknown service"},
		holding(eli.PlatformStatusRequest, "with a payload", 0, 0, 0, 0),
		holding(eli.AvailabilityStatusRequest, "with no service ID"),
		holding(eli.VersionedDataPull, "with no EUID"),
		holding(eli.AvailabilityStatus, "with a count and no pairs", 0x7F, 0xFF, 0xFF, 0xFF),
		Stimulus{Message: Management(eli.UnknownOperation, t.UnknownEUID()), Note: "as an answer to nothing"},
		Stimulus{Message: Management(eli.ServiceNotAvailable, t.UnknownEUID()), Note: "as an answer to nothing"},
	)
}

func undefinedOperations(t *Bench, peer *Peer) []Ordeal {
	var stimuli []Stimulus
	first := func(ops []*model.WireOperation, build func(op *model.WireOperation) (Stimulus, bool)) {
		for _, op := range ops {
			if s, built := build(op); built {
				if op.Operation.Mechanism == model.RequestResponse {
					s.Sequence = t.NewSequence()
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
		return Stimulus{Message: Call{WireOperation: op}.Message(), Note: "in the wrong direction"}, t.MayInvoke(op)
	})
	invocable := slices.DeleteFunc(peer.Inbound(), func(op *model.WireOperation) bool { return !t.MayInvoke(op) })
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
	return each(stimuli...)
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

func undefinedFragments(t *Bench) []Ordeal {
	as := func(part udp.Part, note string) Stimulus {
		return Stimulus{Message: harmless, Note: note, Reframe: func(h *udp.Header) { h.Part = part }}
	}
	ordeals := each(
		as(udp.Middle, "as a middle fragment with no begin"), as(udp.End, "as an end fragment with no begin"), as(udp.Begin, "as a begin fragment with no end"),
	)
	if t.LargestInbound() <= udp.MaxFragment {
		return ordeals
	}
	begin := t.UnknownRequest(min(TwoFragments, t.LargestInbound())).Stimulus
	begin.Note, begin.Only = "the begin fragment alone of", func(p udp.Part) bool { return p == udp.Begin }
	return append(ordeals, Ordeal{begin}, Ordeal{begin, {Message: harmless, Note: "next on its channel, with the mark 0xED0A", Corrupt: withByte(0, 0xED)}})
}
