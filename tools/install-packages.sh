#!/bin/sh
# Usage: install-packages.sh PACKAGE...
# Installs those of the Debian or Ubuntu packages that are missing, and says which. Where it cannot, it names them and
# lets the build go on, since the libraries may have come some other way.
set -eu

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian or Ubuntu. The build needs this system's equivalents of: $*" >&2
  exit 0
fi

missing=
for package; do
  case $(dpkg-query --show --showformat '${Status}\n' "$package" 2>/dev/null) in
    *"ok installed"*) ;;
    *) missing="$missing $package" ;;
  esac
done
[ -n "$missing" ] || exit 0

as_root=
if [ "$(id -u)" != 0 ]; then
  if ! command -v sudo >/dev/null; then
    echo "Packages are missing, and there is no sudo. As root, run: apt-get install$missing" >&2
    exit 0
  fi
  as_root=sudo
fi

echo "Installing the missing packages:$missing"
# One unreachable source fails the update, and need not matter to these packages.
$as_root apt-get -qq update || echo "Going on with the package lists as they are." >&2
# shellcheck disable=SC2086 # $missing is a list
$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 install --no-install-recommends $missing
