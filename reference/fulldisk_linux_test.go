package reference_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"ecoaconf/internal/dev/namespacetest"
	"ecoaconf/reference"
)

func TestAFullDiskLosesNothingThatWasAcknowledged(t *testing.T) {
	if !namespacetest.Inside(t, namespacetest.Mounts) {
		return
	}
	disk := t.TempDir()
	if err := syscall.Mount("tmpfs", disk, "tmpfs", 0, "size=512k"); err != nil {
		t.Skipf("cannot mount a small disk: %v", err)
	}
	t.Cleanup(func() { equal(t, syscall.Unmount(disk, 0), nil) })
	var faults bytes.Buffer
	config := reference.Config{State: filepath.Join(disk, "state"), WarmStart: true, FaultLog: &faults}
	s, p := startStored(t, config)
	c := s.as("best/work")
	equal(t, c.WritePinfo("own", []byte("ab")), reference.OK)
	saveWarm(c, "saved")
	c.Log(reference.LogError, "first")

	ballast := filepath.Join(disk, "ballast")
	equal(t, errors.Is(os.WriteFile(ballast, make([]byte, 1<<20), 0o600), syscall.ENOSPC), true)
	equal(t, c.WritePinfo("own", []byte("cd")), reference.ResourceNotAvailable)
	equal(t, c.WritePinfo("new", []byte("cd")), reference.ResourceNotAvailable)
	saveWarm(c, "lost")
	for range 400 { // more than is left of the log's last block
		c.Log(reference.LogError, strings.Repeat("x", 200))
	}
	for _, what := range []string{"PINFO own was not written", "the warm start context was not saved", "its log was not written"} {
		equal(t, len(regexp.MustCompile(what+": .*no space left on device").FindAll(faults.Bytes(), -1)), 1)
	}
	p.Stop()

	// It starts again although the disk is still full, and writes once there is room.
	s, p = startStored(t, config)
	c = s.as("best/work")
	equal(t, string(*c.WarmStartContext()), "saved")
	readsPinfo(t, c, "own", 9, "ab2345")
	readsPinfo(t, c, "new", 9, "")
	equal(t, os.Remove(ballast), nil)
	equal(t, c.WritePinfo("own", []byte("cd")), reference.OK)
	saveWarm(c, "again")
	c.Log(reference.LogError, "last")
	p.Stop()

	s, _ = startStored(t, config)
	equal(t, string(*s.as("best/work").WarmStartContext()), "again")
	readsPinfo(t, s.as("best/work"), "own", 9, "ab2345cd")
	log, err := os.ReadFile(filepath.Join(config.State, "logs", "best.work.log"))
	equal(t, err, nil)
	const head = `"\d+,\d+":1:"ERROR":"":"":`
	equal(t, regexp.MustCompile(`^`+head+`"first"\n(`+head+`"x{200}"\n)+`+head+`"last"\n$`).Match(log), true)
}
