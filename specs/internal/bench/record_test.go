package bench_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/results"
	"ecoaconf/specs/internal/bench"
	"ecoaconf/specs/internal/probing"
	_ "ecoaconf/specs/part3" // registers its specs
	_ "ecoaconf/specs/part4" // registers its specs
	_ "ecoaconf/specs/part6" // registers its specs
)

// recorded runs specs against the reference, and writes the capture to out.
func recorded(t *testing.T, out io.Writer, specs []bench.Spec) (*bench.Bench, []bench.Outcome) {
	t.Helper()
	reference, err := inprocess.New(builtin.API())
	if err != nil {
		t.Fatal(err)
	}
	b, err := bench.New(t.Context(), reference)
	if err != nil {
		t.Fatal(err)
	}
	w, err := capture.NewWriter(out)
	if err != nil {
		t.Fatal(err)
	}
	probing.Attach(b)
	b.Record(w)
	b.Open()
	var outcomes []bench.Outcome
	for _, s := range specs {
		outcomes = append(outcomes, b.Run(s))
	}
	b.Close()
	if err := w.Flush(); err != nil && b.RecordErr() == nil {
		t.Fatal(err)
	}
	return b, outcomes
}

func packetsOf(t *testing.T, file io.Reader) []capture.Datagram {
	t.Helper()
	r, err := capture.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	var packets []capture.Datagram
	for {
		d, err := r.Next()
		if errors.Is(err, io.EOF) {
			return packets
		} else if err != nil {
			t.Fatal(err)
		}
		d.Data = bytes.Clone(d.Data)
		packets = append(packets, *d)
	}
}

func TestEachPassHasAnExchangeThatTheCaptureBearsOut(t *testing.T) {
	specs := bench.Specs()
	slices.SortStableFunc(specs, func(a, b bench.Spec) int { return int(a.Phase) - int(b.Phase) })
	var file bytes.Buffer
	b, outcomes := recorded(t, &file, specs)
	packets := packetsOf(t, &file)
	if !slices.IsSortedFunc(packets, func(a, b capture.Datagram) int { return a.Time.Compare(b.Time) }) {
		t.Error("the packets are not in the order of their times")
	}
	compared := 0
	for i, o := range outcomes {
		title := specs[i].Clause + " " + specs[i].Title
		if specs[i].Passive {
			o = b.Hindsight(specs[i].Requirements[0])
		}
		messages := slices.DeleteFunc(slices.Clone(o.Exchange), func(s results.Step) bool { return s.To == "" })
		if o.Verdict == results.Pass && (len(messages) == 0 || len(messages) > 30 || len(o.Journal) > 32) {
			t.Errorf("%s passes with %d messages and %d entries", title, len(messages), len(o.Journal))
		}
		for _, s := range messages {
			if s.Packet < 1 || s.Packet > len(packets) || s.Offends {
				t.Fatalf("%s has the step %+v", title, s)
			}
			p := packets[s.Packet-1]
			sent := s.From == "suite" || strings.HasSuffix(s.From, " (suite)")
			if sent != strings.Contains(p.Comment, capture.CommentSent) || sent != (p.To == b.Platform.Binding.Address) {
				t.Errorf("%s: %+v names a packet to %v with the comment %q", title, s, p.To, p.Comment)
			}
			// A step shows a datagram or the message in it. That of a reassembled message is in no one packet.
			if shown, _ := hex.DecodeString(s.Bytes); s.Bytes != "" && s.Size <= 65507 && s.Size != 65504 {
				if gap := len(p.Data) - s.Size; gap != 0 && gap != 4 || !bytes.HasPrefix(p.Data[gap:], shown) {
					t.Errorf("%s: %+v names the packet %.64x", title, s, p.Data)
				}
				compared++
			}
		}
	}
	if compared < 1000 {
		t.Errorf("only %d steps have bytes", compared)
	}
	if !slices.ContainsFunc(packets, func(p capture.Datagram) bool { return strings.Contains(p.Comment, capture.CommentMayLoad+"0x") }) {
		t.Error("no packet says that another deployment may be loaded")
	}
}

func TestTheCaptureIsInTrueOrderAndMarksARestart(t *testing.T) {
	var first, second uint32
	var file bytes.Buffer
	b, _ := recorded(t, &file, []bench.Spec{bench.Requirement("P6-6.1.1-16", "asks twice, and restarts", func(b *bench.Bench) {
		first, second = b.Peers[0].Ask(b.Question().Message), b.Peers[0].Ask(b.Question().Message)
		b.Fence()
		b.AwaitStart(b.Restart(), bench.Status(true))
		b.Rejoin()
	})})
	packets := packetsOf(t, &file)
	var order []uint32
	var restarts []int
	for i, p := range packets {
		if n := binary.BigEndian.Uint32(p.Data[4+20:]); n == first || n == second {
			order = append(order, n)
		}
		if strings.Contains(p.Comment, capture.CommentRestart) {
			restarts = append(restarts, i)
		}
	}
	if want := []uint32{first, first, second, second}; !slices.Equal(order, want) {
		t.Errorf("the sequence numbers are in the order %x, not %x", order, want)
	}
	// A platform that starts says DOWN first, with its counter at 0.
	for _, i := range append(restarts, 0) {
		if d := packets[i].Data; len(restarts) != 1 || !bytes.Equal(d[2:4], []byte{0, 0}) || d[4+7] != 1 || d[4+24+3] != 0 {
			t.Errorf("with restarts at %v, packet %d is %x", restarts, i, d)
		}
	}
	if got := packets[0].Comment; got != capture.CommentPlatform+b.Platform.Name {
		t.Errorf("the first comment is %q", got)
	}
}

// fullDisk takes the file's header, and no packets.
type fullDisk struct{ written int }

var errFull = errors.New("no space left")

func (d *fullDisk) Write(p []byte) (int, error) {
	if d.written += len(p); d.written > 256 {
		return 0, errFull
	}
	return len(p), nil
}

func TestAWriteErrorIsKeptAndChangesNoVerdict(t *testing.T) {
	large := slices.DeleteFunc(bench.Specs(), func(s bench.Spec) bool { return s.Requirements[0] != "P6-A.2.1-03" })
	b, outcomes := recorded(t, &fullDisk{}, large)
	if !errors.Is(b.RecordErr(), errFull) || outcomes[0].Verdict != results.Pass {
		t.Errorf("the error is %v, and the verdict %s", b.RecordErr(), outcomes[0].Verdict)
	}
}
