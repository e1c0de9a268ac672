package probes_test

import (
	"encoding/binary"
	"slices"
	"testing"

	"ecoaconf/internal/dev/probetest"
	"ecoaconf/probes"
	"ecoaconf/probes/protocol"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// wordsOf reads small words from few bytes, so that the fuzzer soon meets kinds and subjects that exist.
func wordsOf(data []byte) (words []uint32) {
	for len(data) > 0 && len(words) < protocol.MaxWords-1 {
		word, n := binary.Uvarint(data)
		words, data = append(words, uint32(word)), data[max(n, 1):]
	}
	return words
}

// Whatever a script holds, the probe journals it from beginning to end, with no gap.
func FuzzScript(f *testing.F) {
	project, modules := probetest.Project(f)
	code := probes.Modules(project)
	for kind := protocol.Mark; kind <= protocol.Keep; kind++ {
		f.Add(uint16(3*kind), []byte{byte(kind), 3, 0, 0, 1, 7, byte(protocol.On), 1, byte(protocol.Lifecycle), 0, 5, byte(kind), 0, 1, 0, 0})
	}
	f.Fuzz(func(t *testing.T, which uint16, data []byte) {
		const serial = 9
		m := modules[int(which)%len(modules)]
		words := m.Instance.Type.Operations[0].Inputs
		c, probe := probetest.Start(t, project, m), code[m.Instance.Implementation.Name](m)
		var journal []protocol.Entry
		c.Sent = func(operation string, inputs []model.Value) {
			if operation != protocol.JournalOperation {
				return
			}
			// A script may itself send anything as an entry.
			if e, ok := protocol.DecodeEntry(protocol.Flatten(words, inputs)[1:]); ok && !e.Replayed && int(e.Number) == len(journal)+1 {
				journal = append(journal, e)
			}
		}
		script := append([]uint32{0, serial}, wordsOf(data)...)
		script[0] = uint32(len(script) - 1)
		probe.Handle(c, reference.Event{Operation: protocol.ScriptOperation, Inputs: protocol.Build(words, script)})
		if first, last := journal[0], journal[len(journal)-1]; first.Kind != protocol.Script || last.Kind != protocol.Done || last.ID != serial {
			t.Errorf("the journal runs from %+v to %+v", first, last)
		}
		probe.Handle(c, reference.Start) // for the hooks
	})
}

// Any words are an entry that encodes as it came, or none; and parameters that survive being flattened.
func FuzzWords(f *testing.F) {
	_, modules := probetest.Project(f)
	var signatures [][]model.Field
	for _, m := range modules {
		for _, op := range m.Instance.Type.Operations[3:] {
			signatures = append(signatures, op.Inputs)
		}
	}
	for i := range signatures {
		f.Add(uint16(i), []byte{1, 1, 3, 0, 0, 0, 5, 6, 7, 8, 9, 10, 1, 2, 2})
	}
	f.Fuzz(func(t *testing.T, which uint16, data []byte) {
		fields, words := signatures[int(which)%len(signatures)], wordsOf(data)
		if e, ok := protocol.DecodeEntry(words); ok && words[1] <= 1 && !slices.Equal(e.Words(), words) {
			t.Errorf("%v became %v", words, e.Words())
		}
		once := protocol.Flatten(fields, protocol.Build(fields, words))
		if twice := protocol.Flatten(fields, protocol.Build(fields, once)); !slices.Equal(once, twice) {
			t.Errorf("%v became %v", once, twice)
		}
	})
}
