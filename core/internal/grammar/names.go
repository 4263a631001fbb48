package grammar

// Names spells variables or vertices. The result is never nil.
func Names[V ~int32](g *Grammar, variables []V) []string {
	names := make([]string, len(variables))
	for i, v := range variables {
		names[i] = g.Variables[v]
	}
	return names
}
