package main

import (
	"bytes"
	"encoding/json"
	"net/netip"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"ecoaconf/internal/judge/capture"
	"ecoaconf/internal/results"
	"ecoaconf/specs/catalog"
)

const surveyProject = "../../fixtures/survey"

// statusRequestCapture holds one PLATFORM_STATUS_REQUEST from platform 2 to the survey's first, with a given ELI version.
func statusRequestCapture(t *testing.T, version byte) string {
	datagram := append([]byte{0x32, 0, 0, 0, 0xEC, 0x0A, version << 4, 2, 0, 0, 0, 2}, make([]byte, 16)...)
	var file bytes.Buffer
	w, err := capture.NewWriter(&file)
	if err == nil {
		_, err = w.Write(time.Unix(1, 0), netip.AddrPort{}, netip.MustParseAddrPort("239.0.0.1:61401"), datagram, "")
	}
	path := filepath.Join(t.TempDir(), "a traffic.pcapng")
	if err != nil || w.Flush() != nil || os.WriteFile(path, file.Bytes(), 0o600) != nil {
		t.Fatal("cannot write the capture", err)
	}
	return path
}

func TestTraceSavesEveryRequirementAndListsApartFromJSON(t *testing.T) {
	path, out := statusRequestCapture(t, 2), filepath.Join(t.TempDir(), "results.json")
	code, stdout, stderr := inProcess(t, "trace", path, "--project", surveyProject, "--format", "json", "--verbose", "--out", out)
	if code != results.ExitFailed || !json.Valid([]byte(stdout)) || !strings.Contains(stderr, "Bravo -> Alpha  PLATFORM_STATUS_REQUEST") {
		t.Fatalf("exit code %d\n%.300s\n%s", code, stdout, stderr)
	}
	doc, err := results.Read(out)
	if err != nil {
		t.Fatal(err)
	}
	if len(doc.Requirements) != len(catalog.All()) || len(doc.PartialReasons()) == 0 || doc.Run.Platform != "Bravo" || doc.Counts().Fail != 1 {
		t.Errorf("%d requirements, %+v, from the run %+v", len(doc.Requirements), doc.Counts(), doc.Run)
	}
	if want := "ecoaconf trace '" + path + "' --project " + surveyProject + " --only P6-6.1.1-02"; !strings.Contains(stdout, strings.ReplaceAll(want, `\`, `\\`)) {
		t.Errorf("no command %s", want)
	}
	if code, _, _ := inProcess(t, "trace", path, "--project", surveyProject, "--skip", "P6-6.1.1-02"); code != results.ExitOK {
		t.Errorf("without the broken requirement, exit code %d", code)
	}
}

func TestTraceReadsStandardInput(t *testing.T) {
	file, err := os.ReadFile(statusRequestCapture(t, 1))
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	root := newRootCommand()
	root.SetArgs([]string{"trace", "-", "-v"})
	root.SetIn(bytes.NewReader(file))
	root.SetOut(&out)
	if err := root.ExecuteContext(t.Context()); err != nil || !strings.Contains(out.String(), "platform 2 -> 239.0.0.1:61401  PLATFORM_STATUS_REQUEST") {
		t.Errorf("%v\n%s", err, &out)
	}
}

func TestTraceRefusesWhatItCannotJudge(t *testing.T) {
	path := statusRequestCapture(t, 1)
	for want, args := range map[string][]string{
		"give one capture":          {},
		"cannot read missing.pcap":  {"missing.pcap"},
		"it is a folder":            {"."},
		"trace.go: ":                {"trace.go"},
		"need --project":            {path, "--ids", "x"},
		"needs --project":           {path, "--platform", "Alpha"},
		"give answer=TIME":          {path, "--allow", "quiet=1s"},
		"no requirement matches":    {path, "--only", "P6-99"},
		"the filters leave nothing": {path, "--only", "P3"},
		"overwrite the capture":     {path, "--out", path},
		"Zulu":                      {path, "--project", surveyProject, "--platform", "Zulu"},
		"no ELI traffic from":       {path, "--project", surveyProject, "--platform", "Alpha"},
	} {
		if code, _, stderr := inProcess(t, append([]string{"trace"}, args...)...); code != results.ExitNotDone || !strings.Contains(stderr, want) {
			t.Errorf("%v: exit code %d, and not %q in: %s", args, code, want, stderr)
		}
	}
}
