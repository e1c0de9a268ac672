package trace_test

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/judge/trace"
	"ecoaconf/internal/results"
	"ecoaconf/reference/model"
)

// recording is a capture that a test can edit.
type recording []capture.Datagram

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func survey() *model.Project { return must(model.Load("../../../fixtures/survey", model.Options{})) }

func load(path string) recording {
	reader := must(capture.NewReader(bytes.NewReader(must(os.ReadFile(path)))))
	var r recording
	for {
		d, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return r
		}
		d = must(d, err)
		d.Data = bytes.Clone(d.Data)
		r = append(r, *d)
	}
}

func (r recording) pcapng() []byte {
	var file bytes.Buffer
	w := must(capture.NewWriter(&file))
	for _, d := range r {
		must(w.Write(d.Time, d.From, d.To, d.Data, d.Comment))
	}
	must(0, w.Flush())
	return file.Bytes()
}

func (r recording) judge(o trace.Options) *results.Document { return judge(r.pcapng(), o) }

func (r recording) without(drop func(capture.Datagram) bool) recording {
	return slices.DeleteFunc(slices.Clone(r), drop)
}

// plain is what tcpdump would have recorded.
func (r recording) plain() recording {
	r = slices.Clone(r)
	for i := range r {
		r[i].Comment = ""
	}
	return r
}

func with(doc *results.Document, verdict results.Verdict) (ids []string) {
	for _, r := range doc.Requirements {
		if r.Verdict == verdict {
			ids = append(ids, r.ID)
		}
	}
	return ids
}

func row(doc *results.Document, id string) results.Requirement {
	return doc.Requirements[slices.IndexFunc(doc.Requirements, func(r results.Requirement) bool { return r.ID == id })]
}

func failsOnly(t *testing.T, what string, doc *results.Document, allowed ...string) {
	t.Helper()
	for _, id := range with(doc, results.Fail) {
		if !slices.Contains(allowed, id) {
			t.Errorf("%s fails %s: %s", what, id, row(doc, id).Reason)
		}
	}
}

func hasNote(t *testing.T, doc *results.Document, text string) {
	t.Helper()
	if notes := strings.Join(doc.Run.Notes, "\n"); !strings.Contains(notes, text) {
		t.Errorf("no note says %q:\n%s", text, notes)
	}
}

// damageFailsNothingNew tries the prefixes, suffixes and single deletions at every stride, some snap
// lengths, each destination alone, and every packet twice.
func damageFailsNothingNew(t *testing.T, r recording, o trace.Options, stride int) {
	t.Helper()
	known := with(r.judge(o), results.Fail)
	for i := len(r) % stride; i < len(r) && !t.Failed(); i += stride {
		failsOnly(t, fmt.Sprintf("the first %d packets", i), r[:i].judge(o), known...)
		failsOnly(t, fmt.Sprintf("the capture from packet %d", i+1), r[i:].judge(o), known...)
		failsOnly(t, fmt.Sprintf("the capture without packet %d", i+1), slices.Concat(r[:i], r[i+1:]).judge(o), known...)
	}
	for _, snap := range []int{28, 30, 32, 36, 40, 55, 56, 60, 64, 68, 96, 128, 1500, 65000} {
		failsOnly(t, fmt.Sprintf("snap length %d", snap), judge(r.pcap(snap), o), known...)
	}
	destinations := map[string]bool{}
	var twice recording
	for _, d := range r {
		destinations[d.To.String()] = true
		twice = append(twice, d, d)
	}
	for to := range destinations {
		failsOnly(t, "the traffic to "+to, r.without(func(d capture.Datagram) bool { return d.To.String() != to }).judge(o), known...)
		failsOnly(t, "all but the traffic to "+to, r.without(func(d capture.Datagram) bool { return d.To.String() == to }).judge(o), known...)
	}
	failsOnly(t, "every packet twice", twice.judge(o), known...)
}

func judge(file []byte, o trace.Options) *results.Document {
	o.Name = "test.pcap"
	return must(trace.Judge(context.Background(), bytes.NewReader(file), o))
}

// pcap writes a classic capture of raw IP, which can have a snap length but no comments.
func (r recording) pcap(snap int) []byte {
	const linkRaw = 101
	le, be := binary.LittleEndian, binary.BigEndian
	var file []byte
	for _, word := range []uint32{0xa1b2c3d4, 0x0004_0002, 0, 0, uint32(snap), linkRaw} {
		file = le.AppendUint32(file, word)
	}
	for _, d := range r {
		packet := be.AppendUint16([]byte{0x45, 0}, uint16(28+len(d.Data)))
		packet = slices.Concat(packet, []byte{0, 0, 0, 0, 64, 17, 0, 0}, d.From.Addr().AsSlice(), d.To.Addr().AsSlice())
		for _, half := range []uint16{d.From.Port(), d.To.Port(), uint16(8 + len(d.Data)), 0} {
			packet = be.AppendUint16(packet, half)
		}
		packet = append(packet, d.Data...)
		held := min(len(packet), snap)
		for _, word := range []int{int(d.Time.Unix()), d.Time.Nanosecond() / 1000, held, len(packet)} {
			file = le.AppendUint32(file, uint32(word))
		}
		file = append(file, packet[:held]...)
	}
	return file
}
