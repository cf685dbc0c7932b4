#!/bin/sh
# Builds the JNI stub: build.sh JDK OUTPUT_FOLDER. Needs gcc, lp-solve and liblpsolve55-dev.
set -eu
jdk=$1
output=$2
# Debian keeps the shared library outside the linker's search path.
library=/usr/lib/lp_solve
mkdir -p "$output"
# An archive has lp_solve and its libraries beside the stub. The old kind of tag covers those too.
gcc -O2 -Wall -Werror -shared -fPIC -I"$jdk/include" -I"$jdk/include/linux" \
  "$(dirname "$0")/lpsolve55j.c" -L"$library" -llpsolve55 \
  -Wl,--disable-new-dtags,-rpath,"\$ORIGIN:$library" -o "$output/liblpsolve55j.so"
