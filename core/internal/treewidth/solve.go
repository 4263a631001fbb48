package treewidth

import "parikh/core/internal/budget"

// Result bounds the treewidth. The decomposition is always valid, and its width is Upper.
type Result struct {
	Lower, Upper  int
	Decomposition Decomposition
}

// Exact reports whether the bounds have met.
func (r Result) Exact() bool { return r.Lower == r.Upper }

// Solve narrows an interval around the treewidth of g.
func Solve(m *budget.Meter, g *Graph, progress func(lower, upper int)) Result {
	order, lower := peel(m, g)
	d := decompose(g, order, m.Spend)
	r := Result{min(lower, d.Width()), d.Width(), d}
	if progress != nil {
		progress(r.Lower, r.Upper)
	}
	return r
}
