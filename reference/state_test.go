package reference_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ecoaconf/reference"
)

func saveWarm(c reference.Container, context string) {
	*c.WarmStartContext() = []byte(context)
	c.SaveWarmStartContext()
}

func TestStateAcrossStarts(t *testing.T) {
	folder := t.TempDir()
	s, p := startStored(t, reference.Config{State: folder})
	c := s.as("best/work")
	equal(t, c.WritePinfo("own", []byte("ab")), reference.OK)
	saveWarm(c, "first")
	saveWarm(c, "saved")
	copy(*c.WarmStartContext(), "later")
	equal(t, string(*c.WarmStartContext()), "later")
	p.Stop()
	saveWarm(c, "retired")
	equal(t, c.WritePinfo("own", []byte("retired")), reference.OperationNotAvailable)

	for _, start := range []struct {
		warm bool
		want string
	}{{true, "saved"}, {true, "saved"}, {false, ""}, {true, ""}} {
		s, p = startStored(t, reference.Config{State: folder, WarmStart: start.warm})
		equal(t, string(*s.as("best/work").WarmStartContext()), start.want)
		equal(t, string(*s.as("spare/work").WarmStartContext()), "")
		readsPinfo(t, s.as("best/work"), "own", 9, "ab2345")
		readsPinfo(t, s.as("spare/work"), "own", 9, "012345")
		p.Stop()
	}
}

func TestStorageFailure(t *testing.T) {
	folder := t.TempDir()
	var faults bytes.Buffer
	s, _ := startStored(t, reference.Config{State: folder, FaultLog: &faults})
	c := s.as("best/work")
	equal(t, c.WritePinfo("own", []byte("ab")), reference.OK)
	equal(t, os.RemoveAll(filepath.Join(folder, "pinfo")), nil)
	equal(t, os.RemoveAll(filepath.Join(folder, "warm")), nil)
	equal(t, os.RemoveAll(filepath.Join(folder, "logs")), nil)

	equal(t, c.WritePinfo("own", []byte("cd")), reference.ResourceNotAvailable)
	readsPinfo(t, c, "own", 9, "2345")
	saveWarm(c, "lost")
	c.Log(reference.LogError, "one")
	c.Log(reference.LogError, "two")
	s.settle()
	for _, fault := range []string{"PINFO own was not written", "the warm start context was not saved", "its log was not written"} {
		equal(t, strings.Count(faults.String(), "RESOURCE_NOT_AVAILABLE in best/work: "+fault), 1)
	}
}

func TestStateFolderIsRefused(t *testing.T) {
	config := reference.Config{Project: pinfoProject(), Platform: "A", State: t.TempDir()}
	refused := func(want string) {
		t.Helper()
		if _, err := reference.New(config); err == nil || !strings.Contains(err.Error(), want) {
			t.Fatalf("got %v, want %q", err, want)
		}
	}
	s, p := startStored(t, config)
	saveWarm(s.as("best/work"), "saved")
	refused("another platform is using it")
	p.Stop()

	files, _ := filepath.Glob(filepath.Join(config.State, "warm", "best.work.*"))
	equal(t, len(files), 1)
	equal(t, os.Truncate(files[0], 22), nil)
	refused(files[0] + ": it is damaged")
	equal(t, os.Remove(files[0]), nil)
	startStored(t, config)
}
