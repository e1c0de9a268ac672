package check

import (
	"net/url"
	"path/filepath"
	"strings"

	"ecoaconf/internal/host/version"
	"ecoaconf/internal/text/printable"
)

// The parts of SARIF 2.1.0 that a report uses.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver struct {
				Name    string      `json:"name"`
				Version string      `json:"version"`
				Rules   []sarifRule `json:"rules"`
			} `json:"driver"`
		} `json:"tool"`
		Invocations []sarifInvocation `json:"invocations"`
		ColumnKind  string            `json:"columnKind"`
		Results     []sarifResult     `json:"results"`
	}
	sarifRule struct {
		ID         string    `json:"id"`
		Summary    sarifText `json:"shortDescription"`
		Properties struct {
			Tags []string `json:"tags,omitempty"`
		} `json:"properties"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
	sarifInvocation struct {
		Successful bool        `json:"executionSuccessful"`
		Notes      []sarifNote `json:"toolExecutionNotifications,omitempty"`
	}
	sarifNote struct {
		Level   string    `json:"level"`
		Message sarifText `json:"message"`
	}
	sarifResult struct {
		RuleID string `json:"ruleId"`
		sarifNote
		Locations []sarifLocation `json:"locations"`
	}
	sarifLocation struct {
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region struct {
				Line   int `json:"startLine"`
				Column int `json:"startColumn,omitempty"`
			} `json:"region,omitzero"`
		} `json:"physicalLocation"`
	}
)

// sarifEscapes keeps text from being read as a link (SARIF 3.11.6).
var sarifEscapes = strings.NewReplacer("](", `\](`)

func (r *Report) sarif() sarifLog {
	run := sarifRun{ColumnKind: "unicodeCodePoints", Results: []sarifResult{}, Invocations: []sarifInvocation{{Successful: true}}}
	driver := &run.Tool.Driver
	driver.Name, driver.Version = "ecoaconf", version.String()
	for _, name := range ruleNames() {
		described := sarifRule{ID: name, Summary: sarifText{rules[name].summary}}
		described.Properties.Tags = rules[name].cited()
		driver.Rules = append(driver.Rules, described)
	}
	for _, note := range r.notes() {
		run.Invocations[0].Notes = append(run.Invocations[0].Notes, sarifNote{"note", sarifText{note}})
	}
	for _, d := range r.Diagnostics {
		var at sarifLocation
		at.Physical.Artifact.URI = fileURI(d.Pos.File)
		at.Physical.Region.Line, at.Physical.Region.Column = d.Pos.Line, d.Pos.Column
		text := sarifEscapes.Replace(printable.Line(d.Message))
		if ids := cited(d); len(ids) > 0 {
			text += " (" + strings.Join(ids, ", ") + ")"
		}
		run.Results = append(run.Results, sarifResult{d.Rule, sarifNote{d.Severity.String(), sarifText{text}}, []sarifLocation{at}})
	}
	return sarifLog{"https://json.schemastore.org/sarif-2.1.0.json", "2.1.0", []sarifRun{run}}
}

func fileURI(name string) string {
	u := url.URL{Path: filepath.ToSlash(name)}
	if filepath.IsAbs(name) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
