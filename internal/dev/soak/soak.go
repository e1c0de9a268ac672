// Package soak tells a test whether to run at its full size, as "make soak" asks, or on a sample.
package soak

import "os"

// Full reports whether ECOACONF_SOAK is set.
func Full() bool { return os.Getenv("ECOACONF_SOAK") != "" }
