package run

import (
	"slices"

	"parikh/core/internal/budget"
	"parikh/core/internal/derive"
	"parikh/core/internal/grammar"
)

const (
	// showcaseSteps keeps the search to some tens of milliseconds: it only offers a sample.
	showcaseSteps  = 3_000_000
	showcaseLength = 80
	wordsPerLength = 12
)

// ShowsGraft tries random words of growing length for one whose run has a graft. Finding none
// proves nothing.
func ShowsGraft(m *budget.Meter, g *grammar.Grammar) ([]grammar.Term, bool) {
	if g.Degree() < 1 {
		return nil, false
	}
	m = m.Share(showcaseSteps)
	for length := 4; length <= showcaseLength; length += 1 + length/5 {
		for try := range wordsPerLength {
			word, drawn := derive.Sample(m, g, length, uint64(length*wordsPerLength+try))
			if !drawn || len(word) > showcaseLength {
				return nil, false
			}
			if needsGraft(m, g, word) {
				return word, true
			}
		}
	}
	return nil, false
}

func needsGraft(m *budget.Meter, g *grammar.Grammar, word []grammar.Term) bool {
	tree, err := derive.Parse(m, g, word)
	if err != nil {
		return false
	}
	run, err := FromTree(m, g, tree)
	return err == nil && slices.ContainsFunc(run.Steps, func(s Step) bool { return s.Graft != nil })
}
