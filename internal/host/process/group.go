// Package process runs the commands that start and stop a platform, and ends all that they leave behind.
package process

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

// Command is a line for the system's shell, or a program with its arguments.
type Command struct {
	Shell string
	Args  []string
	Dir   string
}

// IsZero reports whether no command is given.
func (c Command) IsZero() bool { return c.Shell == "" && len(c.Args) == 0 }

func (c Command) String() string {
	if c.Shell != "" {
		return c.Shell
	}
	return strings.Join(c.Args, " ")
}

// group is a command and its descendants, in a process group of their own.
type group struct {
	name     string // of the hook
	command  Command
	leader   *os.Process
	reported bool // whether its failure has been told
	output   tail
	drained  chan struct{} // closed when nothing can write more output

	exited chan struct{} // closed when the command itself has ended
	err    error         // set before exited is closed

	gone     chan struct{} // closed when its descendants have ended too
	lifetime time.Duration // set before gone is closed
}

func launch(name string, c Command, transcript io.Writer) (*group, error) {
	args := c.Args
	if c.Shell != "" {
		args = shell(c.Shell)
	}
	// With a pipe of our own, Wait does not wait for a daemon that inherited it.
	r, w, err := os.Pipe()
	if err != nil {
		return nil, fmt.Errorf("cannot run the %s command: %w", name, err)
	}
	defer w.Close()
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr, cmd.SysProcAttr = c.Dir, w, w, attributes()

	g := &group{name: name, command: c, drained: make(chan struct{}), exited: make(chan struct{}), gone: make(chan struct{})}
	go func() {
		_, _ = io.Copy(io.MultiWriter(&g.output, transcript), r)
		_ = r.Close()
		close(g.drained)
	}()
	started := make(chan error)
	go g.run(cmd, started)
	if err := <-started; err != nil {
		return nil, fmt.Errorf("cannot run the %s command %q: %w", name, c, err)
	}
	return g, nil
}

func (g *group) run(cmd *exec.Cmd, started chan<- error) {
	// The parent-death signal is sent when the thread that forked ends, so keep that thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	begun := time.Now()
	err := cmd.Start()
	g.leader = cmd.Process
	started <- err
	if err != nil {
		return
	}
	g.err = cmd.Wait()
	close(g.exited)
	// Once the group is empty its number may be reused, and must get no signal from us.
	for populated(g.leader) {
		time.Sleep(100 * time.Millisecond)
	}
	g.lifetime = time.Since(begun)
	close(g.gone)
}

func (g *group) alive() bool { return !closed(g.gone) && (!closed(g.exited) || populated(g.leader)) }

// end asks the whole group to terminate, and kills it after the grace.
func (g *group) end(grace time.Duration) {
	for _, signal := range []func(*os.Process){terminate, kill} {
		if !g.alive() {
			return
		}
		signal(g.leader)
		for deadline := time.Now().Add(grace); g.alive() && time.Now().Before(deadline); {
			time.Sleep(5 * time.Millisecond)
		}
	}
}

// failure explains how the command failed. It is nil while it runs, and when it ended well.
func (g *group) failure() error {
	if !closed(g.exited) || g.err == nil {
		return nil
	}
	return g.explain(fmt.Sprintf("failed (%v)", g.err))
}

func (g *group) explain(what string) error {
	select {
	case <-g.drained:
	case <-time.After(200 * time.Millisecond):
	}
	if output := g.output.lines(); output != "" {
		what += "; its last output:\n" + output
	}
	return fmt.Errorf("the %s command %q %s", g.name, g.command, what)
}

func closed(c <-chan struct{}) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}
