//go:build unix

package process

import (
	"os"
	"syscall"
)

func shell(line string) []string { return []string{"/bin/sh", "-c", line} }

func terminate(leader *os.Process) { _ = syscall.Kill(-leader.Pid, syscall.SIGTERM) }

func kill(leader *os.Process) { _ = syscall.Kill(-leader.Pid, syscall.SIGKILL) }

// populated reports whether the group of a leader that has ended still has members.
func populated(leader *os.Process) bool {
	return syscall.Kill(-leader.Pid, 0) == nil && !onlyZombies(leader.Pid)
}
