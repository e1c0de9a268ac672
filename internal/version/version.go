// Package version tells which release of ecoaconf this is.
package version

import (
	"regexp"
	"runtime/debug"
	"strings"
)

const fallback = "0.1.0"

// stamped is set by -ldflags "-X ecoaconf/internal/version.stamped=1.2.3".
var stamped string

// Pseudo-versions and builds of a changed tree name no release.
var release = regexp.MustCompile(`^v\d+\.\d+\.\d+(-[a-z]+\.?\d*)?$`)

// String is the version stamped at link time, or else the module's release tag.
func String() string {
	module := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		module = info.Main.Version
	}
	return choose(stamped, module)
}

func choose(stamped, module string) string {
	switch {
	case stamped != "":
		return strings.TrimPrefix(stamped, "v")
	case release.MatchString(module):
		return module[1:]
	}
	return fallback
}
