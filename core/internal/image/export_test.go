package image

import (
	"parikh/core/internal/budget"
	"parikh/core/internal/grammar"
)

// MemberBySets is the method that Member reaches only on large counts, for tests with small ones.
func MemberBySets(m *budget.Meter, g *grammar.Grammar, letters []grammar.Term, counts []int64) Membership {
	return newSpeller(binarize(m, g), onto(g, letters)).member(m, sparse(counts))
}

// SizeByPumps is the number of linear sets that grouping by pumps alone finds, or -1.
func SizeByPumps(m *budget.Meter, g *grammar.Grammar) int {
	union, err := byPumps(m, g.Trim(), identity(g))
	if err != nil {
		return -1
	}
	return len(union)
}
