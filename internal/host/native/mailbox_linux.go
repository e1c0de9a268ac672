package native

import (
	"os"
	"unsafe"

	"golang.org/x/sys/unix"
)

const mailboxSize = unsafe.Sizeof(slots{})

// newMailbox also gives the file for the thread to map. Where the system refuses, the socket does alone.
func newMailbox() (*mailbox, *os.File) {
	fd, err := unix.MemfdCreate("mailbox", unix.MFD_CLOEXEC|unix.MFD_ALLOW_SEALING)
	if err != nil {
		return nil, nil
	}
	file := os.NewFile(uintptr(fd), "mailbox")
	if err = file.Truncate(int64(mailboxSize)); err == nil {
		// A module that cut the file short would kill the platform with SIGBUS.
		_, err = unix.FcntlInt(file.Fd(), unix.F_ADD_SEALS, unix.F_SEAL_SHRINK|unix.F_SEAL_SEAL)
	}
	var memory unsafe.Pointer
	if err == nil {
		memory, err = unix.MmapPtr(fd, 0, nil, mailboxSize, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_SHARED)
	}
	if err != nil {
		file.Close()
		return nil, nil
	}
	return &mailbox{slots: (*slots)(memory)}, file
}

func (m *mailbox) unmap() { _ = unix.MunmapPtr(unsafe.Pointer(m.slots), mailboxSize) } // the range is ours

func yieldProcessor() { unix.RawSyscallNoError(unix.SYS_SCHED_YIELD, 0, 0, 0) }
