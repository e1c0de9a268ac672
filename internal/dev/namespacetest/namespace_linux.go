package namespacetest

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

const inside = "ECOACONF_TEST_NAMESPACE"

// The kinds of namespace.
const (
	Network = syscall.CLONE_NEWNET
	Mounts  = syscall.CLONE_NEWNS
)

// Inside reports whether a top-level test is in its own namespace, as root there. If it is not,
// Inside runs it again in one and takes over its outcome, and the caller has only to return.
func Inside(t *testing.T, kind uintptr) bool {
	t.Helper()
	if os.Getenv(inside) != "" {
		return true
	}
	var output bytes.Buffer
	cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.v", "-test.run=^"+t.Name()+"$")
	cmd.Env, cmd.Stdout, cmd.Stderr = append(os.Environ(), inside+"=1"), &output, &output
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | kind,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	if err := cmd.Start(); err != nil {
		t.Skipf("cannot make a namespace: %v", err)
	}
	err := cmd.Wait()
	if err == nil && strings.Contains(output.String(), "--- SKIP: "+t.Name()+" ") {
		t.Skip(&output)
	}
	if err != nil || !strings.Contains(output.String(), "--- PASS: "+t.Name()+" ") {
		t.Fatalf("%v\n%s", err, &output)
	}
	return false
}
