package capture

import (
	"fmt"
	"io"
	"math"
	"net/netip"
	"strings"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/pcapgo"
)

const (
	maxPayload = maxIPPayload - udpHeader
	maxComment = math.MaxUint16
)

// Writer writes datagrams as pcapng, one raw IPv4 packet for each. It makes up
// the IP and UDP headers. It is not safe for concurrent use.
type Writer struct {
	file    *pcapgo.NgWriter
	packets int
	packet  []byte
}

// NewWriter starts a capture. Call Flush when it is complete.
func NewWriter(w io.Writer) (*Writer, error) {
	file, err := pcapgo.NewNgWriterInterface(w,
		pcapgo.NgInterface{Name: "ecoaconf", LinkType: linkRaw, TimestampResolution: 9},
		pcapgo.NgWriterOptions{SectionInfo: pcapgo.NgSectionInfo{Application: "ecoaconf"}})
	if err != nil {
		return nil, err
	}
	return &Writer{file: file}, nil
}

// Write adds a datagram and returns its frame number. An address that is unset
// or unspecified is written as 0.0.0.0, and a time before 1970 as 1970. The
// comment is made valid UTF-8 and cut to the 65,535 bytes that pcapng allows.
func (w *Writer) Write(at time.Time, from, to netip.AddrPort, data []byte, comment string) (packet int, err error) {
	if len(data) > maxPayload {
		return 0, fmt.Errorf("a UDP datagram carries at most %d bytes, not %d", maxPayload, len(data))
	}
	key := ipKey{id: uint16(w.packets + 1)}
	if key.from, err = ipv4(from.Addr()); err != nil {
		return 0, err
	}
	if key.to, err = ipv4(to.Addr()); err != nil {
		return 0, err
	}
	w.build(key, from.Port(), to.Port(), data)
	if at.Unix() < 0 {
		at = time.Unix(0, 0)
	}
	var options pcapgo.NgPacketOptions
	if comment = strings.ToValidUTF8(comment, "\uFFFD"); comment != "" {
		options.Comments = []string{strings.ToValidUTF8(comment[:min(len(comment), maxComment)], "")}
	}
	info := gopacket.CaptureInfo{Timestamp: at, CaptureLength: len(w.packet), Length: len(w.packet)}
	if err := w.file.WritePacketWithOptions(info, w.packet, options); err != nil {
		return 0, err
	}
	w.packets++
	return w.packets, nil
}

// Flush writes out what is buffered.
func (w *Writer) Flush() error { return w.file.Flush() }

func ipv4(address netip.Addr) ([4]byte, error) {
	switch address = address.Unmap(); {
	case address.Is4():
		return address.As4(), nil
	case !address.IsValid() || address.IsUnspecified():
		return [4]byte{}, nil
	}
	return [4]byte{}, fmt.Errorf("%s is not an IPv4 address", address)
}

func (w *Writer) build(key ipKey, fromPort, toPort uint16, data []byte) {
	var headers [ipHeader + udpHeader]byte
	w.packet = append(append(w.packet[:0], headers[:]...), data...)
	ip, udp := w.packet[:ipHeader], w.packet[ipHeader:]

	ip[0], ip[8], ip[9] = 4<<4|ipHeader/4, 64, protocolUDP
	be.PutUint16(ip[2:], uint16(len(w.packet)))
	be.PutUint16(ip[4:], key.id)
	copy(ip[12:], key.from[:])
	copy(ip[16:], key.to[:])
	be.PutUint16(ip[10:], ^uint16(sum(0, ip)))

	be.PutUint16(udp, fromPort)
	be.PutUint16(udp[2:], toPort)
	be.PutUint16(udp[4:], uint16(len(udp)))
	checksum := ^udpSum(key, udp)
	if checksum == 0 {
		checksum = 0xffff // zero would mean that there is none
	}
	be.PutUint16(udp[6:], checksum)
}
