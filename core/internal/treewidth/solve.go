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
	if r.Exact() || g.Vertices() > 4096 || m.Err() != nil {
		return r
	}
	x := newMatrix(g.Vertices())
	for v := range x.n {
		for _, u := range g.Neighbours(int32(v)) {
			x.row(v).add(int(u))
		}
	}
	order = order[:0]
	for _, v := range solveDense(m, x, lower, func(lower, upper int) {
		if lower > r.Lower || upper < r.Upper {
			r.Lower, r.Upper = max(r.Lower, lower), min(r.Upper, upper)
			if progress != nil {
				progress(r.Lower, r.Upper)
			}
		}
	}) {
		order = append(order, int32(v))
	}
	if d := decompose(g, order, func(int) bool { return true }); d.Width() < r.Decomposition.Width() {
		r.Decomposition = d
	}
	r.Upper = r.Decomposition.Width()
	return r
}
