package run

import (
	"encoding/json"
	"fmt"
	"io"
	"text/tabwriter"

	"ecoaconf/probes"
)

type listedFeature struct {
	Name     string `json:"name"`
	Optional bool   `json:"optional"`
	About    string `json:"about"`
}

// ListFeatures writes the features that a platform may declare that it lacks.
func ListFeatures(w io.Writer, asJSON bool) error {
	var features []listedFeature
	for _, f := range probes.Features() {
		features = append(features, listedFeature{f.Name, f.Optional, f.About})
	}
	if asJSON {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(features)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Feature\tKind\tAbout")
	for _, f := range features {
		kind := "mandatory"
		if f.Optional {
			kind = "optional"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", f.Name, kind, f.About)
	}
	return table.Flush()
}
