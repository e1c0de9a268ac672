package version

import "testing"

func TestChoose(t *testing.T) {
	for _, c := range []struct{ stamped, module, want string }{
		{"v2.0.0", "v1.2.3", "2.0.0"},
		{"", "v1.2.3", "1.2.3"},
		{"", "v1.2.3-rc.1", "1.2.3-rc.1"},
		{"", "(devel)", "0.1.0-dev"},
		{"", "", "0.1.0-dev"},
		{"", "v0.0.0-20260101120000-0123456789ab", "0.1.0-0.20260101120000-0123456789ab"},
		{"", "v1.2.4-0.20260101120000-0123456789ab", "1.2.4-0.20260101120000-0123456789ab"},
		{"", "v1.2.3+dirty", "1.2.3+dirty"},
	} {
		if got := choose(c.stamped, c.module); got != c.want {
			t.Errorf("choose(%q, %q) = %q, want %q", c.stamped, c.module, got, c.want)
		}
	}
}
