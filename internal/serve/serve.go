// Package serve runs the reference platform on real sockets and the system's clock.
package serve

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"sync"
	"time"

	"ecoaconf/internal/native"
	"ecoaconf/internal/report"
	"ecoaconf/probes"
	"ecoaconf/reference"
	"ecoaconf/reference/model"
	"ecoaconf/reference/udp"
)

// Options says which platform to run, and where.
type Options struct {
	// Config needs no Modules, Transport or logs.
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
		fmt.Fprintln(stderr, report.Plain(warning.String()))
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
	return networked(ctx, config, self.Binding, o.Interface, stderr)
}

// equip gives the platform its module code and its logs.
func equip(config *reference.Config, stderr io.Writer) {
	config.Modules = probes.Modules(config.Project)
	config.SecurityLog, config.FaultLog = stderr, stderr
	if config.State == "" {
		config.ModuleLog = func(m *model.Module) io.Writer {
			return prefixed{stderr, report.Plain(m.Component.Name + "/" + m.Instance.Name + ": ")}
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
	fmt.Fprintf(stderr, "platform %s is running alone: the project has no UDP binding\n", report.Plain(config.Platform))
	platform.Start()
	<-ctx.Done()
	platform.Stop()
	return nil
}

func networked(ctx context.Context, config reference.Config, binding *model.Binding, iface string, stderr io.Writer) error {
	socket, err := udp.Listen(binding.Address, iface)
	if err != nil {
		return err
	}
	var reader sync.WaitGroup
	defer reader.Wait()
	defer socket.Close()

	var unreachable sync.Map // a heartbeat would repeat the warning for ever
	endpoint, err := udp.NewEndpoint(config.Project, config.Platform, func(to *model.Platform, datagram []byte) error {
		err := socket.WriteTo(datagram, to.Binding.Address)
		if err != nil {
			if _, told := unreachable.LoadOrStore(to, true); !told {
				fmt.Fprintln(stderr, report.Plain(fmt.Sprintf("warning: cannot reach platform %s: %v", to.Name, err)))
			}
		}
		if len(datagram) == udp.MaxDatagram {
			time.Sleep(time.Millisecond) // a peer's default receive buffer holds only about three
		}
		return err
	})
	if err != nil {
		return err
	}
	config.Transport = endpoint
	platform, err := reference.New(config)
	if err != nil {
		return err
	}
	where := "the loopback interface"
	if iface != "" {
		where = "interface " + iface
	}
	fmt.Fprintln(stderr, report.Plain(fmt.Sprintf("platform %s is listening at %v on %s", config.Platform, socket.LocalAddr(), where)))
	platform.Start()
	reader.Go(func() { read(socket, endpoint, platform) })
	<-ctx.Done()
	platform.Stop()
	return nil
}

func read(socket *udp.Socket, endpoint *udp.Endpoint, platform *reference.Platform) {
	buffer := make([]byte, udp.MaxDatagram)
	for {
		size, err := socket.Read(buffer)
		if errors.Is(err, net.ErrClosed) {
			return
		} else if err != nil {
			// Some systems report here the ICMP error that an earlier send met.
			time.Sleep(time.Millisecond)
			continue
		}
		from, message, err := endpoint.Accept(buffer[:size])
		if err != nil {
			platform.Discarded(err)
		}
		if message != nil {
			platform.Receive(from, message)
		}
	}
}
