package capture_test

import (
	"bytes"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"ecoaconf/internal/judge/capture"
)

func TestPcapVariants(t *testing.T) {
	const after = 1234567 * time.Microsecond
	want := []capture.Datagram{{Packet: 1, Time: start.Add(after), From: sender, To: receiver, Data: []byte("hello"), Size: 5}}
	for _, e := range []encoder{little, big} {
		for _, tick := range []time.Duration{time.Microsecond, time.Nanosecond} {
			file := e.pcap(tick, raw, record{data: whole(1, "hello"), after: after})
			for _, file := range [][]byte{file, gzipped(file)} {
				got, stats, err := readAll(iotest.OneByteReader(bytes.NewReader(file)))
				equal(t, "error", err, nil)
				equal(t, "datagrams", got, want)
				equal(t, "notes", stats.Notes(), nil)
			}
		}
	}
}

// linkFrames each carry the payload "hello".
var linkFrames = map[string]struct {
	link uint16
	data []byte
}{
	"Ethernet, padding and FCS": {ethernet, append(overEthernet("\x08\x00", whole(1, "hello")), pattern(17, 1)...)},
	"VLAN":                      {ethernet, overEthernet("\x81\x00\x00\x05\x08\x00", whole(1, "hello"))},
	"QinQ":                      {ethernet, overEthernet("\x88\xa8\x00\x07\x81\x00\x00\x05\x08\x00", whole(1, "hello"))},
	"cooked":                    {cooked, overCooked(4, whole(1, "hello"))},
	"cooked v2":                 {cooked2, overCooked2(3, 2, whole(1, "hello"))},
	"raw":                       {raw, whole(1, "hello")},
	"raw 12":                    {12, whole(1, "hello")},
	"IPv4 with options":         {228, ipv4(1, 0x4000, []byte{0x94, 4, 0, 0}, udp([]byte("hello")))},
	"loopback":                  {0, append([]byte{2, 0, 0, 0}, whole(1, "hello")...)},
	"OpenBSD loopback":          {108, append([]byte{0, 0, 0, 2}, whole(1, "hello")...)},
}

func TestLinkTypesAtEverySnapLength(t *testing.T) {
	for name, frame := range linkFrames {
		t.Run(name, func(t *testing.T) {
			headers := bytes.Index(frame.data, []byte("hello"))
			for snap := 1; snap <= len(frame.data); snap++ {
				all, stats := read(t, pcap(uint32(frame.link), record{data: frame.data, snap: snap}))
				if snap < headers {
					equal(t, "delivered, headless and lost", []int{len(all), stats.Headless, stats.Lost()}, []int{0, 1, 1})
					continue
				}
				data := []byte("hello")[:min(snap-headers, 5)]
				equal(t, "datagrams", all, []capture.Datagram{{Packet: 1, Time: start, From: sender, To: receiver, Data: data, Size: 5}})
				equal(t, "snapped", stats.Snapped == 1, len(data) < 5)
			}
		})
	}
}

func TestSkippedPackets(t *testing.T) {
	good := whole(1, "hello")
	over := func(ip []byte) []byte { return overEthernet("\x08\x00", ip) }
	file := pcap(ethernet, records(
		overEthernet("\x08\x06", pattern(28, 0)), // ARP
		overEthernet("\x86\xdd", pattern(48, 0x60)),
		over(changed(good, 9, 6)),       // TCP
		over(changed(good, 0, 0x44)),    // IP header too short
		over(changed(good, 3, 34)),      // IP longer than the frame
		over(changed(good, 25, 14)),     // UDP longer than IP
		over(changed(good, 25, 7)),      // UDP shorter than its header
		over(changed(good, 6, 0x20)),    // first fragment of odd length
		over(changed(good, 6, 31, 255)), // fragment past 64 KiB
		over(good),
		over(whole(2, "")),
	)...)
	expect(t, file, payloads{10: "hello", 11: ""}, capture.Stats{Other: 3, Damaged: 6})
	expect(t, pcap(105, records(good)...), payloads{}, capture.Stats{UnknownLink: 1, LinkType: 105})
}

// mixedPcapng has two sections, and every kind of block.
func mixedPcapng() []byte {
	old := whole(4, "old")
	return slices.Concat(
		little.section(),
		little.iface(ethernet),
		little.iface(raw, little.option(9, []byte{9})),
		little.packet(1, 5_000_000_007, whole(1, "nano"), little.option(1, []byte("a comment"))),
		little.block(0x7777, pattern(40, 0)),
		little.block(0xbad, little.words(32473), pattern(8, 0)),
		little.packet(0, 6_000_007, overEthernet("\x08\x00", whole(2, "micro"))),
		big.section(),
		big.iface(raw, big.option(9, []byte{0x80 | 10}), big.count(14, 100)),
		big.packet(0, 7<<10|512, whole(3, "binary")),
		big.block(2, big.halves(0, 0xffff), big.words(0, 8<<10, uint32(len(old)), uint32(len(old))), old),
		big.block(3, big.words(34), whole(5, "simple")),
		big.block(5, big.words(0, 0, 0)),
	)
}

func TestPcapng(t *testing.T) {
	want := payloads{1: "nano", 3: "micro", 4: "binary", 5: "old", 6: "simple"}
	expect(t, gzipped(mixedPcapng()), want, capture.Stats{Other: 1})
	var times []time.Time
	var interfaces []int
	var comments []string
	for _, d := range expect(t, mixedPcapng(), want, capture.Stats{Other: 1}) {
		times, interfaces, comments = append(times, d.Time), append(interfaces, d.Interface), append(comments, d.Comment)
	}
	equal(t, "times", times, []time.Time{
		time.Unix(5, 7).UTC(), time.Unix(6, 7000).UTC(), time.Unix(107, 5e8).UTC(), time.Unix(108, 0).UTC(), {},
	})
	equal(t, "interfaces", interfaces, []int{1, 0, 2, 2, 2})
	equal(t, "comments", comments, []string{"a comment", "", "", "", ""})
}

