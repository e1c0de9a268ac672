package reference

import (
	"ecoaconf/reference/internal/store"
	"ecoaconf/reference/model"
)

const kilobyte = 1024

// pinfo is one module's use of persistent information (Part 3 7.10).
type pinfo struct {
	*model.Pinfo
	original original
	copy     *store.Cell // holds nothing until the first write
}

// contents needs the lock of the copy.
func (f *pinfo) contents() ([]byte, error) {
	if data, written := f.copy.Get(); written {
		return data, nil
	}
	return f.original.data, f.original.err
}

// pinfo finds the PINFO that a call names and gives its contents, which must not be changed.
func (c *container) pinfo(name string) (*pinfo, []byte, Status) {
	if c.retired {
		return nil, nil, OperationNotAvailable
	}
	m := c.module
	f := c.platform.stored.pinfo[m.declared][name]
	if f == nil {
		m.fault(FaultIllegalInputArgs, "it has no PINFO %q", name)
		return nil, nil, OperationNotAvailable
	}
	f.copy.Lock()
	data, err := f.contents()
	f.copy.Unlock()
	if err != nil {
		m.storageFault("PINFO "+name, err)
		return f, nil, ResourceNotAvailable
	}
	return f, data, OK
}

func (c *container) ReadPinfo(name string, buffer []byte) (int, Status) {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	f, data, status := c.pinfo(name)
	switch {
	case status != OK:
		return 0, status
	case buffer == nil:
		return 0, InvalidParameter
	}
	index := c.module.stored.indexes[f]
	n := copy(buffer, data[index:])
	c.module.setIndex(f, index+n)
	return n, OK
}

func (c *container) WritePinfo(name string, data []byte) Status {
	p, m := c.platform, c.module
	p.mu.Lock()
	defer p.mu.Unlock()
	f, _, status := c.pinfo(name)
	if status != OK {
		return status
	}
	if !f.WriteAccess {
		m.fault(FaultIllegalInputArgs, "PINFO %s is read-only", name)
		return OperationNotAvailable
	}
	index := m.stored.indexes[f]
	end := index + len(data)
	if len(data) == 0 || int64(end) > int64(f.Capacity)*kilobyte {
		return InvalidParameter
	}
	f.copy.Lock()
	old, _ := f.contents() // it was readable above, and stays so
	changed := make([]byte, max(len(old), end))
	copy(changed, old)
	copy(changed[index:], data)
	if err := p.write(f.copy, changed); err != nil {
		if !c.retired {
			m.storageFault("PINFO "+name+" was not written", err)
		}
		return ResourceNotAvailable
	}
	if !c.retired {
		m.setIndex(f, end)
	}
	return OK
}

func (c *container) SeekPinfo(name string, offset int32, whence Whence) (uint32, Status) {
	c.platform.mu.Lock()
	defer c.platform.mu.Unlock()
	f, data, status := c.pinfo(name)
	if status != OK {
		return 0, status
	}
	index, position := c.module.stored.indexes[f], int64(offset)
	switch whence {
	case SeekSet:
	case SeekCur:
		position += int64(index)
	case SeekEnd:
		position += int64(len(data))
	default:
		return uint32(index), InvalidParameter
	}
	if position < 0 || position > int64(len(data)) {
		return uint32(index), InvalidParameter
	}
	c.module.setIndex(f, int(position))
	return uint32(position), OK
}

func (m *module) setIndex(f *pinfo, index int) {
	if m.stored.indexes == nil {
		m.stored.indexes = map[*pinfo]int{}
	}
	m.stored.indexes[f] = index
}

// rewindPinfo sets every index to zero, as is due before INITIALIZE and REINITIALIZE (Part 3 7.10.5).
func (m *module) rewindPinfo() { clear(m.stored.indexes) }

// closePinfo is for a module that goes IDLE. No file is held open, so only the indexes are left to drop.
func (m *module) closePinfo() { m.stored.indexes = nil }
