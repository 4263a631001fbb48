package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"log"
	"maps"
	"slices"
	"strings"
)

// offlinePage puts everything into one HTML file that runs from file://.
func offlinePage(html string, page, assets site) string {
	// The manual may quote HTML. Inside a string or a pattern, \x3C is the same "<".
	script := strings.ReplaceAll(string(page["main.js"]), "<!--", `\x3C!--`)
	if strings.Contains(strings.ToLower(script), "</script") {
		log.Fatal("the page's script would end its own element")
	}
	var inline strings.Builder
	for _, name := range slices.Sorted(maps.Keys(assets)) {
		fmt.Fprintf(&inline, "<script type=\"text/plain\" data-asset=%q>%s</script>\n", name, packed(assets[name]))
	}
	hash := sha256.Sum256([]byte(script))
	for _, change := range [][2]string{
		{"script-src 'self'", "script-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'"},
		{"worker-src 'self'", "worker-src blob:"},
		{"connect-src 'self'", "connect-src 'none'"},
		{`<link rel="stylesheet" href="main.css">`, "<style>" + string(page["main.css"]) + "</style>"},
		{`<script type="module" src="main.js"></script>`, inline.String() + "<script>" + script + "</script>"},
	} {
		html = replaceOnce(html, change[0], change[1])
	}
	return html
}

func packed(content []byte) string {
	var compressed bytes.Buffer
	zipper := gzip.NewWriter(&compressed)
	must(zipper.Write(content))
	check(zipper.Close())
	return base64.StdEncoding.EncodeToString(compressed.Bytes())
}
