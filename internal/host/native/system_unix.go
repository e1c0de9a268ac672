//go:build unix

package native

import (
	"context"
	"errors"
	"net"
	"os"
	"os/exec"
	"syscall"
	"time"
)

func supported() error { return nil }

// socketPair gives an end for this process, and a blocking one to hand to a child.
func socketPair() (*net.UnixConn, *os.File, error) {
	// A child that inherited our end would keep its sibling from seeing the platform die.
	syscall.ForkLock.RLock()
	fds, err := syscall.Socketpair(syscall.AF_UNIX, syscall.SOCK_STREAM, 0)
	if err == nil {
		syscall.CloseOnExec(fds[0])
		syscall.CloseOnExec(fds[1])
	}
	syscall.ForkLock.RUnlock()
	if err != nil {
		return nil, nil, os.NewSyscallError("socketpair", err)
	}
	ours, theirs := os.NewFile(uintptr(fds[0]), "channel"), os.NewFile(uintptr(fds[1]), "channel")
	defer ours.Close()
	conn, err := net.FileConn(ours)
	if socket, ok := conn.(*net.UnixConn); ok {
		return socket, theirs, nil
	}
	theirs.Close()
	return nil, nil, err
}

func sendFiles(socket *net.UnixConn, message []byte, files []*os.File) error {
	var fds []int
	for _, file := range files {
		fds = append(fds, int(file.Fd()))
	}
	_, _, err := socket.WriteMsgUnix(message, syscall.UnixRights(fds...), nil)
	return err
}

func ownGroup(command *exec.Cmd) { command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

// cancelAsGroup makes a cancelled compiler take its own children with it.
func cancelAsGroup(command *exec.Cmd) {
	ownGroup(command)
	command.Cancel = func() error { return syscall.Kill(-command.Process.Pid, syscall.SIGTERM) }
}

// lock waits for a lock that lasts until the file is closed or the process ends.
func lock(ctx context.Context, file *os.File) error {
	for {
		err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
		if !errors.Is(err, syscall.EWOULDBLOCK) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(50 * time.Millisecond):
		}
	}
}
