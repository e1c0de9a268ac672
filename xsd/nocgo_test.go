//go:build !cgo

package xsd

import (
	"strings"
	"testing"
)

func TestNewSaysThatValidationIsLeftOut(t *testing.T) {
	if _, err := New(""); Available || err == nil || !strings.Contains(err.Error(), "without cgo") {
		t.Errorf("Available is %v, and New gives %v", Available, err)
	}
}
