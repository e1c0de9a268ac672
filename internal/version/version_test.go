package version

import "testing"

func TestChoose(t *testing.T) {
	for _, c := range []struct{ stamped, module, want string }{
		{"v2.0.0", "v1.2.3", "2.0.0"},
		{"", "v1.2.3", "1.2.3"},
		{"", "v1.2.3-rc.1", "1.2.3-rc.1"},
		{"", "(devel)", fallback},
		{"", "v0.0.0-20260101120000-0123456789ab", fallback},
		{"", "v1.2.3+dirty", fallback},
	} {
		if got := choose(c.stamped, c.module); got != c.want {
			t.Errorf("choose(%q, %q) = %q, want %q", c.stamped, c.module, got, c.want)
		}
	}
}
