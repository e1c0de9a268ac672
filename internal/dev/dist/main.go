// Command dist builds the archives and the Debian package of a release. Run it at the repository's root.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime"
)

func main() {
	version := flag.String("version", "", "the release's `VERSION`, such as 1.2.3 (default: taken from git)")
	out := flag.String("out", "bin/dist", "write into `DIR`, in place of an earlier release")
	flag.Parse()
	if err := run(".", *out, *version); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(2)
	}
}

func run(source, out, version string) error {
	if runtime.GOOS != "linux" {
		return errors.New("a release is built on Linux, with dpkg")
	}
	if version != "" && !semantic.MatchString(version) {
		return fmt.Errorf("the version is %q: give one such as 1.2.3 or 1.2.3-rc.1", version)
	}
	work, err := os.MkdirTemp("", "ecoaconf-dist-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	var programs []program
	for _, t := range targets() {
		fmt.Fprintln(os.Stderr, "dist: building for", t)
		p, err := build(source, work, t, version)
		if err != nil {
			return err
		}
		programs = append(programs, p)
	}
	packages, err := pack(source, programs)
	if err != nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "dist: writing %d packages and %s in %s\n", len(packages), sumsFile, out)
	return publish(out, packages)
}
