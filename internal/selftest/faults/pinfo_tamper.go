package faults

import (
	"slices"
	"sync"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

// pinfoTamper replaces the PINFO calls of a container. A field that is nil changes nothing.
type pinfoTamper struct {
	reference.Container
	entry func(e reference.Entry, call func(reference.Entry))
	read  func(name string, buffer []byte) (int, reference.Status)
	write func(name string, data []byte) reference.Status
	seek  func(name string, offset int32, whence reference.Whence) (uint32, reference.Status)
}

func (p pinfoTamper) ReadPinfo(name string, buffer []byte) (int, reference.Status) {
	if p.read == nil {
		return p.Container.ReadPinfo(name, buffer)
	}
	return p.read(name, buffer)
}

func (p pinfoTamper) WritePinfo(name string, data []byte) reference.Status {
	if p.write == nil {
		return p.Container.WritePinfo(name, data)
	}
	return p.write(name, data)
}

func (p pinfoTamper) SeekPinfo(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
	if p.seek == nil {
		return p.Container.SeekPinfo(name, offset, whence)
	}
	return p.seek(name, offset, whence)
}

func pinfoCalls(change func(h *host) pinfoTamper) wrapper {
	return tampering(func(h *host) tamper {
		changed := change(h)
		return tamper{entry: changed.entry, container: func(c reference.Container) reference.Container {
			wrapped := changed
			wrapped.Container = c
			return wrapped
		}}
	})
}

// pinfoSharing is pinfoCalls with a map that all the modules of one platform share.
func pinfoSharing(change func(h *host, shared *sync.Map) pinfoTamper) wrapper {
	return func() wrapping {
		shared := new(sync.Map)
		return pinfoCalls(func(h *host) pinfoTamper { return change(h, shared) })()
	}
}

func pinfoReads(read func(h *host, name string, buffer []byte) (int, reference.Status)) wrapper {
	return pinfoCalls(func(h *host) pinfoTamper {
		return pinfoTamper{read: func(name string, buffer []byte) (int, reference.Status) { return read(h, name, buffer) }}
	})
}

func pinfoWrites(write func(h *host, name string, data []byte) reference.Status) wrapper {
	return pinfoCalls(func(h *host) pinfoTamper {
		return pinfoTamper{write: func(name string, data []byte) reference.Status { return write(h, name, data) }}
	})
}

func pinfoSeeks(seek func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status)) wrapper {
	return pinfoCalls(func(h *host) pinfoTamper {
		return pinfoTamper{seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
			return seek(h, name, offset, whence)
		}}
	})
}

func pinfoIndex(h *host, name string) uint32 {
	index, _ := h.SeekPinfo(name, 0, reference.SeekCur)
	return index
}

func pinfoCapacity(h *host, name string) int {
	all := h.module.Instance.Type.Pinfo
	return int(all[slices.IndexFunc(all, func(p *model.Pinfo) bool { return p.Name == name })].Capacity)
}

// pinfoLimited refuses writes that end beyond a number of bytes, given the capacity in the XML.
func pinfoLimited(limit func(capacity int) int) wrapper {
	return pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		if int(pinfoIndex(h, name))+len(data) > limit(pinfoCapacity(h, name)) {
			return reference.InvalidParameter
		}
		return h.WritePinfo(name, data)
	})
}

// pinfoPadded appends zeroes after each write, as many as padding says from the sizes before and after it.
func pinfoPadded(padding func(before, after uint32, written int) int) wrapper {
	return pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		index := pinfoIndex(h, name)
		before, _ := h.SeekPinfo(name, 0, reference.SeekEnd)
		h.SeekPinfo(name, int32(index), reference.SeekSet)
		status := h.WritePinfo(name, data)
		if status == reference.OK {
			after, _ := h.SeekPinfo(name, 0, reference.SeekEnd)
			h.WritePinfo(name, make([]byte, padding(before, after, len(data))))
			h.SeekPinfo(name, int32(index)+int32(len(data)), reference.SeekSet)
		}
		return status
	})
}

// pinfoUnwound puts each index back where the last seek left it, before one of the two initializing entry points.
func pinfoUnwound(before reference.Lifecycle) wrapper {
	return pinfoCalls(func(h *host) pinfoTamper {
		indexes := map[string]uint32{}
		return pinfoTamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				if e == reference.Entry(before) {
					for name, index := range indexes {
						h.SeekPinfo(name, int32(index), reference.SeekSet)
					}
				}
				call(e)
			},
			seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
				index, status := h.SeekPinfo(name, offset, whence)
				indexes[name] = index
				return index, status
			},
		}
	})
}

// pinfoPaths changes where the platform looks for each PINFO file.
func pinfoPaths(change func(m *model.Module, p *model.Pinfo, file string) string) wrapper {
	return misreads(func(project *model.Project) {
		eachModuleOf(project, func(m *model.Module) {
			for _, p := range m.Instance.Type.Pinfo {
				m.PinfoFiles[p.Name] = change(m, p, m.PinfoFiles[p.Name])
			}
		})
	})
}

func pinfoFilesOf(m, other *model.Module) { m.PinfoFiles = other.PinfoFiles }
