package capture_test

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"net/netip"
	"reflect"
	"slices"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
)

var (
	be = binary.BigEndian
	le = binary.LittleEndian

	sender   = netip.MustParseAddrPort("10.0.0.1:60426")
	receiver = netip.MustParseAddrPort("239.0.0.2:60430")
	start    = time.Unix(1_700_000_000, 0).UTC()
)

const (
	ethernet = 1
	raw      = 101
	cooked   = 113
	cooked2  = 276
)

// pattern gives bytes that differ with their position and with the seed.
func pattern(size int, seed byte) []byte {
	data := make([]byte, size)
	for i := range data {
		data[i] = byte(i%251) + seed
	}
	return data
}

// udp has a wrong checksum, as a capture with offload does.
func udp(payload []byte) []byte {
	header := be.AppendUint16(be.AppendUint16(nil, sender.Port()), receiver.Port())
	return slices.Concat(be.AppendUint16(header, uint16(8+len(payload))), []byte{0xba, 0xd0}, payload)
}

func ipv4(id, fragment uint16, options, payload []byte) []byte {
	size := 20 + len(options)
	header := be.AppendUint16([]byte{0x40 | byte(size/4), 0}, uint16(size+len(payload)))
	header = be.AppendUint16(be.AppendUint16(header, id), fragment)
	return slices.Concat(header, []byte{64, 17, 0, 0}, sender.Addr().AsSlice(), receiver.Addr().AsSlice(), options, payload)
}

func whole(id uint16, payload string) []byte { return ipv4(id, 0, nil, udp([]byte(payload))) }

// fragment carries the bytes from..to of a UDP header and payload.
func fragment(id uint16, datagram []byte, from, to int) []byte {
	field := uint16(from / 8)
	if to < len(datagram) {
		field |= 0x2000
	}
	return ipv4(id, field, nil, datagram[from:min(to, len(datagram))])
}

func changed(data []byte, at int, values ...byte) []byte {
	data = slices.Clone(data)
	copy(data[at:], values)
	return data
}

func overEthernet(types string, ip []byte) []byte {
	return slices.Concat(pattern(12, 2), []byte(types), ip)
}

func overCooked(packetType byte, ip []byte) []byte {
	return slices.Concat([]byte{0, packetType, 0, 1, 0, 6}, pattern(8, 2), []byte{8, 0}, ip)
}

func overCooked2(device, packetType byte, ip []byte) []byte {
	return slices.Concat([]byte{8, 0, 0, 0, 0, 0, 0, device, 0, 1, packetType, 6}, pattern(8, 2), ip)
}

// record is a packet of a fixture.
type record struct {
	data  []byte
	after time.Duration // from start
	snap  int
}

func records(packets ...[]byte) []record {
	all := make([]record, len(packets))
	for i, data := range packets {
		all[i].data = data
	}
	return all
}

func (r record) captured() []byte {
	if r.snap > 0 {
		return r.data[:min(r.snap, len(r.data))]
	}
	return r.data
}

// encoder builds the parts of capture files in one byte order.
type encoder struct{ binary.AppendByteOrder }

var little, big = encoder{le}, encoder{be}

func (e encoder) words(values ...uint32) (data []byte) {
	for _, value := range values {
		data = e.AppendUint32(data, value)
	}
	return data
}

func (e encoder) halves(a, b uint16) []byte { return e.AppendUint16(e.AppendUint16(nil, a), b) }

func (e encoder) pcap(tick time.Duration, link uint32, all ...record) []byte {
	magic := map[time.Duration]uint32{time.Microsecond: 0xa1b2c3d4, time.Nanosecond: 0xa1b23c4d}[tick]
	file := slices.Concat(e.words(magic), e.halves(2, 4), e.words(0, 0, 262144, link))
	for _, r := range all {
		at := start.Add(r.after)
		file = append(file, e.words(uint32(at.Unix()), uint32(at.Nanosecond()/int(tick)), uint32(len(r.captured())), uint32(len(r.data)))...)
		file = append(file, r.captured()...)
	}
	return file
}

func pcap(link uint32, all ...record) []byte { return little.pcap(time.Microsecond, link, all...) }

func pad(data []byte) []byte { return slices.Concat(data, make([]byte, -len(data)&3)) }

func (e encoder) block(kind uint32, parts ...[]byte) []byte {
	body := pad(slices.Concat(parts...))
	length := uint32(len(body) + 12)
	return slices.Concat(e.words(kind, length), body, e.words(length))
}

func (e encoder) option(code uint16, value []byte) []byte {
	return slices.Concat(e.halves(code, uint16(len(value))), pad(value))
}

func (e encoder) count(code uint16, value uint64) []byte {
	return e.option(code, e.AppendUint64(nil, value))
}

func (e encoder) section() []byte {
	return e.block(0x0a0d0d0a, e.words(0x1a2b3c4d), e.halves(1, 0), e.words(0xffffffff, 0xffffffff))
}

func (e encoder) iface(link uint16, options ...[]byte) []byte {
	return e.block(1, e.halves(link, 0), e.words(0), slices.Concat(options...))
}

func (e encoder) packet(iface uint32, ticks uint64, data []byte, options ...[]byte) []byte {
	size := uint32(len(data))
	return e.block(6, e.words(iface, uint32(ticks>>32), uint32(ticks), size, size), pad(data), slices.Concat(options...))
}

// pcapng has two raw IP interfaces.
func pcapng(blocks ...[]byte) []byte {
	return slices.Concat(little.section(), little.iface(raw), little.iface(raw), slices.Concat(blocks...))
}

func gzipped(data []byte) []byte {
	var file bytes.Buffer
	w := gzip.NewWriter(&file)
	_, _ = w.Write(data) // a buffer takes everything
	w.Close()
	return file.Bytes()
}

func readAll(file io.Reader) (all []capture.Datagram, stats capture.Stats, err error) {
	r, err := capture.NewReader(file)
	if err != nil {
		return nil, stats, err
	}
	for {
		d, err := r.Next()
		if errors.Is(err, io.EOF) {
			return all, r.Stats(), nil
		}
		if err != nil {
			return all, r.Stats(), err
		}
		all = append(all, *d)
		all[len(all)-1].Data = slices.Clone(d.Data)
	}
}

func read(t *testing.T, file []byte) ([]capture.Datagram, capture.Stats) {
	t.Helper()
	all, stats, err := readAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return all, stats
}

// payloads maps frame numbers to what they deliver.
type payloads map[int]string

// expect checks the payloads of a file, and its Stats but for the two totals.
func expect(t *testing.T, file []byte, want payloads, wantStats capture.Stats) []capture.Datagram {
	t.Helper()
	all, stats := read(t, file)
	got := payloads{}
	for _, d := range all {
		got[d.Packet] = string(d.Data)
	}
	equal(t, "payloads", got, want)
	wantStats.Packets, wantStats.Datagrams = stats.Packets, len(want)
	equal(t, "stats", stats, wantStats)
	return all
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}
