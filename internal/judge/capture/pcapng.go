package capture

import (
	"encoding/binary"
	"fmt"
)

const (
	blockSection    = 0x0a0d0d0a
	blockInterface  = 1
	blockOldPacket  = 2
	blockSimple     = 3
	blockStatistics = 5
	blockPacket     = 6
	blockJournal    = 9
	blockCustom     = 0xbad
	blockCustomOnce = 0x40000bad

	byteOrderMagic = 0x1a2b3c4d
	// blockFrame is the type, the length and the length again.
	blockFrame = 12
	// maxSkipped bounds a block that is not read, such as a table of names.
	maxSkipped = 128 << 20

	optionComment   = 1
	optionFlags     = 2
	optionDropCount = 4
)

// pcapng reads the block format of Wireshark.
type pcapng struct {
	in         *input
	stats      *Stats
	order      binary.ByteOrder
	interfaces []captureInterface // of this section
	earlier    int                // interfaces in earlier sections
}

func openPcapng(in *input, stats *Stats) (*pcapng, error) {
	f := &pcapng{in: in, stats: stats, order: le}
	_, body, err := f.block()
	if err != nil {
		return nil, err
	}
	return f, f.section(body)
}

func (f *pcapng) next(p *packet) error {
	for {
		kind, body, err := f.block()
		if err != nil {
			return err
		}
		switch kind {
		case blockPacket, blockOldPacket:
			return f.packet(kind, body, p)
		case blockSimple:
			return f.simplePacket(body, p)
		case blockSection:
			err = f.section(body)
		case blockInterface:
			err = f.addInterface(body)
		case blockStatistics:
			err = f.statistics(body)
		case blockJournal, blockCustom, blockCustomOnce:
			// Wireshark gives these a frame number.
			f.stats.Packets++
			f.stats.Other++
		}
		if err != nil {
			return err
		}
	}
}

// fixedPart gives the least size of a block's body, or 0 if it is not read.
func fixedPart(kind uint32) uint32 {
	switch kind {
	case blockPacket, blockOldPacket:
		return 20
	case blockSection:
		return 16
	case blockStatistics:
		return 12
	case blockInterface:
		return 8
	case blockSimple:
		return 4
	}
	return 0
}

// block consumes a block, and returns its body if it is of a kind that is read.
func (f *pcapng) block() (kind uint32, body []byte, err error) {
	header, err := f.in.begin(blockFrame)
	if err != nil {
		return 0, nil, err
	}
	if kind = f.order.Uint32(header); kind == blockSection {
		if f.order = le; le.Uint32(header[8:]) != byteOrderMagic {
			f.order = be
		}
		if f.order.Uint32(header[8:]) != byteOrderMagic {
			return 0, nil, damaged("a section header has no byte-order mark")
		}
	}
	length, fixed := f.order.Uint32(header[4:]), fixedPart(kind)
	var block []byte
	switch {
	case length%4 != 0 || length < blockFrame+fixed || length > maxSkipped:
		return 0, nil, damaged("a block of type %#x cannot have %d bytes", kind, length)
	case fixed == 0:
		if err = f.in.skip(int(length) - 4); err == nil {
			block, err = f.in.take(4)
		}
	case length > maxRecord:
		return 0, nil, damaged("a block claims %d bytes, and the limit is 1 MiB", length)
	default:
		if block, err = f.in.take(int(length)); err == nil {
			body = block[8 : length-4]
		}
	}
	if err != nil {
		return 0, nil, err
	}
	if closing := f.order.Uint32(block[len(block)-4:]); closing != length {
		return 0, nil, damaged("a block opens with the length %d and closes with %d", length, closing)
	}
	return kind, body, nil
}

func (f *pcapng) section(body []byte) error {
	if major := f.order.Uint16(body[4:]); major != 1 {
		return fmt.Errorf("pcapng version %d is not supported, only version 1", major)
	}
	f.earlier += len(f.interfaces)
	f.interfaces = f.interfaces[:0]
	return nil
}

func (f *pcapng) packet(kind uint32, body []byte, p *packet) error {
	id, dropped := f.order.Uint32(body), uint64(0)
	if kind == blockOldPacket {
		id = uint32(f.order.Uint16(body))
		if count := f.order.Uint16(body[2:]); count != 0xffff {
			dropped = uint64(count)
		}
	}
	source, err := f.lookUp(id)
	if err != nil {
		return err
	}
	captured, rest := f.order.Uint32(body[12:]), body[20:]
	if captured > uint32(len(rest)) {
		return damaged("the packet claims %d bytes in a block with room for %d", captured, len(rest))
	}
	*p = packet{
		time:   source.time(uint64(f.order.Uint32(body[4:]))<<32 | uint64(f.order.Uint32(body[8:]))),
		link:   source.link,
		data:   rest[:captured],
		length: int(f.order.Uint32(body[16:])),
		place:  place{iface: f.earlier + int(id)},
	}
	err = f.options(rest[padded(int(captured)):], func(code uint16, value []byte) {
		switch {
		case code == optionComment && p.comment == nil:
			p.comment = value
		case code == optionFlags && len(value) == 4:
			p.place.direction = uint8(f.order.Uint32(value) & 3)
		case code == optionDropCount && len(value) == 8:
			dropped = dropCount(f.order.Uint64(value))
		}
	})
	if dropped > 0 {
		f.reportDrops(source, source.droppedBetween+dropped, source.droppedInAll)
	}
	return err
}

func (f *pcapng) simplePacket(body []byte, p *packet) error {
	source, err := f.lookUp(0)
	if err != nil {
		return err
	}
	length, data := f.order.Uint32(body), body[4:]
	captured := min(length, uint32(len(data)))
	if source.snapLength != 0 {
		captured = min(captured, source.snapLength)
	}
	*p = packet{link: source.link, data: data[:captured], length: int(length), place: place{iface: f.earlier}}
	return nil
}

func (f *pcapng) options(data []byte, visit func(code uint16, value []byte)) error {
	for len(data) >= 4 {
		code, size := f.order.Uint16(data), int(f.order.Uint16(data[2:]))
		if code == 0 {
			break
		}
		if data = data[4:]; padded(size) > len(data) {
			return damaged("option %d claims %d bytes in a block with room for %d", code, size, len(data))
		}
		visit(code, data[:size])
		data = data[padded(size):]
	}
	return nil
}

func padded(size int) int { return (size + 3) &^ 3 }
