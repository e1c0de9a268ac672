package native

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"ecoaconf/internal/codegen/ada"
	"ecoaconf/internal/codegen/source"
)

func isAda(file string) bool {
	return slices.Contains([]string{".ads", ".adb"}, strings.ToLower(path.Ext(file)))
}

// planAda gathers Ada's files in one folder, under the lower-case names that GNAT looks for.
func (b *builder) planAda(units []source.Unit, own []string, generated []source.File) error {
	b.ada, b.adaPaths = tree{}, map[string]string{}
	for _, unit := range units {
		for _, folder := range searchPath(unit) {
			for _, file := range under(own, folder) {
				if !isAda(file) {
					continue
				}
				name := strings.ToLower(path.Base(file))
				if other, taken := b.ada[name]; taken && !bytes.Equal(other, b.files[file]) {
					return fmt.Errorf("%q and %q differ, but a program can hold only one Ada unit of a name", b.adaPaths[name], file)
				}
				b.ada[name], b.adaPaths[name] = b.files[file], file
			}
		}
	}
	for _, f := range generated {
		name := strings.ToLower(path.Base(f.Path))
		b.ada[name], b.adaPaths[name] = f.Content, f.Path
	}
	return nil
}

// linkWithAda compiles in a folder that lasts, where gnatmake finds out by itself what has changed.
func (b *builder) linkWithAda(ctx context.Context, linker string, args []string, program *Program) error {
	folder := filepath.Join(b.Cache, "ada", keyOf(slices.Concat([]string{b.versions[languageAda.tool]}, languageAda.compilerFlags, b.ada.paths())...))
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return err
	}
	held, err := hold(ctx, filepath.Join(folder, "lock"))
	if err != nil {
		return err
	}
	defer held.Close()
	if err := b.writeAda(folder); err != nil {
		return err
	}
	fmt.Fprintln(b.Progress, "compiling the Ada modules")
	start := time.Now()
	warnings, err := b.run(ctx, folder, "gnatmake", slices.Concat(
		[]string{"-q", "-c", fmt.Sprintf("-j%d", runtime.GOMAXPROCS(0)), ada.GlueMain + ".ads", "-cargs"}, languageAda.compilerFlags)...)
	if err != nil {
		return fmt.Errorf("cannot compile the Ada modules: %w", err)
	}
	b.show(warnings)
	objects, _ := os.ReadDir(folder)
	for _, object := range objects {
		if info, err := object.Info(); err == nil && path.Ext(info.Name()) == ".o" && info.ModTime().After(start) {
			program.Compiled++
		}
	}
	if _, err = b.run(ctx, folder, "gnatbind", "-n", "-x", ada.GlueMain+".ali"); err == nil {
		if linker, err = exec.LookPath(linker); err == nil {
			_, err = b.run(ctx, folder, "gnatlink", slices.Concat([]string{ada.GlueMain + ".ali", "--LINK=" + linker}, args)...)
		}
	}
	if err != nil {
		return fmt.Errorf("cannot link the native modules: %w", err)
	}
	return nil
}

// writeAda dates each file by its content, since GNAT tells versions apart by their dates alone.
func (b *builder) writeAda(folder string) error {
	if err := b.ada.write(folder); err != nil {
		return err
	}
	for name, content := range b.ada {
		sum := sha256.Sum256(content)
		// Dates are in the past, and further apart than the two seconds that GNAT takes for equal.
		date := time.Unix(1<<26+4*int64(binary.BigEndian.Uint32(sum[:])>>4), 0)
		if err := os.Chtimes(filepath.Join(folder, name), date, date); err != nil {
			return err
		}
	}
	return nil
}
