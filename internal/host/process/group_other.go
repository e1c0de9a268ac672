//go:build !unix

package process

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func shell(line string) []string { return []string{"cmd", "/C", line} }

func attributes() *syscall.SysProcAttr { return nil }

func terminate(leader *os.Process) {
	_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(leader.Pid)).Run()
}

func kill(leader *os.Process) { _ = leader.Kill() }

// populated is false: without process groups, a daemon is left to the stop command.
func populated(*os.Process) bool { return false }
