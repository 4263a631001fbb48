package treewidth

import (
	"math/rand/v2"
	"testing"

	"parikh/core/internal/budget"
)

func TestSolveAgreesWithTheSubsetSearch(t *testing.T) {
	onRandomGraphs(t, 2000, 0, 14, func(g *Graph, _ *rand.Rand) {
		checkExact(t, g, Solve(budget.Endless(), g, nil), naiveTreewidth(g))
	})
}
