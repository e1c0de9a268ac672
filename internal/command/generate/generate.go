// Package generate does the work of "ecoaconf generate".
package generate

import (
	"fmt"
	"io"
	"path/filepath"

	"ecoaconf/internal/judge/check"
	"ecoaconf/internal/text/printable"
	"ecoaconf/reference/binding"
	"ecoaconf/reference/model"
)

// Options holds the flags.
type Options struct {
	model.Options
	Project, Out string
	Language     binding.Language
	Verbose      bool
}

// Run writes the project's sources, and says what it wrote and what it kept.
func Run(o Options, stdout, stderr io.Writer) error {
	if err := o.Language.Check(); err != nil {
		return fmt.Errorf("--lang: %w", err)
	}
	project, checked, err := check.Project(o.Project, o.Options)
	if err != nil {
		return err
	}
	for _, warning := range checked.Diagnostics {
		fmt.Fprintln(stderr, printable.Line(warning.String()))
	}
	files, err := binding.Generate(project, o.Language)
	if err != nil {
		return err
	}
	outcomes, err := binding.Write(o.Out, files)
	if outcomes == nil {
		return err
	}
	counts := map[binding.Outcome]int{}
	for i, outcome := range outcomes {
		counts[outcome]++
		path := printable.Line(filepath.Join(o.Out, files[i].Path))
		switch {
		case outcome == binding.KeptEdited:
			fmt.Fprintf(stdout, "kept %s: it was edited, or another tool wrote it\n", path)
		case outcome == binding.KeptSkeleton && o.Verbose:
			fmt.Fprintf(stdout, "kept %s: it is yours\n", path)
		case outcome == binding.Written && o.Verbose:
			fmt.Fprintf(stdout, "wrote %s\n", path)
		}
	}
	edited := counts[binding.KeptEdited]
	fmt.Fprintf(stdout, "%s: %d written, %d unchanged, %d kept\n",
		printable.Line(o.Out), counts[binding.Written], counts[binding.Unchanged], counts[binding.KeptSkeleton]+edited)
	if err == nil && edited > 0 {
		// A build that went on would use interfaces that may no longer match the XML.
		err = fmt.Errorf("edited files stand in place of %d of the generated ones; move them away to have them written", edited)
	}
	return err
}
