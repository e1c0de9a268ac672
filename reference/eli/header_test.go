package eli_test

import (
	"bytes"
	"reflect"
	"testing"
	"time"

	"pgregory.net/rapid"

	"ecoaconf/reference/eli"
)

func sampleMessage() []byte {
	return []byte{
		0xEC, 0x0A, // mark
		0x11,                   // version 1, domain 1
		0xC8,                   // platform 200
		0x81, 0x02, 0x03, 0x04, // ID
		0xF0, 0x00, 0x00, 0x01, // seconds, past 2038
		0x3B, 0x9A, 0xC9, 0xFF, // 999999999 nanoseconds
		0x00, 0x00, 0x00, 0x03, // payload size
		0x0A, 0x0B, 0x0C, 0x0D, // sequence number
		0x61, 0x62, 0x63, // payload, not padded
	}
}

func TestHeaderLayout(t *testing.T) {
	want := eli.Message{Payload: []byte("abc"), Header: eli.Header{
		Domain: eli.Service, Platform: 200, ID: 0x81020304, PayloadSize: 3, Sequence: 0x0A0B0C0D,
	}}
	stamp := time.Unix(0xF0000001, 999_999_999)
	want.SetTime(stamp)
	got, err := eli.Decode(sampleMessage())
	if err != nil || !reflect.DeepEqual(got, want) || !got.Time().Equal(stamp) {
		t.Errorf("decoded %+v, %v; want %+v", got, err, want)
	}
	want.PayloadSize = 77
	if b := want.Append([]byte{9}); b[0] != 9 || !bytes.Equal(b[1:], sampleMessage()) {
		t.Errorf("encoded % x", b)
	}
}

func TestHeaderDefects(t *testing.T) {
	for _, c := range []struct {
		at     int
		patch  string
		err    error
		offset int
		field  string
	}{
		{0, "0aec", eli.ErrMark, 0, "mark"},
		{2, "01", eli.ErrVersion, 2, "version"},
		{2, "21", eli.ErrVersion, 2, "version"},
		{2, "12", eli.ErrReservedDomain, 2, "domain"},
		{2, "1f", eli.ErrReservedDomain, 2, "domain"},
		{2, "10 c8 00000000", eli.ErrZeroID, 4, "ID"},
		{2, "10 c8 0000000a", eli.ErrReservedID, 4, "ID"},
		{2, "10 c8 ffffffff", eli.ErrReservedID, 4, "ID"},
		{12, "3b9aca00", eli.ErrReservedNanoseconds, 12, "nanoseconds"},
		{16, "00000002", eli.ErrPayloadSize, 16, "payload size"},
		{16, "00000004", eli.ErrPayloadSize, 16, "payload size"},
		{16, "ffffffff", eli.ErrPayloadSize, 16, "payload size"},
	} {
		b := sampleMessage()
		copy(b[c.at:], unhex(c.patch))
		m, err := eli.Decode(b)
		wantDefect(t, err, c.err, c.offset, c.field)
		if m.Platform != 200 || m.Sequence != 0x0A0B0C0D {
			t.Errorf("%v: the header is not filled in: %+v", c.err, m)
		}
	}
	for n := range eli.HeaderSize {
		_, err := eli.Decode(sampleMessage()[:n])
		wantDefect(t, err, eli.ErrTruncated, n, "header")
	}
}

func TestMessageRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := eli.Message{Payload: rapid.SliceOf(rapid.Byte()).Draw(t, "payload"), Header: eli.Header{
			Domain:      eli.Service,
			Platform:    rapid.Uint8().Draw(t, "platform"),
			ID:          rapid.Uint32().Draw(t, "id"),
			Seconds:     rapid.Uint32().Draw(t, "seconds"),
			Nanoseconds: rapid.Uint32Max(999_999_999).Draw(t, "nanoseconds"),
			Sequence:    rapid.Uint32().Draw(t, "sequence"),
		}}
		want.PayloadSize = uint32(len(want.Payload))
		got, err := eli.Decode(want.Append(nil))
		if err != nil || got.Header != want.Header || !bytes.Equal(got.Payload, want.Payload) {
			t.Fatalf("got %+v, %v", got, err)
		}
	})
}

func FuzzDecode(f *testing.F) {
	f.Add(sampleMessage())
	for _, c := range managementCases {
		f.Add(c.payload.Message().Append(nil))
	}
	f.Fuzz(func(t *testing.T, b []byte) {
		m, err := eli.Decode(b)
		if err == nil && !bytes.Equal(m.Append(nil), b) {
			t.Fatalf("% x came back as % x", b, m.Append(nil))
		}
		if p, err := eli.DecodeManagement(m); err == nil && !bytes.Equal(p.Append(nil), m.Payload) {
			t.Fatalf("% x came back as %v", m.Payload, p)
		}
	})
}
