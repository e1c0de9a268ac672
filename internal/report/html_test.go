package report

import (
	"io"
	"testing"

	"ecoaconf/internal/results"
)

func TestHTMLRenders(t *testing.T) {
	if err := htmlReport(io.Discard, sample(), Options{}); err != nil {
		t.Error(err)
	}
	if err := htmlComparison(io.Discard, []results.Column{{Name: "a", Results: sample()}}, Options{}); err != nil {
		t.Error(err)
	}
}
