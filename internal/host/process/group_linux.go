package process

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

func attributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}

// onlyZombies reports whether all of a group has ended. In a container, nothing may ever reap them.
func onlyZombies(pgid int) bool {
	const state, group, threads = 0, 2, 17 // fields of proc_pid_stat(5), counted from after the name
	paths, _ := filepath.Glob("/proc/[0-9]*/stat")
	zombies := false
	for _, path := range paths {
		stat, err := os.ReadFile(path)
		if err != nil {
			continue
		}
		fields := strings.Fields(string(stat[strings.LastIndexByte(string(stat), ')')+1:]))
		if len(fields) <= threads || fields[group] != strconv.Itoa(pgid) {
			continue
		}
		if fields[state] != "Z" || fields[threads] != "1" {
			return false
		}
		zombies = true
	}
	return zombies
}
