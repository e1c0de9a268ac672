// Command api fails on an incompatible change to the exported API since the last release,
// or records that of a new release.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"
)

func main() {
	dir := flag.String("dir", ".", "the `folder` of the module")
	file := flag.String("released", "internal/dev/api/released.txt", "the `file` that holds the released API")
	release := flag.String("record", "", "write the file anew, for the release of this `name`")
	flag.Parse()
	if err := run(*dir, *file, *release); err != nil {
		fmt.Fprintln(os.Stderr, "api:", err)
		os.Exit(1)
	}
}

func run(dir, file, release string) error {
	present, err := describe(dir)
	if err != nil {
		return err
	}
	if release != "" {
		head := fmt.Sprintf("// The exported API of release %q, written by \"make api\". See describe.go.\n", release)
		return os.WriteFile(file, []byte(head+present), 0o644)
	}
	released, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	broken, err := incompatible(dir, source{file, string(released)}, source{"the present API", present})
	if err == nil && len(broken) > 0 {
		err = errors.New("these changes break users of the last release:\n  " + strings.Join(broken, "\n  "))
	}
	return err
}
