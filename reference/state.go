package reference

import (
	"time"

	"ecoaconf/reference/internal/store"
	"ecoaconf/reference/model"
)

// platformState is what a platform keeps across restarts of its modules and changes of deployment.
type platformState struct {
	store   *store.Store
	started time.Time
	warm    map[*model.Module]*store.Cell
	pinfo   map[*model.Module]map[string]*pinfo
	logs    map[*model.Module]*moduleLog
}

// moduleState is a running module's view of the platformState.
type moduleState struct {
	warm    *[]byte    // the live warm start context; nil stands for the saved one
	owner   *container // the one that was given warm
	indexes map[*pinfo]int
}

// openState takes the state folder, and reads all that a module of any deployment may need. So a
// damaged file stops the platform before it starts, and no module waits for the disk to read.
func (p *Platform) openState() error {
	s, err := store.Open(p.config.State)
	if err != nil {
		return err
	}
	p.stored = platformState{
		store: s, started: p.now(),
		warm:  map[*model.Module]*store.Cell{},
		pinfo: map[*model.Module]map[string]*pinfo{},
		logs:  map[*model.Module]*moduleLog{},
	}
	originals := pinfoOriginals{files: p.config.Project.Files, read: map[string]original{}}
	for _, c := range p.config.Project.Components {
		if !p.mayHost(c) {
			continue
		}
		for _, m := range c.Modules {
			if p.stored.warm[m], err = s.Cell(store.Warm, c.Name, m.Instance.Name); err == nil {
				p.stored.pinfo[m], err = openPinfo(s, originals, m)
			}
			if err != nil {
				s.Close()
				return err
			}
		}
	}
	return nil
}

func (p *Platform) mayHost(c *model.Component) bool {
	for _, d := range p.config.Project.Deployments {
		if d.PlatformOf(c) == p.self {
			return true
		}
	}
	return p.config.Project.Deployment.PlatformOf(c) == p.self
}

// closeState closes the logs and frees the state folder, once the writes under way have ended.
func (p *Platform) closeState() {
	for _, log := range p.stored.logs {
		log.close()
	}
	p.stored.store.Close()
}

// write replaces a cell's contents. The caller holds the platform's lock and the cell's, and gets
// back the platform's alone. Only what needs this very cell waits for the disk, and a restart that
// comes meanwhile sees the write as done.
func (p *Platform) write(cell *store.Cell, data []byte) error {
	p.mu.Unlock()
	defer p.mu.Lock()
	defer cell.Unlock()
	return cell.Set(data)
}

func (m *module) storageFault(what string, err error) {
	m.fault(FaultResourceNotAvailable, "%s: %v", what, err)
}
