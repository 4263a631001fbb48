// Package treewidth finds the treewidth of a graph, or an interval around it
// when the budget ends first, together with a tree decomposition that proves
// the upper bound. It reads and writes the PACE formats and knows nothing of
// grammars.
package treewidth

import "slices"

// Graph is an immutable simple undirected graph on the vertices 0..n-1.
type Graph struct {
	start      []int32 // the neighbours of v are neighbours[start[v]:start[v+1]]
	neighbours []int32
}

// NewGraph builds a graph from lists of edges in linear time, dropping loops and repeated edges.
func NewGraph(n int, lists ...[][2]int32) *Graph {
	start := make([]int32, n+1)
	for _, edges := range lists {
		for _, e := range edges {
			if e[0] != e[1] {
				start[e[0]+1]++
				start[e[1]+1]++
			}
		}
	}
	for v := range n {
		start[v+1] += start[v]
	}
	unsorted := make([]int32, start[n])
	end := slices.Clone(start[:n])
	for _, edges := range lists {
		for _, e := range edges {
			if u, v := e[0], e[1]; u != v {
				unsorted[end[u]], unsorted[end[v]] = v, u
				end[u]++
				end[v]++
			}
		}
	}
	// Transposing a symmetric relation sorts its rows and puts repeats side by side.
	sorted := make([]int32, len(unsorted))
	copy(end, start)
	for v := range int32(n) {
		for _, u := range unsorted[start[v]:start[v+1]] {
			if end[u] == start[u] || sorted[end[u]-1] != v {
				sorted[end[u]] = v
				end[u]++
			}
		}
	}
	kept := int32(0)
	for v := range n {
		row := sorted[start[v]:end[v]]
		start[v] = kept
		kept += int32(copy(sorted[kept:], row))
	}
	start[n] = kept
	if int(kept) < len(sorted)/2 {
		sorted = slices.Clone(sorted[:kept])
	}
	return &Graph{start: start, neighbours: sorted[:kept]}
}

// Vertices returns the number of vertices.
func (g *Graph) Vertices() int { return len(g.start) - 1 }

// Edges returns the number of edges.
func (g *Graph) Edges() int { return len(g.neighbours) / 2 }

// Neighbours returns the neighbours of v in increasing order. The caller must not change them.
func (g *Graph) Neighbours(v int32) []int32 {
	return g.neighbours[g.start[v]:g.start[v+1]:g.start[v+1]]
}

// Adjacent reports whether an edge joins u and v.
func (g *Graph) Adjacent(u, v int32) bool {
	_, found := slices.BinarySearch(g.Neighbours(u), v)
	return found
}

func (g *Graph) degree(v int32) int { return int(g.start[v+1] - g.start[v]) }
