# The set-up that `start` and `test` share. Each step does nothing once it has been done.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV=$ROOT/.venv

say() { printf '%s\n' "$@" >&2; }

has_command() {
  local name
  for name; do command -v "$name" >/dev/null && return; done
  return 1
}

has_library() {
  "$PYTHON" -c 'import ctypes.util, sys; sys.exit(not ctypes.util.find_library(sys.argv[1]))' "$1"
}

has_font() { has_command fc-list && [ -n "$(fc-list "$1")" ]; }

# Asks for what the Debian package provides, so that it counts however it was installed.
is_installed() {
  case $1 in
    libpangoft2-1.0-0) has_library pangoft2-1.0 ;;
    libharfbuzz-subset0) has_library harfbuzz-subset ;;
    fontconfig) has_command fc-list ;;
    fonts-liberation2) has_font "Liberation Serif" ;;
    fonts-osifont) has_font osifont ;;
    chromium) has_command "${CHROMIUM:-chromium}" chromium-browser google-chrome ;;
    postgresql) has_command initdb /usr/lib/postgresql/*/bin/initdb ;;
    poppler-utils) has_command pdftoppm ;;
    libreoffice-writer) has_command lowriter ;;
    libreoffice-math) has_command lomath ;;
    python3-venv) "$PYTHON" -c 'import ensurepip' 2>/dev/null ;;
    *) false ;;
  esac
}

DOCUMENT_PACKAGES=(libpangoft2-1.0-0 libharfbuzz-subset0 fontconfig fonts-liberation2 fonts-osifont)

# Installs those that are missing. Where it may not, it prints the command and fails.
install_system_packages() {
  local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
  for package; do is_installed "$package" || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo -n "${as_root[@]}")
  if has_command apt-get && "${as_root[@]}" true 2>/dev/null; then
    say "Installing system packages: ${missing[*]}"
    "${as_root[@]}" apt-get -qq update >&2 || true
    "${as_root[@]}" apt-get -qq install --no-install-recommends "${missing[@]}" >&2 && return
  fi
  say "Some system packages are missing, and this script cannot install them. On Debian or Ubuntu:" \
    "    sudo apt-get install ${missing[*]}" \
    "On another system, install its packages of the same libraries, fonts and programs."
  return 1
}

find_python() {
  local name
  for name in "${PYTHON:-python3}" python3.11 python3.12 python3.13 python3.14; do
    if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
      PYTHON=$name
      return
    fi
  done
  say "ribweb needs Python 3.11 or newer. Install it, or name it: PYTHON=/path/to/python3 $0"
  return 1
}

# Installs the project into .venv with pinned packages. Takes its extras, such as "[test]".
install_python_packages() {
  local stamp=$VENV/installed$1 wanted
  wanted=$({ echo "$ROOT"; cat "$ROOT/pyproject.toml" "$ROOT/constraints.txt"; } | cksum)
  if ! "$VENV/bin/pip" --version >/dev/null 2>&1; then
    install_system_packages python3-venv
    "$PYTHON" -m venv --clear "$VENV"
  fi
  if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
    say "Installing Python packages into $VENV (a minute or two, the first time)"
    "$VENV/bin/pip" install --quiet --disable-pip-version-check \
      --constraint "$ROOT/constraints.txt" --editable "$ROOT$1" >&2
    echo "$wanted" >"$stamp"
  fi
  export PATH=$VENV/bin:$PATH
}
