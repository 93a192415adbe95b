# The supported releases of Home Assistant, and reading one without running it.

# Prints "VERSION PYTHON" for the oldest release, and then for the current one.
supported_releases() { grep -v '^#' scripts/lib/releases.txt; }

# Unpacks release $1 for Python $2 into the cache and prints its folder. Needs the lock and UV.
unpack_home_assistant() (
    set -e
    folder="$CACHE/home-assistant-$1"
    install=("$UV" pip install --quiet --python .venv/bin/python --python-version "$2" --no-deps
        --target "$folder")
    if [ ! -e "$folder/complete" ]; then
        "${install[@]}" "homeassistant==$1"
        if probatio="$(grep '^probatio==' "$folder/homeassistant/package_constraints.txt")"; then
            "${install[@]}" "$probatio"
            # Home Assistant makes this alias at run time, where a type checker cannot see it.
            mkdir -p "$folder/voluptuous"
            echo 'from probatio import *' >"$folder/voluptuous/__init__.py"
        fi
        touch "$folder/complete"
    fi
    echo "$folder"
)
