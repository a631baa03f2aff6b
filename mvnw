#!/bin/sh
# Tycho needs Maven 3.9. Any installed Maven fetches it once, through the user's own mirror and proxy settings.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/perch
if [ ! -d "$cache/apache-maven-$version" ]; then
  command -v mvn >/dev/null || { echo "error: Install Maven; any version will do." >&2; exit 1; }
  mkdir -p "$cache" && work=$(mktemp -d "$cache/maven.XXXXXX")
  (cd "$work" && mvn -q -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" && tar -xzf ./*.tar.gz) >&2
  mv "$work/apache-maven-$version" "$cache/" && rm -r "$work"
fi
exec "$cache/apache-maven-$version/bin/mvn" "$@"
