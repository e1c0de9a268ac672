// Package idmap writes and completes a project's ID map (Part 6 6.1.1.2).
package idmap

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"ecoaconf/internal/text/atomicfile"
	"ecoaconf/internal/text/xmltree"
	"ecoaconf/reference/model"
)

const emptyMap = `<?xml version="1.0" encoding="UTF-8"?>
<ID_map xmlns="http://www.ecoa.technology/uid-1.0">
</ID_map>
`

// lowest keeps EUIDs apart from the IDs of management messages, for whoever reads a capture.
const lowest = 256

type entry struct {
	key   string
	value model.EUID
}

// Complete adds the keys that a project's ID map lacks, and gives the file and how many they were.
func Complete(path string, opts model.Options) (file string, added int, err error) {
	file = opts.IDs
	_, err = os.Stat(file)
	fresh := file != "" && errors.Is(err, fs.ErrNotExist)
	if fresh {
		opts.IDs = ""
	}
	project, err := model.Load(path, opts)
	if project == nil {
		return "", 0, err
	}
	existing, err := project.IDMapFile()
	switch {
	case fresh:
		existing = ""
	case err != nil:
		return "", 0, err
	}
	data := []byte(emptyMap)
	if existing != "" {
		file = existing
		data, err = os.ReadFile(file)
	} else if file = cmp.Or(file, besideDeployment(project)); !fresh {
		if _, absent := os.Lstat(file); absent == nil {
			err = fmt.Errorf("%s is in the way, and is no ID map; name another file with --ids", file)
		}
	}
	if err != nil && !fresh {
		return "", 0, err
	}
	entries := assign(lacking(project, existing != ""), project.IDs)
	if len(entries) == 0 && existing != "" {
		return file, 0, nil
	}
	if data, err = insert(data, entries); err != nil {
		return "", 0, fmt.Errorf("%s: %w", file, err)
	}
	if _, bad := xmltree.Parse(data); bad != nil {
		return "", 0, fmt.Errorf("%s: cannot add to the file as it is written; save it as UTF-8", file)
	}
	return file, len(entries), atomicfile.Write(file, data)
}

func besideDeployment(p *model.Project) string {
	folder, name := filepath.Split(p.Deployment.Pos.File)
	name, _, _ = strings.Cut(name, ".")
	return filepath.Join(folder, name+".IDs.xml")
}

// lacking lists the keys to add, in the project's order: all of them unless its map is kept.
func lacking(p *model.Project, kept bool) []string {
	var keys []string
	listed := map[string]bool{}
	add := func(key string, has bool) {
		if _, written := p.IDs[key]; !listed[key] && (!kept || !has && !written) {
			keys, listed[key] = append(keys, key), true
		}
	}
	for _, d := range p.Deployments {
		add(d.Name, len(d.EUIDs) > 0)
	}
	for _, c := range p.Components {
		for _, s := range c.Services {
			add(s.Key(), s.HasEUID)
		}
	}
	for _, w := range p.Wires {
		for _, op := range w.Operations {
			add(op.Key, op.HasEUID)
		}
	}
	return keys
}

// assign derives each value from its key, so that two branches that add keys seldom collide, and the
// value of a removed key is not given to the next. All are positive as xsd:int, so none is 0xFFFFFFFF.
func assign(keys []string, existing map[string]model.EUID) []entry {
	taken := map[model.EUID]bool{}
	for _, id := range existing {
		taken[id] = true
	}
	entries := make([]entry, len(keys))
	for i, key := range keys {
		hash := fnv.New32a()
		_, _ = hash.Write([]byte(key)) // never fails
		id := model.EUID(hash.Sum32() & math.MaxInt32)
		for id < lowest || taken[id] {
			id = (id + 1) & math.MaxInt32
		}
		entries[i], taken[id] = entry{key, id}, true
	}
	return entries
}
