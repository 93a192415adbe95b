# Finds or fetches a Python that Home Assistant runs on.

DEBIAN_PYTHON="$CACHE/debian-13"
CONDA_FORGE_PYTHON="$CACHE/conda-forge-3.14"

is_supported() {
    "$1" -c 'import sys
v = sys.version_info
sys.exit(v[:2] not in ((3, 13), (3, 14)) or v.micro < 2)' 2>/dev/null
}

# Sets PYTHON to the first supported interpreter among the arguments.
choose() {
    for PYTHON in "$@"; do
        if is_supported "$PYTHON"; then return 0; fi
    done
    return 1
}

choose_installed() {
    choose "python$1" "$("$UV" python find --system --no-project "~=$1.2" 2>/dev/null)"
}

choose_downloaded() {
    UV_HTTP_RETRIES=0 "$UV" python install --quiet --no-bin "$1" 2>/dev/null && choose_installed "$1"
}

# Takes Python 3.14 from conda-forge, if micromamba is installed and can fetch it.
choose_from_conda_forge() {
    local root="$CONDA_FORGE_PYTHON"
    if [ ! -e "$root/complete" ]; then
        command -v micromamba >/dev/null || return 1
        say "Installing Python 3.14 from conda-forge"
        rm -rf "$root"
        micromamba create --quiet --yes --prefix "$root" --override-channels --channel conda-forge \
            'python>=3.14.2,<3.15' python-gil >&2 || return 1
        touch "$root/complete"
    fi
    choose "$root/bin/python3.14"
}

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Unpacks Debian 13's Python and points it at its own C library, leaving the system's alone.
unpack_debian_python() {
    local root="$DEBIAN_PYTHON" python="$DEBIAN_PYTHON/usr/bin/python3.13" mirror libraries
    command -v mmdebstrap >/dev/null || apt_install mmdebstrap
    [ -e /usr/share/keyrings/debian-archive-trixie-stable.gpg ] || apt_install debian-archive-keyring
    [ -n "$(debian_mirror)" ] || apt_update
    mirror="$(debian_mirror)"
    say "Unpacking Python 3.13 from Debian 13"
    rm -rf "$root" "$CACHE/patchelf"
    mmdebstrap --quiet --variant=extract \
        --include=python3.13,python3.13-venv,libpython3.13-dev,libstdc++6,ca-certificates,tzdata \
        trixie "$root" ${mirror:+"$mirror"} </dev/null >&2
    "$UV" pip install --quiet --python python3 --target "$CACHE/patchelf" patchelf

    libraries="$(echo "$root"/usr/lib/*-linux-gnu*)"
    # pyconfig.h includes <ARCHITECTURE/python3.13/pyconfig.h>, which compilers must find here.
    ln -s "../${libraries##*/}" "$root/usr/include/python3.13/"
    cp "$python" "$python.new"
    "$CACHE/patchelf/bin/patchelf" --set-interpreter "$(echo "$libraries"/ld-linux*.so.*)" "$python.new"
    "$CACHE/patchelf/bin/patchelf" --force-rpath --set-rpath "$libraries" "$python.new"
    mv "$python.new" "$python"
    touch "$root/complete"
}

# Sets PYTHON to the newest supported interpreter that this machine has or can get.
find_python() {
    local version
    for version in 3.14 3.13; do
        if choose_installed "$version" || choose_downloaded "$version"; then return 0; fi
    done
    command -v apt-get >/dev/null || fail "install Python 3.14.2 or 3.13.2, or a later patch release"
    if grep -qs '^VERSION_CODENAME=trixie' /etc/os-release; then
        apt_install python3.13 python3.13-dev
        choose /usr/bin/python3.13
    else
        [ -e "$DEBIAN_PYTHON/complete" ] || unpack_debian_python
        choose "$DEBIAN_PYTHON/usr/bin/python3.13" || fail "the Python in $DEBIAN_PYTHON does not run"
    fi
}

# The same, but it also asks conda-forge before it settles for 3.13.
find_current_python() {
    choose_installed 3.14 || choose_downloaded 3.14 || choose_from_conda_forge || find_python
}
