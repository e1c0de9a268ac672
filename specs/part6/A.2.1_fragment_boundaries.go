package part6

import (
	"encoding/binary"

	. "github.com/onsi/gomega"

	. "ecoaconf/specs/internal/bench"
	. "ecoaconf/specs/internal/probing"
)

// boundarySizes are the largest messages of one and of two datagrams, each with the next size up.
// How the platform cuts them is judged with the rest of its traffic, under A.3.3.
var boundarySizes = []int{65503, 65504, 131006, 131007}

var _ = Clause("P6-A.2.1",
	Requirement("P6-A.2.1-03", "sends every byte of messages at the fragment boundaries", func(t *Probes) {
		values := valuesOf(t, "serial_large")
		for _, size := range boundarySizes {
			want, words := blockOf(size)
			m := values.sent("block", words[0])
			t.Expect(m.Payload).In(m.AtDifference(want).Saying(Textf("%d payload bytes", len(m.Payload)))).To(Equal(want), "the %d payload bytes that the module sent", len(want))
		}
	}).In(Rough),

	Requirement("P6-A.2.1-04", "delivers every byte of messages at the fragment boundaries", func(t *Probes) {
		values := valuesOf(t, "serial_large")
		for _, size := range boundarySizes {
			payload, words := blockOf(size)
			t.Expect(values.read("block", payload)).To(HaveValues(words...))
		}
	}).In(Rough),
)

// blockOf gives the byte array that makes a message of a size, filled as a probe fills it when given only the count.
func blockOf(size int) (payload []byte, words []uint32) {
	const header, count = 24, 4
	n := uint32(size - header - count)
	payload, words = binary.BigEndian.AppendUint32(nil, n), []uint32{n}
	for i := range n {
		payload, words = append(payload, byte((i+1)%251)), append(words, (i+1)%251)
	}
	return payload, words
}
