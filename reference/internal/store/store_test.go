package store

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, folder string) *Store {
	t.Helper()
	s, err := Open(folder)
	must(t, err)
	t.Cleanup(s.Close)
	return s
}

func cell(t *testing.T, s *Store, kind Kind, component, name string) *Cell {
	t.Helper()
	c, err := s.Cell(kind, component, name)
	must(t, err)
	return c
}

func holds(t *testing.T, c *Cell, want string) {
	t.Helper()
	if got, set := c.Get(); string(got) != want || set != (want != "") {
		t.Fatalf("the cell holds %q (%v), want %q", got, set, want)
	}
}

func TestFormat1IsReadAndWritten(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("testdata/format1")))
	s := open(t, folder)
	for c, want := range map[*Cell]string{
		cell(t, s, Warm, "nav", "core"):        "saved\x00\xff",
		cell(t, s, Pinfo, "nav", "maps/a.bin"): "written",
	} {
		holds(t, c, want)
		fixture, err := os.ReadFile(c.path)
		must(t, err)
		if got := encode(c.kind, []byte(want)); !bytes.Equal(got, fixture) {
			t.Errorf("wrote %x, want %x", got, fixture)
		}
	}
}

func TestSetAndClearLast(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new", "state")
	s := open(t, folder)
	must(t, cell(t, s, Warm, "c", "kept").Set([]byte("one")))
	must(t, cell(t, s, Pinfo, "c", "kept").Set([]byte("two")))
	cleared := cell(t, s, Warm, "c", "cleared")
	must(t, cleared.Set([]byte("three")))
	must(t, cleared.Clear())
	holds(t, cleared, "")
	s.Close()
	if cleared.Set([]byte("late")) == nil {
		t.Error("a closed store took a write")
	}
	s = open(t, folder)
	holds(t, cell(t, s, Warm, "c", "kept"), "one")
	holds(t, cell(t, s, Pinfo, "c", "kept"), "two")
	holds(t, cell(t, s, Warm, "c", "cleared"), "")
}

func TestAnyDamageIsFound(t *testing.T) {
	good := encode(Warm, []byte("context"))
	damaged := [][]byte{append(slices.Clone(good), 0), encode(Pinfo, []byte("context"))}
	for i := range good {
		damaged = append(damaged, good[:i])
		for bit := range 8 {
			flipped := slices.Clone(good)
			flipped[i] ^= 1 << bit
			damaged = append(damaged, flipped)
		}
	}
	for _, raw := range damaged {
		if data, err := decode(Warm, raw); err == nil {
			t.Errorf("%x was read as %q", raw, data)
		}
	}
}

func TestBadFileIsNamedAndKept(t *testing.T) {
	newer := encode(Warm, []byte("context"))
	newer[11] = 2
	for cause, raw := range map[string][]byte{"format 2, newer": newer, "damaged": []byte("?")} {
		s := open(t, t.TempDir())
		path := filepath.Join(s.folder, "warm", cellName("c", "m"))
		must(t, os.WriteFile(path, raw, 0o666))
		if _, err := s.Cell(Warm, "c", "m"); err == nil || !strings.Contains(err.Error(), path) || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %s and %q", err, path, cause)
		}
		if now, _ := os.ReadFile(path); !bytes.Equal(now, raw) {
			t.Errorf("the file is now %x", now)
		}
	}
}

func TestTooLarge(t *testing.T) {
	s := open(t, t.TempDir())
	path := filepath.Join(s.folder, "warm", cellName("c", "m"))
	must(t, os.WriteFile(path, nil, 0o666))
	must(t, os.Truncate(path, MaxSize+overhead+1))
	_, reading := s.Cell(Warm, "c", "m")
	writing := cell(t, s, Warm, "c", "other").Set(make([]byte, MaxSize+1))
	if !errors.Is(reading, ErrTooLarge) || !errors.Is(writing, ErrTooLarge) {
		t.Errorf("reading gave %v, and writing %v", reading, writing)
	}
}

func TestOneFolderOneStore(t *testing.T) {
	folder := t.TempDir()
	first := open(t, folder)
	if _, err := Open(folder); !errors.Is(err, errLocked) || !strings.Contains(err.Error(), folder) {
		t.Fatalf("got %v", err)
	}
	first.Close()
	open(t, folder)
}

func TestNamesStayInsideAndApart(t *testing.T) {
	long := strings.Repeat("é", 300)
	names := []string{"", ".", "..", "../../x", `..\..\x`, "/x", "a.b", "a", "b", "a%2Eb", "c:\x00\n", long, long + "2"}
	parent := t.TempDir()
	s := open(t, filepath.Join(parent, "a", "b", "state"))
	for _, name := range names {
		for _, pair := range [][2]string{{name, "m"}, {"c", name}} {
			must(t, cell(t, s, Warm, pair[0], pair[1]).Set([]byte("x")))
			log, err := s.OpenLog(pair[0], pair[1])
			must(t, err)
			must(t, log.Close())
		}
	}
	files := map[string]int{}
	must(t, filepath.WalkDir(parent, func(path string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() {
			files[filepath.Dir(path)]++
		}
		return err
	}))
	if n := 2 * len(names); len(files) != 3 || files[filepath.Join(s.folder, "warm")] != n || files[filepath.Join(s.folder, "logs")] != n {
		t.Errorf("files by folder: %v", files)
	}
	if strings.EqualFold(cellName("A", "m"), cellName("a", "m")) || logName("a.b", "c") == logName("a", "b.c") {
		t.Error("two names share a file")
	}
}

func TestALineThatAKillCutShortIsEnded(t *testing.T) {
	s := open(t, t.TempDir())
	path := filepath.Join(s.folder, "logs", "c.m.log")
	must(t, os.WriteFile(path, []byte("one\ntw"), 0o666))
	for range 2 {
		log, err := s.OpenLog("c", "m")
		must(t, err)
		_, first := log.Write([]byte("a\n"))
		_, second := log.Write([]byte("b\n"))
		must(t, errors.Join(first, second, log.Close()))
	}
	if got, _ := os.ReadFile(path); string(got) != "one\ntw\na\nb\na\nb\n" {
		t.Errorf("the log holds %q", got)
	}
}
