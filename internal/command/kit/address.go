package kit

import (
	"fmt"
	"maps"
	"net/netip"
	"slices"
	"strings"

	"ecoaconf/internal/text/suggest"
	"ecoaconf/reference/model"
)

// ParseAddresses reads the values of --address.
func ParseAddresses(texts []string) (map[string]netip.AddrPort, error) {
	addresses := map[string]netip.AddrPort{}
	for _, text := range texts {
		name, value, _ := strings.Cut(text, "=")
		name = strings.TrimSpace(name)
		address, err := netip.ParseAddrPort(strings.TrimSpace(value))
		if ip := address.Addr(); err != nil || !ip.Is4() || ip.IsUnspecified() || address.Port() == 0 {
			return nil, fmt.Errorf("--address %q: give a platform, an IPv4 address and a port, such as Target=239.0.0.1:61411", text)
		}
		if _, repeated := addresses[name]; repeated {
			return nil, fmt.Errorf("--address names %q twice", name)
		}
		addresses[name] = address
	}
	return addresses, nil
}

func checkPlatforms(project *model.Project, addresses map[string]netip.AddrPort) error {
	var names []string
	for _, p := range project.Platforms {
		names = append(names, p.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(addresses)) {
		if !slices.Contains(names, name) {
			return fmt.Errorf("--address: unknown platform %q; %s", name, suggest.OneOf(name, names))
		}
	}
	return nil
}
