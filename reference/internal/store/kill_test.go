package store

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"
)

const childFolder = "STORE_TEST_FOLDER"

func TestMain(m *testing.M) {
	if folder := os.Getenv(childFolder); folder != "" {
		fmt.Fprintln(os.Stderr, saveUntilKilled(folder))
		os.Exit(1)
	}
	m.Run()
}

// generation differs from its neighbours in size and in every word.
func generation(n uint64) []byte {
	return bytes.Repeat(binary.BigEndian.AppendUint64(nil, n), 20000+int(n%7)*5000)
}

// saveUntilKilled prints the number of each save once it has returned.
func saveUntilKilled(folder string) error {
	s, err := Open(folder)
	if err != nil {
		return err
	}
	c, err := s.Cell(Warm, "c", "m")
	for n := uint64(1); err == nil; n++ {
		if err = c.Set(generation(n)); err == nil {
			_, err = fmt.Println(n)
		}
	}
	return err
}

func TestKillLeavesOldOrNew(t *testing.T) {
	folder := t.TempDir()
	self, err := os.Executable()
	must(t, err)
	for round := range 25 {
		child := exec.CommandContext(t.Context(), self)
		child.Env, child.Stderr = append(os.Environ(), childFolder+"="+folder), os.Stderr
		out, err := child.StdoutPipe()
		must(t, err)
		must(t, child.Start())
		lines := bufio.NewScanner(out)
		if !lines.Scan() {
			t.Fatalf("the child saved nothing: %v", child.Wait())
		}
		if _, err := Open(folder); !errors.Is(err, errLocked) {
			t.Fatalf("opening the child's folder gave %v", err)
		}
		time.Sleep(time.Duration(round) * 170 * time.Microsecond) // moves the kill through the save
		must(t, child.Process.Kill())
		last := lines.Text()
		for lines.Scan() {
			last = lines.Text()
		}
		_ = child.Wait() // it tells of the kill
		acknowledged, err := strconv.ParseUint(last, 10, 64)
		must(t, err)

		s := open(t, folder)
		got, _ := cell(t, s, Warm, "c", "m").Get()
		if !bytes.Equal(got, generation(acknowledged)) && !bytes.Equal(got, generation(acknowledged+1)) {
			t.Fatalf("after save %d the cell holds %d bytes that begin %.8x", acknowledged, len(got), got)
		}
		if files, _ := os.ReadDir(filepath.Join(folder, "warm")); len(files) != 1 {
			t.Fatalf("left behind: %v", files)
		}
		s.Close()
	}
}
