// Package serve runs the reference platform on real sockets and the system's clock.
package serve

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"time"

	"ecoaconf/internal/host/native"
	"ecoaconf/internal/text/printable"
	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// Options says which platform to run, and where.
type Options struct {
	// Config needs no Transport or logs. Its Modules join the Go probes.
	Config    reference.Config
	Interface string
	// SecurityLog is a file to append to; with none, the log goes to stderr.
	SecurityLog string
	// Build says how to build the modules that have sources. Its Progress is stderr.
	Build native.Options
	// Deadline is the time that a native entry point may spend in its own code; 0 for any.
	Deadline time.Duration
}

// Run serves until ctx ends. It writes one line to stderr once it is listening.
func Run(ctx context.Context, o Options, stderr io.Writer) error {
	config := o.Config
	if config.Heartbeat < 0 || config.PeerTimeout < 0 || config.LoadTime < 0 {
		return errors.New("the heartbeat, the peer timeout and the load time may not be negative")
	}
	if o.Deadline < 0 {
		return errors.New("the deadline may not be negative")
	}
	if config.WarmStart && config.State == "" {
		return errors.New("--warm needs --state, the folder that holds the saved contexts")
	}
	for _, warning := range config.Project.Warnings {
		fmt.Fprintln(stderr, printable.Line(warning.String()))
	}
	self, err := config.Project.ForELI(config.Platform)
	if runsAlone(config) {
		self, err = config.Project.Platforms[0], nil
	}
	if err != nil {
		return err
	}
	equip(&config, stderr)
	o.Build.Progress = stderr
	program, err := native.Build(ctx, config.Project, config.Platform, o.Build)
	if err != nil {
		return err
	}
	if program != nil {
		host := native.NewHost(program, o.Deadline, stderr)
		defer host.Close()
		host.Install(config.Modules)
	}
	if o.SecurityLog != "" {
		log, err := os.OpenFile(o.SecurityLog, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
		if err != nil {
			return fmt.Errorf("cannot write the security log: %w", err)
		}
		defer log.Close()
		config.SecurityLog = log
	}
	if self.Binding == nil {
		return alone(ctx, config, stderr)
	}
	return networked(ctx, config, o.Interface, stderr)
}

// equip gives the platform its module code and its logs.
func equip(config *reference.Config, stderr io.Writer) {
	modules := probes.Modules(config.Project)
	maps.Copy(modules, config.Modules)
	config.Modules = modules
	config.SecurityLog, config.FaultLog = stderr, stderr
	if config.State == "" {
		config.ModuleLog = func(m *model.Module) io.Writer {
			return prefixed{stderr, printable.Line(m.Component.Name + "/" + m.Instance.Name + ": ")}
		}
	}
}

// prefixed tells apart the logs that share a stream. Each Write is one line.
type prefixed struct {
	out    io.Writer
	prefix string
}

func (p prefixed) Write(line []byte) (int, error) {
	if _, err := io.WriteString(p.out, p.prefix+string(line)); err != nil {
		return 0, err
	}
	return len(line), nil
}

func runsAlone(c reference.Config) bool {
	all := c.Project.Platforms
	return len(all) == 1 && all[0].Name == c.Platform && all[0].Binding == nil
}

func alone(ctx context.Context, config reference.Config, stderr io.Writer) error {
	platform, err := reference.New(config)
	if err != nil {
		return err
	}
	fmt.Fprintf(stderr, "platform %s is running alone: the project has no UDP binding\n", printable.Line(config.Platform))
	platform.Start()
	<-ctx.Done()
	platform.Stop()
	return nil
}

func networked(ctx context.Context, config reference.Config, iface string, stderr io.Writer) error {
	network, err := listen(config.Project, config.Platform, iface, stderr)
	if err != nil {
		return err
	}
	defer network.close()
	config.Transport = network.endpoint
	platform, err := reference.New(config)
	if err != nil {
		return err
	}
	where := "the loopback interface"
	if iface != "" {
		where = "interface " + iface
	}
	fmt.Fprintln(stderr, printable.Line(fmt.Sprintf("platform %s is listening at %v on %s", config.Platform, network.socket.LocalAddr(), where)))
	platform.Start()
	network.deliverTo(platform)
	<-ctx.Done()
	platform.Stop()
	return nil
}
