package page

import (
	"parikh/core/internal/budget"
	"parikh/core/internal/grammar"
	"parikh/core/internal/image"
)

// CompareArgs hold the second grammar's text. Its format is detected.
type CompareArgs struct {
	Other   string  `json:"other"`
	Seconds float64 `json:"seconds"`
}

// A Comparison has the Verdict "equal", "different" or "unknown", and shows how the other text was read.
type Comparison struct {
	Verdict       string    `json:"verdict"`
	Word          Symbols   `json:"word"`
	In            int       `json:"in"`
	CheckedLength int       `json:"checkedLength"`
	Proof         string    `json:"proof"`
	Rules         []Rule    `json:"rules"`
	RuleCount     int       `json:"ruleCount"`
	Warnings      []Problem `json:"warnings"`
}

func compare(c *call, o *opened, args CompareArgs) (Comparison, error) {
	other, err := Options{}.read(args.Other)
	if err != nil {
		return Comparison{}, err
	}
	comparison := comparisonOf(c.within(args.Seconds), o.Grammar, other.Grammar)
	comparison.Warnings = problems(first(other.Warnings, 5))
	return comparison, nil
}

func comparisonOf(m *budget.Meter, g, other *grammar.Grammar) Comparison {
	found := image.Compare(m, g, other)
	return Comparison{
		Verdict: string(found.Verdict), Word: Symbols{lettersOf(found.Word).Shown, int(found.Length)}, In: found.In,
		CheckedLength: found.CheckedLength, Proof: found.Proof,
		Rules: rulesOf(other, Page{Count: 40}), RuleCount: len(other.Productions),
	}
}
