// Package origin says where in the repository something is written.
package origin

import (
	"fmt"
	"runtime"
	"strings"
)

// Place is a line of a file, whose path is relative to the repository's root.
type Place struct {
	File string
	Line int
}

func (p Place) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// Named is something with a name, and where it is written.
type Named struct {
	Name  string
	Place Place
}

// root starts the compiler's name for each of our files: a folder, or with -trimpath the module's path.
var root = func() string {
	_, file, _, _ := runtime.Caller(0)
	return strings.TrimSuffix(file, "internal/text/origin/origin.go")
}()

// OfDeclaration gives the line of the package-level declaration that is being evaluated,
// however many helpers lie between. Once packages are initialized it gives no place.
func OfDeclaration() Place {
	var callers [8]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers[:])])
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.HasSuffix(frame.Function, ".init") {
			return Place{File: strings.TrimPrefix(frame.File, root), Line: frame.Line}
		}
	}
	return Place{}
}
