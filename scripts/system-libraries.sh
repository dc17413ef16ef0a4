#!/bin/sh
# Install the system libraries that WeasyPrint needs, if they are missing and that can be done without
# asking for a password. Otherwise print the command. It never fails: all but PDFs work without them.
python=$1

present() {
    "$python" -c 'import weasyprint.text.ffi as ffi; raise SystemExit(not ffi.harfbuzz_subset)' >/dev/null 2>&1
}
have() { command -v "$1" >/dev/null 2>&1; }

present && exit 0

root=yes
if have apt-get; then
    install="apt-get update -qq && apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0"
    # Older releases have no separate subsetting library; PDFs are then slower, but work.
    install="$install && { apt-get install -y -qq libharfbuzz-subset0 || true; }"
elif have dnf; then install="dnf install -y pango"
elif have pacman; then install="pacman -S --needed --noconfirm pango"
elif have zypper; then install="zypper install -y libpango-1_0-0 libharfbuzz-subset0"
elif have apk; then install="apk add pango harfbuzz-subset"
elif have brew; then install="brew install pango" root=no
else
    echo "PDFs need the Pango library. Install it with your system's package manager (macOS: brew install pango)."
    exit 0
fi

if [ $root = no ] || [ "$(id -u)" = 0 ]; then as=
elif have sudo && sudo -n true 2>/dev/null; then as=sudo
else
    echo "PDFs need Pango and HarfBuzz, and installing them needs your password. Run:"
    echo "    sudo sh -c '$install'"
    exit 0
fi

echo "Installing Pango and HarfBuzz, which WeasyPrint needs to make PDFs: $install"
$as env DEBIAN_FRONTEND=noninteractive sh -c "$install" ||
    echo "That failed. Until it succeeds, use --format html; marking works as it is."
