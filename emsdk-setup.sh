#!/usr/bin/env bash
# Prepares the C++ toolchain: build tools, Emscripten, and GLPK compiled for wasm and for this
# machine. Each step is skipped when its result exists, so running it again is safe.
set -euo pipefail
cd "$(dirname "$0")"

# Both the tag of emsdk's own scripts and the release that they install. It has builds for arm64
# and x86-64, on Linux and macOS, and runs on Python 3.8.
EMSDK_VERSION=4.0.9
# Debian 12's.
OLDEST_EMSCRIPTEN=3.1.6
GLPK=glpk-5.0
GLPK_SHA256=4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15
CACHE=${LOTMAINT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lotmaint}
mkdir -p "$CACHE" build

say() { echo "setup: $*" >&2; }
fail() { say "$*" && exit 1; }
have() { command -v "$1" >/dev/null; }
sha256() { if have sha256sum; then sha256sum; else shasum -a 256; fi | cut -d' ' -f1; }

apt_install() {
  have apt-get || fail "please install, then run this again: $*"
  say "installing Debian packages: $*"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  # One unreachable third-party list should not stop the install.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2
}

have_header() {
  local prefix
  for prefix in /usr /usr/local /opt/homebrew; do
    [ -e "$prefix/include/$1" ] && return
  done
  return 1
}

install_build_tools() {
  local missing=()
  have cmake || missing+=(cmake)
  have ninja || missing+=(ninja-build)
  have c++ || missing+=(g++)
  have curl || missing+=(curl ca-certificates)
  have python3 || missing+=(python3)
  have_header nlohmann/json.hpp || missing+=(nlohmann-json3-dev)
  have_header catch2 || missing+=(catch2)
  [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

install_emsdk() {
  say "installing emsdk $EMSDK_VERSION into $1"
  rm -rf "$1"
  git -c http.lowSpeedLimit=1000 -c http.lowSpeedTime=20 -c advice.detachedHead=false \
    clone -q --depth 1 --branch $EMSDK_VERSION https://github.com/emscripten-core/emsdk.git "$1" &&
    "$1/emsdk" install $EMSDK_VERSION && "$1/emsdk" activate $EMSDK_VERSION && touch "$1/.ready"
}

emscripten_version() { emcc -dumpversion 2>/dev/null | cut -d- -f1; }

have_emscripten() {
  have emcc && printf '%s\n' $OLDEST_EMSCRIPTEN "$(emscripten_version)" |
    sort -c -t. -k1,1n -k2,2n -k3,3n 2>/dev/null
}

find_emscripten() {
  have_emscripten && return
  if have emcc; then say "$(command -v emcc) does not run, or is older than $OLDEST_EMSCRIPTEN"; fi
  local emsdk=$CACHE/emsdk-$EMSDK_VERSION
  if [ -e "$emsdk/.ready" ] || install_emsdk "$emsdk"; then
    PATH=$emsdk/upstream/emscripten:$PATH
  else
    say "the official emsdk is out of reach"
    apt_install emscripten
    have_emscripten || fail "please put Emscripten $OLDEST_EMSCRIPTEN or later first on PATH"
  fi
}

# Debian's source package holds GNU's own archive. A private source list leaves the system's alone.
download_glpk_from_debian() {
  local work list
  work=$(mktemp -d)
  mkdir -p "$work/sources" "$work/lists/partial"
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*; do
    [ -f "$list" ] || continue
    sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$work/sources/${list##*/}"
  done
  local apt=(apt-get -qq -o "Dir::Etc::SourceParts=$work/sources" -o Dir::Etc::SourceList=/dev/null
    -o "Dir::State::Lists=$work/lists" -o "Dir::Cache=$work" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update 2>/dev/null || true
  (cd "$work" && "${apt[@]}" source --download-only glpk >&2)
  mv "$work"/glpk_*.orig.tar.gz "$1"
  rm -rf "$work"
}

fetch_glpk() {
  [ -d "$CACHE/$GLPK" ] && return
  local archive=$CACHE/$GLPK.tar.gz unpacked
  say "downloading $GLPK into $CACHE"
  curl -fsL --connect-timeout 10 -o "$archive" "https://ftp.gnu.org/gnu/glpk/$GLPK.tar.gz" ||
    { have apt-get && download_glpk_from_debian "$archive"; } ||
    fail "could not download $GLPK.tar.gz"
  [ "$(sha256 <"$archive")" = $GLPK_SHA256 ] || fail "$archive has the wrong checksum"
  unpacked=$(mktemp -d "$CACHE/unpack.XXXXXX")
  tar -xzf "$archive" -C "$unpacked"
  mv "$unpacked/$GLPK" "$CACHE/" && rmdir "$unpacked"
}

# compile_glpk COMPILER [CMAKE OPTION...] prints the path of the library.
compile_glpk() {
  local compiler=$1 key folder
  shift
  key=$({ "$compiler" --version && cat cmake/glpk/CMakeLists.txt; } 2>/dev/null | sha256)
  folder=$CACHE/$GLPK-$compiler-${key:0:12}
  if [ ! -e "$folder/libglpk.a" ]; then
    say "compiling $GLPK with $compiler; this takes a minute or two, once"
    rm -rf "$folder"
    cmake -S cmake/glpk -B "$folder" -G Ninja -DGLPK_SOURCE="$CACHE/$GLPK" "$@" >/dev/null || return
    cmake --build "$folder" >"$folder/log" || fail "could not compile GLPK: see $folder/log"
  fi
  echo "$folder/libglpk.a"
}

install_build_tools
find_emscripten
fetch_glpk
toolchain=$(em-config EMSCRIPTEN_ROOT)/cmake/Modules/Platform/Emscripten.cmake
glpk_wasm=$(compile_glpk emcc -DCMAKE_TOOLCHAIN_FILE="$toolchain")
glpk_native=$(compile_glpk cc)

# An unchanged file keeps its date, so that CMake does not configure again.
paths="set(EMSCRIPTEN_TOOLCHAIN \"$toolchain\")
set(GLPK_INCLUDE \"$CACHE/$GLPK/src\")
set(GLPK_WASM \"$glpk_wasm\")
set(GLPK_NATIVE \"$glpk_native\")"
[ "$(cat build/paths.cmake 2>/dev/null)" != "$paths" ] || exit 0
# CMake would keep the compiler that it first met in that folder.
rm -rf build/wasm
echo "$paths" >build/paths.cmake
case $(emscripten_version) in
  "$OLDEST_EMSCRIPTEN" | "$EMSDK_VERSION") ;;
  *) say "Emscripten $(emscripten_version) is untested. With none on PATH, $EMSDK_VERSION is installed." ;;
esac
