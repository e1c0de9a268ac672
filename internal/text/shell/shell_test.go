package shell

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestAShellReadsTheWordsBack(t *testing.T) {
	words := []string{"--only", "P6-6.1", "", "my project", "it's", "$(echo x)", "`echo x`", "a;b", "~", "*", `back\slash`, "two\nlines", "=a", "{component}.{module}", "été", "#"}
	out, err := exec.Command("sh", "-c", `printf '%s\0' `+Join(words...)).Output()
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Split(strings.TrimSuffix(string(out), "\x00"), "\x00"); !slices.Equal(got, words) {
		t.Errorf("the shell read %q", got)
	}
}
