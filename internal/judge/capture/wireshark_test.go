package capture_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ecoaconf/internal/dev/sharedtest"
	"ecoaconf/internal/judge/capture"
)

// wireshark runs one of Wireshark's tools, and returns its output.
func wireshark(t testing.TB, tool string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatalf("CI needs the package tshark: %v", err)
		}
		t.Skipf("the package tshark is not installed: %v", err)
	}
	var complaints bytes.Buffer
	command := exec.CommandContext(t.Context(), tool, args...)
	command.Env = append(os.Environ(), "WIRESHARK_CONFIG_DIR="+t.TempDir())
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", tool, err, &complaints)
	}
	return output
}

func saved(t testing.TB, file []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "capture")
	if err := os.WriteFile(path, file, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// agreeWithTshark compares datagrams with those of a file that pass a display filter.
func agreeWithTshark(t *testing.T, file []byte, filter string, all []capture.Datagram, options ...string) {
	t.Helper()
	args := []string{"-n", "-r", saved(t, file), "-Y", filter, "-T", "fields"}
	args = append(args, options...)
	for _, field := range strings.Fields("frame.number frame.time_epoch ip.src udp.srcport ip.dst udp.dstport udp.length frame.comment udp.payload") {
		args = append(args, "-e", field)
	}
	lines := slices.Collect(strings.Lines(string(wireshark(t, "tshark", args...))))
	if len(lines) != len(all) || len(all) == 0 {
		t.Fatalf("tshark lists %d datagrams, not %d", len(lines), len(all))
	}
	for i, d := range all {
		at := ""
		if !d.Time.IsZero() {
			at = fmt.Sprintf("%d.%09d", d.Time.Unix(), d.Time.Nanosecond())
		}
		ours := fmt.Sprintf("%d\t%s\t%s\t%d\t%s\t%d\t%d\t%s\t%x",
			d.Packet, at, d.From.Addr(), d.From.Port(), d.To.Addr(), d.To.Port(), d.Size+8, d.Comment, d.Data)
		if theirs := strings.TrimRight(lines[i], "\r\n"); theirs != ours {
			t.Errorf("tshark: %.200q\n  ours: %.200q", theirs, ours)
		}
	}
}

func TestTsharkReadsWhatIsWritten(t *testing.T) {
	const good = "ip.checksum.status == 1 && udp.checksum.status == 1 && !_ws.malformed"
	agreeWithTshark(t, write(t, samples()...), good, samples(), "-o", "ip.check_checksum:true", "-o", "udp.check_checksum:true")
}

func TestTsharkAgreesOnFixtures(t *testing.T) {
	e, datagram := little, udp(pattern(3000, 0))
	file := pcapng(
		e.packet(0, 1, fragment(9, datagram, 2960, 3008)),
		e.packet(0, 2, fragment(9, datagram, 0, 1480)),
		e.packet(0, 3, fragment(9, datagram, 1480, 2960)),
	)
	for i, name := range slices.Sorted(maps.Keys(linkFrames)) {
		frame := linkFrames[name]
		// Far enough apart not to be copies of one packet.
		file = slices.Concat(file, e.iface(frame.link), e.packet(uint32(2+i), uint64(i+1)*10e6, frame.data))
	}
	all, _ := read(t, file)
	agreeWithTshark(t, file, "udp", all)
}

func TestTsharkAgreesOnBlocks(t *testing.T) {
	all, _ := read(t, mixedPcapng())
	agreeWithTshark(t, mixedPcapng(), "udp", all)
}

func TestPeerCaptures(t *testing.T) {
	for _, name := range []string{"handshake.pcap", "operations.pcap", "fragments.pcap"} {
		t.Run(name, func(t *testing.T) {
			path := sharedtest.Path(t, "peer", name)
			file, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			all, stats := read(t, file)
			equal(t, "notes", stats.Notes(), nil)
			agreeWithTshark(t, file, "udp", all)

			const snap, headers = 60, 14 + 20 + 8
			for i := range all {
				all[i].Data = all[i].Data[:min(all[i].Size, snap-headers)]
			}
			cut, _ := read(t, wireshark(t, "editcap", "-F", "pcapng", "-s", fmt.Sprint(snap), path, "-"))
			equal(t, "after editcap", cut, all)
		})
	}
}
