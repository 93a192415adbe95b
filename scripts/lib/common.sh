# Sourced by every script: moves to the repository root and defines what they share.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/building-anomaly"

say() { echo "$*" >&2; }

fail() {
    say "error: $*"
    exit 1
}

# The matrices are small, so more BLAS threads only fight over the cores and blur measurements.
one_blas_thread() {
    export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 MKL_NUM_THREADS=1 VECLIB_MAXIMUM_THREADS=1
}

# Holds one lock for all clones, which share the cache, until the script ends.
take_lock() {
    mkdir -p "$CACHE"
    exec 9>"$CACHE/lock"
    if command -v flock >/dev/null; then flock 9; fi
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

apt_update() {
    [ -z "${APT_UPDATED:-}" ] || return 0
    as_root apt-get update -qq >&2
    APT_UPDATED=1
}

apt_install() {
    command -v apt-get >/dev/null || fail "install $* and run this again"
    say "Installing $*"
    apt_update
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# Sets UV to a working uv, installing one into the cache when there is none.
find_uv() {
    for UV in uv "$CACHE/uv/bin/uv"; do
        if "$UV" pip install --help 2>/dev/null | grep -- --group >/dev/null; then return 0; fi
    done
    say "Installing uv"
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    python3 -m venv --clear "$CACHE/uv"
    "$CACHE/uv/bin/pip" install --quiet uv >&2
}

# Installs Chromium unless the rig, run by the Python $1, finds one.
need_chromium() {
    if ! "$1" -c 'import rig.browser; rig.browser.find_chromium()' 2>/dev/null; then
        (take_lock && apt_install chromium fonts-dejavu-core)
    fi
}
