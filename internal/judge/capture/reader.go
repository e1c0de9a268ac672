// Package capture reads the UDP datagrams over IPv4 in a pcap or pcapng file,
// and writes datagrams as pcapng.
//
// Writing uses gopacket's pcapgo. Reading does not: pcapgo tells no byte
// offsets, leaves the closing length of a block unchecked (so damage can pass
// for the end of the file) and keeps every name record in memory.
package capture

import (
	"errors"
	"fmt"
	"io"
	"net/netip"
	"time"
)

// Datagram is one UDP datagram of a capture.
type Datagram struct {
	// Packet is Wireshark's frame number, from 1, of the packet that completes
	// the datagram. Time, Interface and Comment are that packet's too.
	Packet int
	// Time is zero if the file does not record it.
	Time     time.Time
	From, To netip.AddrPort
	// Data is the UDP payload, or as much of its start as was recorded.
	Data []byte
	// Size is the true length of the payload: more than len(Data) when the snap
	// length cut it.
	Size int
	// Interface counts from 0 through all sections of the file.
	Interface int
	Comment   string
	// Repeat marks a datagram with the same bytes and the same non-zero IP
	// identification as one just seen at the same place. A mirror port or the
	// network probably copied it, but the capture cannot prove that.
	Repeat bool
}

// packet is one record of a capture file.
type packet struct {
	time    time.Time
	link    uint16
	data    []byte
	length  int // on the wire
	place   place
	comment []byte
}

// format reads the records of one kind of capture file.
type format interface {
	next(*packet) error
}

// Reader streams the datagrams of a capture in bounded memory.
type Reader struct {
	in        *input
	format    format
	err       error
	stats     Stats
	packet    packet
	datagram  Datagram
	copies    *copies
	fragments reassembler
}

// NewReader reads the header of a pcap or pcapng file, which may be compressed
// with gzip.
func NewReader(r io.Reader) (*Reader, error) {
	in, err := newInput(r)
	if err != nil {
		return nil, err
	}
	reader := &Reader{in: in, copies: newCopies()}
	reader.format, err = openFormat(in, &reader.stats)
	if errors.Is(err, errCutShort) {
		return nil, errors.New("the capture ends inside its file header")
	}
	if err != nil {
		return nil, err
	}
	return reader, nil
}

var otherCompression = map[string]string{
	"\x28\xb5\x2f\xfd": "zstd", "\x04\x22\x4d\x18": "lz4", "\xfd7zX": "xz", "PK\x03\x04": "zip",
}

func openFormat(in *input, stats *Stats) (format, error) {
	magic, err := in.peek(4)
	switch {
	case errors.Is(err, io.EOF):
		return nil, errors.New("the file is empty")
	case errors.Is(err, errCutShort):
		return nil, errors.New("not a pcap or pcapng capture: the file is too short")
	case err != nil:
		return nil, err
	case be.Uint32(magic) == blockSection:
		return openPcapng(in, stats)
	case otherCompression[string(magic)] != "":
		return nil, fmt.Errorf("the file is compressed with %s: decompress it first", otherCompression[string(magic)])
	}
	return openPcap(in, magic)
}

// Next returns the next datagram, which with its Data is valid until the next
// call. It returns io.EOF at the end, also of a file that is cut short. After
// an error it returns that error again.
func (r *Reader) Next() (*Datagram, error) {
	for r.err == nil {
		if err := r.format.next(&r.packet); err != nil {
			r.stop(err)
			break
		}
		r.stats.Packets++
		if r.decode(&r.packet) {
			r.stats.Datagrams++
			return &r.datagram, nil
		}
	}
	return nil, r.err
}

func (r *Reader) stop(err error) {
	r.stats.CutShort = errors.Is(err, errCutShort)
	if r.stats.CutShort || errors.Is(err, io.EOF) {
		r.err = io.EOF
		return
	}
	r.err = fmt.Errorf("packet %d, at %s: %w", r.stats.Packets+1, r.in.position(), err)
}

// Stats describes what has been read so far.
func (r *Reader) Stats() Stats {
	stats := r.stats
	stats.Incomplete = r.fragments.incomplete()
	return stats
}

// decode reports whether p completes a datagram, and counts it if it is of no use.
func (r *Reader) decode(p *packet) bool {
	var ip ipPacket
	if why := ip.parse(p); why != usable {
		r.stats.skip(why, p.link)
		return false
	}
	if len(ip.data) < ip.size {
		r.stats.Snapped++
	}
	if ip.isFragment() {
		if r.copies.classify(&ip, p) == duplicate {
			r.stats.Duplicates++
			return false
		}
		if !r.fragments.add(&ip, p.time, r.stats.Packets) {
			return false
		}
	}
	return r.deliver(&ip, p)
}

// deliver makes a Datagram of a whole IP datagram.
func (r *Reader) deliver(ip *ipPacket, p *packet) bool {
	size, why := ip.udpLength()
	if why != usable {
		r.stats.skip(why, p.link)
		return false
	}
	sighting := r.copies.classify(ip, p)
	switch sighting {
	case duplicate:
		r.stats.Duplicates++
		return false
	case repeat:
		r.stats.Repeats++
	case original:
	}
	comment := r.datagram.Comment
	if comment != string(p.comment) {
		comment = string(p.comment)
	}
	end := min(size, len(ip.data))
	r.datagram = Datagram{
		Packet:    r.stats.Packets,
		Time:      p.time,
		From:      netip.AddrPortFrom(netip.AddrFrom4(ip.from), be.Uint16(ip.data)),
		To:        netip.AddrPortFrom(netip.AddrFrom4(ip.to), be.Uint16(ip.data[2:])),
		Data:      ip.data[udpHeader:end:end],
		Size:      size - udpHeader,
		Interface: p.place.iface,
		Comment:   comment,
		Repeat:    sighting == repeat,
	}
	return true
}
