package run

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"slices"
	"time"

	"ecoaconf/internal/codegen/source"
	"ecoaconf/internal/command/kit"
	"ecoaconf/internal/command/targetfile"
	"ecoaconf/internal/host/builtin"
	"ecoaconf/internal/host/inprocess"
	"ecoaconf/internal/host/native"
	"ecoaconf/probes"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// childQuiet can be short, since the child is on this machine and answers in order.
const childQuiet = 15 * time.Millisecond

// useChild has this program serve the probe project, on ports that no other run has. With no language, the probes are Go's.
func (s *subject) useChild(ctx context.Context, f targetfile.File, language binding.Language, stderr io.Writer) error {
	self, err := os.Executable()
	if err != nil {
		return fmt.Errorf("cannot find this program to start the reference: %w", err)
	}
	if s.scratch, err = os.MkdirTemp("", "ecoaconf-"); err != nil {
		return fmt.Errorf("cannot make a folder for the reference's logs and state: %w", err)
	}
	name, folder := "the reference, over ELI", ""
	if language != "" {
		name, folder = fmt.Sprintf("the reference with %s probes, over ELI", language.Name()), filepath.Join(s.scratch, "probes")
		if _, err := kit.Write(folder, kit.Options{Language: language, Without: f.Lacks}); err != nil {
			return err
		}
	}
	project, err := builtin.Load(folder)
	if err != nil {
		return err
	}
	if language != "" {
		// Built here, the compiler's errors reach the user, and its time is not taken for the platform's start.
		if err := build(ctx, project, stderr); err != nil {
			return err
		}
	}
	if language == binding.CPP || language == binding.Ada {
		f.Sources, f.Lang = filepath.Join(s.scratch, "generated"), string(language)
		if err := generate(project, language, f.Sources); err != nil {
			return err
		}
	}
	// Chosen last, since another program could take them during a long build.
	ports, err := freePorts(len(project.Platforms))
	if err != nil {
		return err
	}
	if project, err = builtin.OnLoopback(folder, ports); err != nil {
		return err
	}
	f.Platform, f.Invoke, f.Disruptive = builtin.Platform, []string{"all"}, true
	f.SecurityLog = filepath.Join(s.scratch, "security.log")
	state := filepath.Join(s.scratch, "state")
	f.ModuleLog = filepath.Join(state, "logs", "{component}.{module}.log")
	f.Allowances.Quiet = cmp.Or(f.Allowances.Quiet, childQuiet)
	f.Allowances.PeerTimeout = cmp.Or(f.Allowances.PeerTimeout, builtin.PeerTimeout)
	f.Start.Args = []string{
		self, "serve", "--load-time", inprocess.LoadTime.String(), "--peer-timeout", f.Allowances.PeerTimeout.String(),
		"--security-log", f.SecurityLog, "--state", state, "--project=" + folder,
	}
	for _, port := range ports {
		f.Start.Args = append(f.Start.Args, fmt.Sprintf("--builtin-port=%d", port))
	}
	return s.useUDP(name, project, f)
}

// build fills the cache from which the child takes its program.
func build(ctx context.Context, project *model.Project, stderr io.Writer) error {
	program, err := native.Build(ctx, project, builtin.Platform, native.Options{Progress: stderr})
	if err != nil {
		return err
	}
	for m := range project.Deployment.Placements {
		built := func(u source.Unit) bool { return u.Module == m.Instance.Implementation }
		if probes.IsProbe(m) && (program == nil || !slices.ContainsFunc(program.Units, built)) {
			// The Go probe would take its place, and pass for it.
			return fmt.Errorf("the probe %s was not built", m.Instance.Implementation.Name)
		}
	}
	return nil
}

func generate(project *model.Project, language binding.Language, dir string) error {
	files, err := binding.Generate(project, language)
	if err != nil {
		return err
	}
	return kit.Put(dir, files)
}

func freePorts(n int) ([]uint, error) {
	ports := make([]uint, n)
	for i := range ports {
		conn, err := net.ListenUDP("udp4", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
		if err != nil {
			return nil, fmt.Errorf("cannot find a free port; is the loopback interface up? %w", err)
		}
		defer conn.Close() // held to the end, so that the ports differ
		ports[i] = uint(conn.LocalAddr().(*net.UDPAddr).Port)
	}
	return ports, nil
}
