package native

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"ecoaconf/internal/dev/probetest"
	"ecoaconf/reference"
)

// monologue is a thread that says its piece, whatever it is told.
type monologue struct {
	io.ReadCloser
	io.Writer
}

// A module may have overwritten anything in its process. Its frames are served, or end its channel.
func FuzzFrames(f *testing.F) {
	project, modules := probetest.Project(f)
	for kind := kindSend; kind <= kindExternal; kind++ {
		var stream []byte
		for _, call := range []frame{{kind: kindGetWrite, subject: 3}, {kind: kind, subject: 3, a: 1, bytes: make([]byte, 8)}, {kind: kindReturned}} {
			encoded, err := call.encode(nil)
			if err != nil {
				f.Fatal(err)
			}
			stream = append(stream, encoded...)
		}
		f.Add(uint16(3*kind), stream)
	}
	f.Fuzz(func(t *testing.T, which uint16, stream []byte) {
		m := modules[int(which)%len(modules)]
		c := probetest.Start(t, project, m)
		l := &life{
			host: &Host{}, module: m, accesses: map[uint32]reference.DataHandle{},
			process: &process{drivers: []driver{{m.Component, c}}},
			channel: newChannel(monologue{io.NopCloser(bytes.NewReader(stream)), io.Discard}),
		}
		err := l.run(c, reference.Start)
		if err != nil && !errors.Is(err, errProtocol) && !errors.Is(err, io.EOF) && !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Error(err)
		}
	})
}
