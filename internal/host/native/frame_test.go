package native

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"testing"

	"github.com/onsi/gomega"

	"ecoaconf/reference/model"
)

func TestAFalseLengthCostsNothing(t *testing.T) {
	g := gomega.NewWithT(t)
	for length, want := range map[uint32]error{maxPayload + 1: errProtocol, maxPayload: io.ErrUnexpectedEOF} {
		head := append(binary.BigEndian.AppendUint32(nil, length), make([]byte, headSize)...)
		c := &channel{reader: bufio.NewReader(bytes.NewReader(head))}
		g.Expect(c.read()).Error().To(gomega.MatchError(want))
		g.Expect(cap(c.in)).To(gomega.BeNumerically("<", 2<<20))
	}
}

func TestAMalformedCallIsRefused(t *testing.T) {
	g, l := gomega.NewWithT(t), &life{process: &process{}, module: &model.Module{}}
	for _, f := range []frame{{kind: kindEvent}, {kind: kindExternal + 1}, {kind: kindExternal, bytes: []byte{0, 0, 0, 9, 'x'}}} {
		g.Expect(l.call(nil, f)).Error().To(gomega.MatchError(errProtocol))
	}
}

func TestABadPayloadIsWrongInTheSameParameter(t *testing.T) {
	g := gomega.NewWithT(t)
	fields := []model.Field{{Type: model.Predefined("uint8")}, {Type: model.Predefined("log")}}
	values := decode(fields, []byte{1, 0, 0, 1, 1}) // 257 characters, where 256 fit
	g.Expect(fields[0].Type.Check(values[0])).To(gomega.Succeed())
	g.Expect(fields[1].Type.Check(values[1])).NotTo(gomega.Succeed())
	g.Expect(fields[0].Type.Check(decode(fields, nil)[0])).NotTo(gomega.Succeed())
	g.Expect(decode(fields[:1], []byte{1, 2})).To(gomega.HaveLen(2))
}
