package reference_test

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"ecoaconf/reference"
)

const (
	writerFolder = "ECOACONF_TEST_STATE"
	pinfoSize    = 2048
)

// step is what the module writes the nth time. It differs from its neighbours throughout.
func step(n, size int) string { return strings.Repeat(fmt.Sprintf("%08d", n), size/8) }

func contextSize(n int) int { return 8000 * (1 + n%7) }

// writeUntilKilled takes turns to write PINFO and to save, and prints each step once its call has returned.
func writeUntilKilled(t *testing.T, folder string) {
	s, _ := startStored(t, reference.Config{State: folder, WarmStart: true})
	c := s.as("best/work")
	for n := 0; ; n += 2 {
		c.SeekPinfo("own", 0, reference.SeekSet)
		equal(t, c.WritePinfo("own", []byte(step(n, pinfoSize))), reference.OK)
		fmt.Println(n)
		saveWarm(c, step(n+1, contextSize(n+1)))
		fmt.Println(n + 1)
	}
}

func TestSoakKillDuringSavesAndPinfoWrites(t *testing.T) {
	if folder := os.Getenv(writerFolder); folder != "" {
		writeUntilKilled(t, folder)
	}
	kills := 20
	if os.Getenv("ECOACONF_SOAK") != "" {
		kills = 1000
	}
	folder, random := t.TempDir(), rand.New(rand.NewPCG(1, 2))
	for range kills {
		last := killWriter(t, folder, time.Duration(random.IntN(5000))*time.Microsecond)
		s, p := startStored(t, reference.Config{State: folder, WarmStart: true})
		c, pinfo := s.as("best/work"), make([]byte, pinfoSize)
		c.ReadPinfo("own", pinfo)
		// The call that was under way may have taken effect, or not.
		var pinfoFits, contextFits bool
		for n := last - 1; n <= last+1; n++ {
			pinfoFits = pinfoFits || n%2 == 0 && string(pinfo) == step(n, pinfoSize)
			contextFits = contextFits || n%2 == 1 && string(*c.WarmStartContext()) == step(n, contextSize(n))
		}
		if !pinfoFits || !contextFits {
			t.Fatalf("after step %d the PINFO begins %.16q, and the context %.16q", last, pinfo, *c.WarmStartContext())
		}
		p.Stop()
	}
}

// killWriter kills a platform some time after its first save, and gives the last step that it acknowledged.
func killWriter(t *testing.T, folder string, delay time.Duration) (last int) {
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), writerFolder+"="+folder)
	out, err := child.StdoutPipe()
	equal(t, err, nil)
	equal(t, child.Start(), nil)
	for lines := bufio.NewScanner(out); lines.Scan(); {
		if _, err := fmt.Sscan(lines.Text(), &last); err != nil {
			t.Errorf("the writer said: %s", lines.Text())
		} else if last == 1 {
			time.Sleep(delay)
			equal(t, child.Process.Kill(), nil)
		}
	}
	_ = child.Wait() // it tells of the kill
	equal(t, last >= 1, true)
	return last
}
