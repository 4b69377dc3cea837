#!/bin/sh
# Usage: [PREFIX=DIRECTORY] [DESTDIR=DIRECTORY] install.sh install|uninstall BUILD
# Copies a finished build to the prefix, or removes from there the files that it would copy.
set -eu
action=$1
build=$2

# Only some shells expand the ~ of PREFIX=~/.local.
absolute() {
  case $1 in
    \~ | \~/*) printf '%s\n' "$HOME${1#?}" ;;
    \~*) echo "Write the home directory in '$1' in full." >&2 && exit 2 ;;
    /*) printf '%s\n' "$1" ;;
    *) printf '%s\n' "$PWD/$1" ;;
  esac
}

[ -n "${PREFIX-unset}" ] || { echo "PREFIX is empty. Name a directory, such as /usr/local or /." >&2 && exit 2; }
prefix=$(absolute "${PREFIX-/usr/local}")
[ -z "${DESTDIR-}" ] || DESTDIR=$(absolute "$DESTDIR")
root=${DESTDIR-}$prefix
umask 022

# CMake leaves its list of files in the build directory. After sudo, the owner of that could not write it again.
copy() {
  DESTDIR=$1 cmake --install "$build" --prefix "$prefix" >/dev/null
  [ "$(id -u)" != 0 ] || chown --reference="$build" "$build/install_manifest.txt" 2>/dev/null || true
}

if [ "$action" = install ]; then
  if ! mkdir -p "$root" || ! [ -w "$root" ]; then
    echo "Cannot write to $root. Try 'sudo make install', or 'make install PREFIX=~/.local'." >&2
    exit 2
  fi
  copy "${DESTDIR-}"
  echo "Installed gbtools in $root."
  case ${DESTDIR:+staged}:$PATH: in
    staged:* | *":${prefix%/}/bin:"*) ;;
    *) echo "Add ${prefix%/}/bin to your PATH." ;;
  esac
else
  # That list is of the last install, to whatever prefix. So make a new one.
  stage=$(mktemp -d)
  trap 'rm -rf "$stage"' EXIT
  copy "$stage"
  (cd "$stage$prefix" && find . -depth) | while IFS= read -r path; do
    if [ ! -d "$stage$prefix/$path" ]; then
      rm -f "$root/$path"
    else
      case $path in */gbtools | */gbtools/*) rmdir "$root/$path" 2>/dev/null || true ;; esac
    fi
  done
  echo "Removed gbtools from $root."
fi

case $root in /usr | /usr/local) ldconfig 2>/dev/null || true ;; esac