func TestLargeUnknownBlockIsSkipped(t *testing.T) {
	file := pcapng(little.block(0x7777, make([]byte, 3<<20)), little.packet(0, 0, whole(1, "a")))
	expect(t, file, payloads{1: "a"}, capture.Stats{})
}

func TestReportedDropsCountOnce(t *testing.T) {
	e := little
	file := pcapng(
		e.packet(0, 0, whole(1, "a"), e.count(4, 2)),
		e.block(5, e.words(0, 0, 0), e.count(5, 2)),
		e.block(5, e.words(0, 0, 0), e.count(5, 3), e.count(7, 4)),
		e.packet(1, 0, whole(2, "b"), e.count(4, 10)),
		e.block(5, e.words(1, 0, 0), e.count(5, math.MaxUint64)),
	)
	expect(t, file, payloads{1: "a", 2: "b"}, capture.Stats{Dropped: 17})
}

func TestCutShortAtEveryByte(t *testing.T) {
	a, b := whole(1, "a"), whole(2, "b")
	for _, files := range [][2][]byte{
		{pcap(raw, records(a)...), pcap(raw, records(a, b)...)},
		{pcapng(little.packet(0, 0, a)), pcapng(little.packet(0, 0, a), little.packet(0, 0, b))},
		{pcapng(little.packet(0, 0, a)), pcapng(little.packet(0, 0, a), little.block(0x7777, b))},
	} {
		for size := len(files[0]); size < len(files[1]); size++ {
			expect(t, files[1][:size], payloads{1: "a"}, capture.Stats{CutShort: size > len(files[0])})
		}
	}
	file := gzipped(pcap(raw, records(a, b)...))
	expect(t, file[:len(file)-4], payloads{1: "a", 2: "b"}, capture.Stats{CutShort: true})
}

func TestBadFiles(t *testing.T) {
	e, ip := little, whole(1, "abcd")
	classic := pcap(raw, records(ip, ip, ip)...) // the second record is at 24+16+32
	packet := e.packet(0, 0, ip)
	second := func(block []byte) []byte { return pcapng(packet, block, packet) } // at 28+20+20+64
	const inPcap, inPcapng = "packet 2, at byte 72: the capture is damaged: ", "packet 2, at byte 132: the capture is damaged: "
	zipped := gzipped(classic)
	for want, file := range map[string][]byte{
		"the file is empty":                  nil,
		"too short":                          []byte("hi"),
		"not a pcap or pcapng capture":       []byte("<?xml version='1.0'?>"),
		"compressed with zstd":               []byte("\x28\xb5\x2f\xfd...."),
		"ends inside its file header":        classic[:20],
		"gzip header":                        zipped[:5],
		"cannot be decompressed":             changed(zipped, len(zipped)-8, 0, 0, 0, 0),
		"byte 72 after decompression":        gzipped(changed(classic, 83, 0xff)),
		"pcap version 3":                     changed(classic, 4, 3),
		"pcapng version 2":                   changed(pcapng(), 12, 2),
		"more than 65536 interfaces":         pcapng(bytes.Repeat(e.iface(raw), 1<<16)),
		inPcap + "the packet claims":         changed(classic, 83, 0xff),
		inPcap + "288 bytes are recorded":    changed(classic, 81, 1),
		inPcap + "0 bytes are recorded":      changed(classic, 72, make([]byte, 16)...),
		inPcap + "the time stamp":            changed(classic, 79, 1),
		inPcapng + "a block of type 0x6":     second(changed(packet, 4, 8)),
		inPcapng + "a block claims":          second(changed(packet, 6, 0x20)),
		inPcapng + "a block opens":           second(changed(packet, 4, 68)),
		inPcapng + "a block names interface": second(e.packet(2, 0, ip)),
		inPcapng + "the packet claims 33":    second(changed(packet, 20, 33)),
		inPcapng + "option 1 claims":         second(e.packet(0, 0, ip, e.halves(1, 9))),
		inPcapng + "the time resolution":     second(e.iface(raw, e.option(9, []byte{0xc0}))),
		inPcapng + "a section header":        second(changed(e.section(), 8, 0)),
	} {
		if _, _, err := readAll(bytes.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestReadErrorIsNotTheEnd(t *testing.T) {
	failure := errors.New("disk failed")
	_, _, err := readAll(io.MultiReader(bytes.NewReader(mixedPcapng()), iotest.ErrReader(failure)))
	if !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
}

func TestNotes(t *testing.T) {
	equal(t, "notes", capture.Stats{Packets: 9, CutShort: true, Dropped: 1, Other: 2}.Notes(), []string{
		"The file is cut short after 9 packets.",
		"The recorder reports that it dropped 1 packet.",
		"Skipped 2 packets of other traffic than UDP over IPv4.",
	})
	for _, stats := range []capture.Stats{
		{Snapped: 7}, {Headless: 7}, {Incomplete: 7}, {Damaged: 7}, {Duplicates: 7}, {Repeats: 7}, {UnknownLink: 7},
	} {
		if notes := stats.Notes(); len(notes) != 1 || !strings.Contains(notes[0], " 7 ") {
			t.Errorf("%+v gives %q", stats, notes)
		}
	}
}
