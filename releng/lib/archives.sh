# shellcheck shell=bash
# Lays out what users install, from the last build, and packs it. Needs build.sh.

# shellcheck source=releng/lib/build.sh
. "${BASH_SOURCE[0]%/*}/build.sh"

version=$(sed -n 's|^  <version>\([0-9.]*\).*|\1|p' "$root/pom.xml")
runtime_modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom

# lay_out linux|win32|macosx FOLDER
lay_out() {
  local launcher=$root/product/launcher
  mkdir -p "$2/command-line" "$2/workbench"
  copy_workbench "$1" "$2/workbench"
  cp -R "$installed/command-line/lib" "$2/command-line"
  drop_embedded_libraries "$2/command-line/lib"
  cp -R "$root/README.md" "$root/docs" "$2"
  if [ "$1" = win32 ]; then
    cp "$launcher/rootgap.cmd" "$2"
    write_class_path_jar "$2/command-line"
  else
    cp "$launcher/rootgap" "$2"
    cp "$launcher/launch.sh" "$2/command-line"
  fi
  if [ "$1" = linux ]; then
    add_runtime "$2"
    add_natives "$2"
  fi
  chmod -R u+w,go-w,a+rX "$2"
  # The two products have most libraries in common, and tar stores a linked file once.
  ! has_command hardlink || hardlink --quiet --ignore-time --minimum-size 100k "$2"
}

# Some bundles embed libraries for OSGi, which the command line has as jars of their own.
drop_embedded_libraries() {
  local jar nothing_to_do=12
  find "$1" -name '*-org.rootgap.*.jar' | while IFS= read -r jar; do
    zip -q -d "$jar" 'lib/*' >/dev/null || [ $? = $nothing_to_do ]
  done
}

# The jars' order matters, and a command on Windows is too short to list them.
write_class_path_jar() {
  (cd "$1" && echo 'Class-Path: .' && printf '  %s\n' lib/*.jar) >"$1/manifest"
  "${jdk_bin}jar" -c -f "$1/class-path.jar" -m "$1/manifest"
  rm "$1/manifest"
}

add_runtime() {
  local runtime=$1/runtime
  "${jdk_bin}jlink" --add-modules "$runtime_modules" --no-header-files --no-man-pages \
    --output "$runtime"
  # A class archive with our own jars in it could not be moved, so this one has only Java's classes.
  "$runtime/bin/java" -Xshare:dump -XX:SharedClassListFile="$installed/command-line/classes.txt" \
    >>"$root/target/archive.log" 2>&1
  # Debian's JDK takes these from the system, and other systems lack them or number them otherwise.
  carry "$1" "$runtime/lib/libjavajpeg.so" libjpeg
  carry "$1" "$runtime/lib/liblcms.so" liblcms2
}

add_natives() {
  cp -R "$installed/command-line/native" "$1/command-line"
  carry "$1" "$1/command-line/native/liblpsolve55j.so" 'liblpsolve55|libcolamd|libsuitesparseconfig'
  ln -s ../command-line/native "$1/workbench/native"
}

# carry FOLDER LIBRARY NAMES copies the system's libraries of these names beside the one that needs
# them, and their notices into the folder's "legal".
carry() {
  local needed package
  for needed in $(ldd "$2" | grep -E "^\s($3)\.so" | grep -oE ' /(usr/)?lib[^ ]*'); do
    cp -L "$needed" "${2%/*}"
    package=$(dpkg-query -S "*/$(basename "$(readlink -f "$needed")")" | head -n 1)
    package=${package%%:*}
    install -D -m 644 "/usr/share/doc/$package/copyright" "$1/legal/$package"
  done
}

leave_out_lp_solve() {
  sed -i '/lpsolve/d' "$1/workbench/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"
  find "$1" -depth \( -name '*lpsolve*' -o -name lp-solve -o -name 'libcolamd*' \
    -o -name 'libsuitesparseconfig*' \) -exec rm -r {} +
}

# write_tarball FOLDER FILE GZIP_LEVEL
write_tarball() {
  tar -c --owner=0 --group=0 --numeric-owner -C "${1%/*}" "${1##*/}" | gzip "-$3" >"$2"
}

# write_deb FOLDER FILE GZIP_LEVEL, from the folder for Linux.
write_deb() {
  local tree=$1.deb debian=$root/product/debian
  mkdir -p "$tree"/{DEBIAN,opt,usr/bin}
  cp -al "$1" "$tree/opt/rootgap"
  ln -s /opt/rootgap/rootgap "$tree/usr/bin/rootgap"
  install -D -m 644 -t "$tree/usr/share/applications" "$debian/rootgap.desktop"
  install -D -m 644 -t "$tree/usr/share/mime/packages" "$debian/rootgap.xml"
  install -D -m 644 "$root/bundles/org.rootgap.ui/icons/logo.svg" \
    "$tree/usr/share/icons/hicolor/scalable/apps/rootgap.svg"
  sed -e "s/@VERSION@/$version/; s/@SIZE@/$(du -sk "$tree" | cut -f1)/" \
    -e "s/@ARCHITECTURE@/$(dpkg --print-architecture)/" \
    -e "s/@GLIBC@/$(getconf GNU_LIBC_VERSION | cut -d' ' -f2)/" "$debian/control" >"$tree/DEBIAN/control"
  find "$tree" -type d -exec chmod 755 {} +
  dpkg-deb --root-owner-group -Zgzip "-z$3" --build "$tree" "$2" >/dev/null
  rm -r "$tree"
}
