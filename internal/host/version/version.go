// Package version tells which release of ecoaconf this is.
package version

import (
	"runtime/debug"
	"strings"
)

// first is the release that builds lead up to while the repository has no tag.
const first = "0.1.0"

// stamped is set by -ldflags "-X ecoaconf/internal/host/version.stamped=1.2.3".
var stamped string

// String is the version stamped at link time, or else the one that Go takes from git: a tag, or the
// time and hash of the commit. Results record it, so a build that is no release never reads as one.
func String() string {
	module := ""
	if info, ok := debug.ReadBuildInfo(); ok {
		module = info.Main.Version
	}
	return choose(stamped, module)
}

func choose(stamped, module string) string {
	if stamped != "" {
		return strings.TrimPrefix(stamped, "v")
	}
	if commit, untagged := strings.CutPrefix(module, "v0.0.0-"); untagged {
		return first + "-0." + commit
	}
	if version, known := strings.CutPrefix(module, "v"); known {
		return version
	}
	return first + "-dev"
}
