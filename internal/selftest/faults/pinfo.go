package faults

import (
	"path"
	"slices"
	"strings"
	"sync"

	"ecoaconf/reference"
	"ecoaconf/reference/model"
)

var _ = seed(probed,
	fault("P3-7.10.1-02", "opens public PINFO for supervision modules alone", pinfoPaths(func(m *model.Module, p *model.Pinfo, file string) string {
		if p.Public && !m.Instance.Type.IsSupervisionModule {
			return ""
		}
		return file
	})),
	fault("P3-7.10.1-03", "gives write access to the first instance of a module type alone", pinfoCalls(func(h *host) pinfoTamper {
		siblings := h.module.Component.Modules
		first := siblings[slices.IndexFunc(siblings, func(m *model.Module) bool { return m.Instance.Type == h.module.Instance.Type })]
		if first == h.module {
			return pinfoTamper{}
		}
		return pinfoTamper{write: func(string, []byte) reference.Status { return reference.ResourceNotAvailable }}
	})),
	fault("P3-7.10.2-09", "ties PINFO files to the module type", sharedFromFirst(
		func(m *model.Module) *model.ModuleType { return m.Instance.Type }, pinfoFilesOf)),
	fault("P4-11.7.5-04", "ties PINFO files to the component implementation", sharedFromFirst(
		func(m *model.Module) *model.Instance { return m.Instance }, pinfoFilesOf)),
	fault("P3-7.10.2-10", "drops the sub-directories of a PINFO file", pinfoPaths(func(_ *model.Module, _ *model.Pinfo, file string) string {
		folder, _, _ := strings.Cut(file, "Pinfo/")
		return folder + "Pinfo/" + path.Base(file)
	})),
	fault("P3-7.10.2-11", "finds only PINFO files that are named in lower case", pinfoPaths(func(_ *model.Module, _ *model.Pinfo, file string) string {
		if name := path.Base(file); name != strings.ToLower(name) {
			return ""
		}
		return file
	})),
	fault("P3-7.10.3-04", "keeps one index for all the readers of a file", pinfoSharing(func(h *host, indexes *sync.Map) pinfoTamper {
		return pinfoTamper{
			seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
				index, status := h.SeekPinfo(name, offset, whence)
				indexes.Store(h.module.PinfoFiles[name], index)
				return index, status
			},
			read: func(name string, buffer []byte) (int, reference.Status) {
				if index, known := indexes.LoadAndDelete(h.module.PinfoFiles[name]); known {
					h.SeekPinfo(name, int32(index.(uint32)), reference.SeekSet)
				}
				return h.ReadPinfo(name, buffer)
			},
		}
	})),
	fault("P3-7.10.4-01 P3-7.10.4-02", "shares written PINFO between the instances of a component", pinfoSharing(func(h *host, written *sync.Map) pinfoTamper {
		type place struct {
			file  string
			index uint32
		}
		return pinfoTamper{
			write: func(name string, data []byte) reference.Status {
				index, status := pinfoIndex(h, name), h.WritePinfo(name, data)
				for i := 0; status == reference.OK && i < len(data); i++ {
					written.Store(place{h.module.PinfoFiles[name], index + uint32(i)}, data[i])
				}
				return status
			},
			read: func(name string, buffer []byte) (int, reference.Status) {
				index := pinfoIndex(h, name)
				n, status := h.ReadPinfo(name, buffer)
				for i := range n {
					if b, known := written.Load(place{h.module.PinfoFiles[name], index + uint32(i)}); known {
						buffer[i] = b.(byte)
					}
				}
				return n, status
			},
		}
	})),
	fault("P3-7.10.5-01", "opens PINFO only after INITIALIZE", pinfoCalls(func(h *host) pinfoTamper {
		open := false
		return pinfoTamper{
			entry: func(e reference.Entry, call func(reference.Entry)) {
				open = e != reference.Entry(reference.Initialize)
				call(e)
			},
			seek: func(name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
				if !open {
					return 0, reference.ResourceNotAvailable
				}
				return h.SeekPinfo(name, offset, whence)
			},
		}
	})),
	fault("P3-7.10.5-06", "keeps the index over a shutdown", pinfoUnwound(reference.Initialize)),
	fault("P3-7.10.5-06", "keeps the index over REINITIALIZE", pinfoUnwound(reference.Reinitialize)),

	fault("P4-11.7.1-01 P3-7.10.5-03", "gives in_size as out_size", pinfoReads(func(h *host, name string, buffer []byte) (int, reference.Status) {
		n, status := h.ReadPinfo(name, buffer)
		if n > 0 {
			n = len(buffer)
		}
		return n, status
	})),
	fault("P4-11.7.1-02", "takes the end of a PINFO for an error", pinfoReads(func(h *host, name string, buffer []byte) (int, reference.Status) {
		n, status := h.ReadPinfo(name, buffer)
		if n == 0 && status == reference.OK {
			status = reference.ResourceNotAvailable
		}
		return n, status
	})),
	fault("P4-11.7.1-03 P3-7.10.5-03", "leaves the index behind after a read", pinfoReads(func(h *host, name string, buffer []byte) (int, reference.Status) {
		defer h.SeekPinfo(name, int32(pinfoIndex(h, name)), reference.SeekSet)
		return h.ReadPinfo(name, buffer)
	})),
	fault("P4-11.7.1-04", "reads nothing into a null pointer, and says OK", pinfoReads(func(h *host, name string, buffer []byte) (int, reference.Status) {
		if buffer == nil {
			return 0, reference.OK
		}
		return h.ReadPinfo(name, buffer)
	})),

	fault("P4-11.7.2-01 P3-7.10.5-04", "leaves the index behind after a write", pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		defer h.SeekPinfo(name, int32(pinfoIndex(h, name)), reference.SeekSet)
		return h.WritePinfo(name, data)
	})),
	fault("P4-11.7.2-02 P3-7.10.5-04", "writes what fits before it refuses", pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		status := h.WritePinfo(name, data)
		if status == reference.InvalidParameter {
			index := pinfoIndex(h, name)
			h.WritePinfo(name, data[:min(len(data), pinfoCapacity(h, name)*1024-int(index))])
			h.SeekPinfo(name, int32(index), reference.SeekSet)
		}
		return status
	})),
	fault("P4-11.7.2-02 P3-7.10.5-04", "lets a PINFO outgrow its capacity", misreads(func(p *model.Project) {
		eachModuleOf(p, func(m *model.Module) {
			for _, pinfo := range m.Instance.Type.Pinfo {
				pinfo.Capacity++
			}
		})
	})),
	fault("P4-11.7.2-08", "refuses the last byte of the capacity", pinfoLimited(func(capacity int) int { return 1024*capacity - 1 })),
	fault("P4-11.7.2-03", "grows a PINFO in blocks of four bytes", pinfoPadded(func(before, after uint32, _ int) int {
		if after == before {
			return 0
		}
		return int(-after % 4)
	})),
	fault("P4-11.7.2-03 P4-11.7.2-04", "adds every written byte to the size", pinfoPadded(func(before, after uint32, written int) int {
		return written - int(after-before)
	})),
	fault("P4-11.7.2-05", "accepts a write of no bytes", pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		if data != nil && len(data) == 0 {
			return reference.OK
		}
		return h.WritePinfo(name, data)
	})),
	fault("P4-11.7.2-06", "takes a null pointer for a storage failure", pinfoWrites(func(h *host, name string, data []byte) reference.Status {
		if data == nil {
			return reference.ResourceNotAvailable
		}
		return h.WritePinfo(name, data)
	})),

	fault("P4-11.7.3-01", "takes SEEK_SET for SEEK_CUR", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		return h.SeekPinfo(name, offset, max(whence, reference.SeekCur))
	})),
	fault("P4-11.7.3-02", "cannot seek backwards from the index", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		if whence == reference.SeekCur && offset < 0 {
			return pinfoIndex(h, name), reference.InvalidParameter
		}
		return h.SeekPinfo(name, offset, whence)
	})),
	fault("P4-11.7.3-03", "counts SEEK_END from the last byte", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		if whence == reference.SeekEnd {
			offset--
		}
		return h.SeekPinfo(name, offset, whence)
	})),
	fault("P4-11.7.3-04 P3-7.10.5-05", "gives the old index as new_position", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		old := pinfoIndex(h, name)
		_, status := h.SeekPinfo(name, offset, whence)
		return old, status
	})),
	fault("P4-11.7.3-05 P3-7.10.5-05", "stops a seek at the size, and says OK", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		if index, status := h.SeekPinfo(name, offset, whence); status == reference.OK || offset < 0 {
			return index, status
		}
		return h.SeekPinfo(name, 0, reference.SeekEnd)
	})),
	fault("P4-11.7.3-06", "leaves new_position unset when it refuses a seek", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		index, status := h.SeekPinfo(name, offset, whence)
		if status != reference.OK {
			index = 0
		}
		return index, status
	})),

	legal("counts PINFO capacity in bytes", pinfoLimited(func(capacity int) int { return capacity })).within("P3-7.10 P4-11.7"),
	legal("counts PINFO capacity in thousands of bytes", pinfoLimited(func(capacity int) int { return 1000 * capacity })).within("P3-7.10 P4-11.7"),
	legal("refuses an offset of zero from the end", pinfoSeeks(func(h *host, name string, offset int32, whence reference.Whence) (uint32, reference.Status) {
		if whence == reference.SeekEnd && offset == 0 {
			offset = 1
		}
		return h.SeekPinfo(name, offset, whence)
	})).within("P3-7.10 P4-11.7"),
)
