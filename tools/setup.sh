# Shared by tools/pasc and tools/test: installs what they need, once. Sourced, with $root set.

venv="$root/.venv"

# install_packages PACKAGE...: by apt where that is possible; otherwise says what to install.
install_packages() {
    [ $# -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] && as_root= || as_root=sudo
    if command -v apt-get >/dev/null && command -v "${as_root:-true}" >/dev/null; then
        echo "Installing Debian packages: $*" >&2
        $as_root apt-get update -qq >&2 &&
            $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null &&
            return 0
    fi
    echo "Please install these Debian packages, or their equivalents: $*" >&2
    exit 1
}

# missing COMMAND:PACKAGE...: prints the packages whose commands are not on the path.
missing() {
    for pair in "$@"; do
        command -v "${pair%%:*}" >/dev/null || echo "${pair#*:}"
    done
}

# install_pasc [EXTRAS]: an editable install into .venv, redone when the package's description changes.
install_pasc() {
    needed=$(missing python3:python3 cc:gcc ar:binutils)
    echo '#include <stdio.h>' | cc -E - >/dev/null 2>&1 || needed="$needed libc6-dev"
    [ -x "$venv/bin/pip" ] || python3 -c 'import ensurepip' 2>/dev/null || needed="$needed python3-venv"
    install_packages $needed

    stamp="$venv/installed-$(cat "$root/pyproject.toml" "$root/setup.py" | cksum | cut -d' ' -f1)"
    if [ ! -e "$stamp${1-}" ]; then
        echo "Installing pasc into $venv" >&2
        [ -x "$venv/bin/pip" ] || python3 -m venv "$venv"
        "$venv/bin/pip" install --quiet --disable-pip-version-check --editable "$root${1-}" >&2
        touch "$stamp" "$stamp${1-}"
    fi
}
