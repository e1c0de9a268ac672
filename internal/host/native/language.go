package native

import (
	"context"
	"fmt"
	"os/exec"
	"path"
	"slices"
	"strings"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
)

// language is a module language, with its tools.
type language struct {
	name          string // as the XML writes it
	tool, debian  string
	suffixes      []string // of the files that are compiled
	compilerFlags []string
}

var (
	languageC   = &language{"C", "gcc", "gcc", []string{".c"}, []string{"-Werror=implicit-function-declaration"}}
	languageCPP = &language{"C++", "g++", "g++", []string{".cpp", ".cc", ".cxx"}, nil}
	languageAda = &language{"Ada", "gnatmake", "gnat", []string{".adb"}, strings.Fields("-O0 -pipe -fstack-clash-protection " + ada.CompileFlags)}

	// Stack checks make sure that a large frame meets the guard page.
	commonFlags    = []string{"-O0", "-pipe", "-pthread", "-fstack-clash-protection", "-DECOA_64BIT_SUPPORT"}
	sanitizerFlags = []string{"-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"}
)

// languageOf gives nil for a language that cannot be built.
func languageOf(unit source.Unit) *language {
	for _, l := range []*language{languageC, languageCPP, languageAda} {
		if strings.EqualFold(l.name, unit.Module.Language) {
			return l
		}
	}
	return nil
}

func (l *language) compiles(file string) bool {
	return slices.Contains(l.suffixes, strings.ToLower(path.Ext(file)))
}

// findCompiler notes the version of a language's compiler, which is part of the cache's keys.
func (b *builder) findCompiler(ctx context.Context, l *language, unit source.Unit) error {
	if b.versions[l.tool] != "" {
		return nil
	}
	if _, err := exec.LookPath(l.tool); err != nil {
		return fmt.Errorf("cannot build the %s module %s: %s is not installed (Debian package %s)", unit.Module.Language, unit.Module.Name, l.tool, l.debian)
	}
	version, err := b.run(ctx, "", l.tool, "--version")
	b.versions[l.tool] = l.tool + version
	return err
}

// run gives all that a tool printed. So does its error.
func (b *builder) run(ctx context.Context, folder, tool string, args ...string) (string, error) {
	command := exec.CommandContext(ctx, tool, args...)
	command.Dir, command.WaitDelay = folder, grace
	cancelAsGroup(command)
	output, err := command.CombinedOutput()
	text := b.readable(string(output))
	switch {
	case err == nil:
		return text, nil
	case ctx.Err() != nil:
		return "", ctx.Err()
	default:
		return "", fmt.Errorf("%s failed (%w):\n%s", tool, err, text)
	}
}
