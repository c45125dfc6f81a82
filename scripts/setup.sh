# Sourced by the other scripts. Installs what is missing on Debian or Ubuntu.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/arealrain
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$scratch}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    local missing=() package
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    # One unreachable source should not stop us: the install says if something is really missing.
    as_root apt-get update -qq >&2 || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

conda_program() {
    command -v micromamba || command -v mamba || command -v conda || true
}

# Sets $python to the system's Python, which QGIS is bound to and which need not be first on PATH.
need_qgis() {
    need_packages qgis python3-qgis qgis-providers python3-scipy python3-pyproj \
        python3-matplotlib python3-charset-normalizer gdal-bin proj-bin
    python=$(command -pv python3)
}

# Puts a venv with the development tools first on PATH, and the checkout on PYTHONPATH as
# `arealrain`, whatever its folder is called. Call each tool with `python -m`: one that the system
# has already gets no program in the venv.
need_tools() {
    need_qgis
    need_packages python3-venv git xvfb xauth fonts-dejavu-core pyqt5-dev-tools qttools5-dev-tools
    local venv=$cache/dev wanted=$root/scripts/requirements-dev.txt
    if ! cmp -s "$wanted" "$venv/requirements.txt"; then
        [ -x "$venv/bin/pip" ] || "$python" -m venv --system-site-packages "$venv"
        # QGIS and GDAL are built against the system's numpy, so pip must not replace it.
        "$venv/bin/python" -m pip install -q -r "$wanted" \
            "numpy==$("$python" -c 'import numpy; print(numpy.__version__)')"
        cp "$wanted" "$venv/requirements.txt"
    fi
    mkdir "$scratch/path"
    ln -s "$root" "$scratch/path/arealrain"
    export PATH=$venv/bin:$PATH PYTHONPATH=$scratch/path
}
