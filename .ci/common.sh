# Every script in checks/ starts with:  source "$(dirname "$0")/../common.sh"
# It then runs in the checkout's root, and has
#   need PACKAGE...   installs the Debian packages that are missing
#   $fvweld           the program that `dotnet build` or `dotnet test` made; set FVWELD to check another
#   $work             a folder that is removed at the end
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
fvweld=${FVWELD:-$root/src/FvWeld.Cli/bin/Debug/net10.0/FvWeld.Cli}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

need() {
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}
