package native

import (
	"encoding/binary"
	"errors"
	"io"
	"net"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"time"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// grace is how long a process may take to be seen dead once its sockets have closed, and the reverse.
const grace = 2 * time.Second

// process is the child that runs one life of a protection domain.
type process struct {
	domain  *reference.Domain
	command *exec.Cmd
	control *net.UnixConn
	exited  chan struct{}

	mu      sync.Mutex
	lives   map[*model.Module]*life
	drivers []driver
}

func startProcess(program string, domain *reference.Domain, output io.Writer) (*process, error) {
	control, theirControl, err := socketPair()
	if err != nil {
		return nil, err
	}
	defer theirControl.Close()
	externals, theirExternals, err := socketPair()
	if err != nil {
		control.Close()
		return nil, err
	}
	defer theirExternals.Close()

	command := exec.Command(program, domain.Name()) // the name is for those who list processes
	command.Stdout, command.Stderr, command.WaitDelay = output, output, grace/2
	command.ExtraFiles = []*os.File{theirControl, theirExternals}
	ownGroup(command) // so that Ctrl-C stops the platform, and is no crash of its domains
	if err := command.Start(); err != nil {
		control.Close()
		externals.Close()
		return nil, err
	}
	p := &process{domain: domain, command: command, control: control, exited: make(chan struct{}), lives: map[*model.Module]*life{}}
	go p.serveExternals(newChannel(externals))
	go p.awaitExit()
	go p.awaitEnd()
	return p, nil
}

func (p *process) awaitExit() {
	_ = p.command.Wait() // the state says it all
	close(p.exited)
	p.domain.Fail(p.lastWords())
	p.control.Close()
}

// lastWords gives the error that the process reported before it ended, or else the way it ended.
func (p *process) lastWords() (reference.ErrorType, string) {
	words := make([]byte, 1024)
	_ = p.control.SetReadDeadline(time.Now().Add(grace))
	n, _ := p.control.Read(words)
	if n < 2 || reference.ErrorType(words[0]) > reference.FaultOperationUnderrated {
		return reference.FaultUnavailable, "its process ended: " + p.command.ProcessState.String()
	}
	cause, _, _ := strings.Cut(string(words[1:n]), "\x00")
	return reference.ErrorType(words[0]), strings.Join(strings.Fields(cause), " ")
}

func (p *process) awaitEnd() {
	<-p.domain.Ended()
	p.kill()
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, l := range p.lives {
		l.channel.socket.Close() // at once, even in an entry point
		l.end()
	}
}

func (p *process) kill() { _ = p.command.Process.Kill() } // it may have ended already

// lost returns once the domain has ended for a channel that failed. A broken socket is mostly
// the first sign of a crash, whose own report says more.
func (p *process) lost(err error) {
	var broken *net.OpError
	if errors.As(err, &broken) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		select {
		case <-p.domain.Ended():
		case <-time.After(grace):
		}
	}
	p.domain.Fail(reference.FaultUnavailable, "a channel to its process failed: "+err.Error())
}

// attach has the process start a thread for l, and lets the instance's previous one go.
// It fails only for a module that is then IDLE.
func (p *process) attach(l *life, c reference.Container, host reference.Host) bool {
	socket, theirSocket, err := socketPair()
	if err != nil {
		p.lost(err)
		return false
	}
	defer theirSocket.Close()
	ours, theirs := newChannel(socket), []*os.File{theirSocket}
	if box, memory := newMailbox(); box != nil {
		defer memory.Close()
		ours.mailbox, theirs = box, append(theirs, memory)
	}
	if !p.register(l, c, host, ours) {
		ours.close()
		return false
	}
	if err = sendFiles(p.control, binary.NativeEndian.AppendUint32(nil, l.position), theirs); err != nil {
		p.lost(err)
	}
	return err == nil
}

func (p *process) register(l *life, c reference.Container, host reference.Host, ours *channel) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	// A life that was cut short while the process started must not end the one that follows it.
	if host.Domain() != p.domain {
		return false
	}
	if previous := p.lives[l.module]; previous != nil {
		previous.end()
	}
	l.channel, p.lives[l.module] = ours, l
	if !slices.ContainsFunc(p.drivers, func(d driver) bool { return d.component == l.module.Component }) {
		p.drivers = append(p.drivers, driver{l.module.Component, c})
	}
	return true
}
