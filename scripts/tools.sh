#!/bin/sh
# Makes sure of the programs that the tests drive: a browser, and the tools that check our exports.
set -eu

have() { command -v "$1" >/dev/null 2>&1; }

have_browser() {
  [ -n "${CHROME:-}" ] || have chromium || have chromium-browser || have google-chrome ||
    have google-chrome-stable || [ -d "/Applications/Google Chrome.app" ] || [ -d /Applications/Chromium.app ]
}

missing=""
have_browser || missing="chromium"
have dot || missing="$missing graphviz"
have fstcompile || missing="$missing openfst"
have z3 || missing="$missing z3"
have bison || missing="$missing bison"
[ -n "$missing" ] || exit 0

sudo=""
[ "$(id -u)" = 0 ] || sudo="sudo "
if have apt-get; then
  packages=$(echo "$missing" | sed 's/openfst/libfst-tools/; s/chromium/chromium fonts-dejavu-core/')
  install="${sudo}apt-get update && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $packages"
elif have dnf; then
  install="${sudo}dnf install -y $(echo "$missing" | sed 's/openfst/openfst-tools/')"
elif have brew; then
  install="brew install $(echo "$missing" | sed 's/chromium/google-chrome/')"
  sudo=""
else
  echo "The tests need these, which your package manager should have: $missing" >&2
  exit 1
fi

if [ -n "$sudo" ] && ! sudo -n true 2>/dev/null; then
  printf 'The tests need more tools. Run this, then try again:\n\n  %s\n' "$install" >&2
  exit 1
fi
echo "Installing tools for the tests: $install"
sh -c "$install"
