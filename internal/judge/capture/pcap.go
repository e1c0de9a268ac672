package capture

import (
	"encoding/binary"
	"fmt"
	"time"
)

const (
	pcapMicro = 0xa1b2c3d4
	pcapNano  = 0xa1b23c4d

	pcapFileHeader   = 24
	pcapRecordHeader = 16
)

// pcap reads the classic format of tcpdump.
type pcap struct {
	in    *input
	order binary.ByteOrder
	tick  time.Duration
	link  uint16
}

func openPcap(in *input, magic []byte) (*pcap, error) {
	f := &pcap{in: in}
	for _, order := range []binary.ByteOrder{le, be} {
		switch order.Uint32(magic) {
		case pcapMicro:
			f.order, f.tick = order, time.Microsecond
		case pcapNano:
			f.order, f.tick = order, time.Nanosecond
		}
	}
	if f.order == nil {
		return nil, fmt.Errorf("not a pcap or pcapng capture: it starts with the bytes % x", magic)
	}
	header, err := in.take(pcapFileHeader)
	if err != nil {
		return nil, err
	}
	if major := f.order.Uint16(header[4:]); major != 2 {
		return nil, fmt.Errorf("pcap version %d is not supported, only version 2", major)
	}
	// The upper half describes the frame check sequence, which the IP length leaves out anyway.
	f.link = uint16(f.order.Uint32(header[20:]))
	return f, nil
}

func (f *pcap) next(p *packet) error {
	header, err := f.in.begin(pcapRecordHeader)
	if err != nil {
		return err
	}
	seconds := f.order.Uint32(header)
	fraction := time.Duration(f.order.Uint32(header[4:])) * f.tick
	captured, length := f.order.Uint32(header[8:]), f.order.Uint32(header[12:])
	// Records have no marker, so only values that make no sense reveal damage.
	switch {
	case captured > maxRecord-pcapRecordHeader:
		return damaged("the packet claims %d bytes, and the limit is 1 MiB", captured)
	case length == 0 || captured > length:
		return damaged("%d bytes are recorded of a packet of %d", captured, length)
	case fraction > time.Second:
		return damaged("the time stamp has %v as its fraction of a second", fraction)
	}
	record, err := f.in.take(pcapRecordHeader + int(captured))
	if err != nil {
		return err
	}
	*p = packet{
		time:   time.Unix(int64(seconds), int64(fraction)).UTC(),
		link:   f.link,
		data:   record[pcapRecordHeader:],
		length: int(length),
	}
	return nil
}
