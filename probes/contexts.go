package probes

import (
	"encoding/binary"
	"slices"

	"ecoaconf/probes/protocol"
)

// contexts gives the word of the user context, then those of the warm start context.
func (p *probe) contexts() []uint32 {
	words, _ := p.warm()
	return append([]uint32{p.context}, words...)
}

// warm reads the warm start context: the words that specs set, then any instructions that are kept there.
func (p *probe) warm() (words, kept []uint32) {
	context := *p.c.WarmStartContext()
	all := make([]uint32, max(len(context)/4, protocol.WarmWords))
	for i := range len(context) / 4 {
		all[i] = binary.BigEndian.Uint32(context[4*i:])
	}
	return all[:protocol.WarmWords], all[protocol.WarmWords:]
}

func (p *probe) setWarm(words, kept []uint32) {
	var context []byte
	for _, word := range slices.Concat(words, kept) {
		context = binary.BigEndian.AppendUint32(context, word)
	}
	*p.c.WarmStartContext() = context
}

// keep exchanges the instructions for the next INITIALIZE or REINITIALIZE. Only the warm start context
// outlasts that, and the platform may take either the live or the saved one.
func (p *probe) keep(instructions []uint32) (replaced []uint32) {
	if !p.calls.Allows(protocol.Keep, 0) {
		return nil
	}
	words, replaced := p.warm()
	if len(replaced)+len(instructions) > 0 {
		p.setWarm(words, instructions)
		p.c.SaveWarmStartContext()
	}
	return replaced
}
