// Package browser holds the tests and benchmarks that drive the built site in a real Chromium.
package browser
