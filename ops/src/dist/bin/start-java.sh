# The end of both start scripts: runs $jar with $java and the script's arguments. docs/operating.md explains the options.
# shellcheck shell=sh disable=SC2154,SC3013

# In the C locale, which cron gives its jobs, Java cannot read arguments or file names that are not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

java=$(command -v "$java")
case ${1:-} in
  serve | demo) kind=serve ;;
  *) kind=run ;;
esac
archive=${jar%.jar}-$kind.jsa

same_time() {
  [ -e "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

# An archive of classes fits one jar in one place, and one Java. It has the jar's time; its note has Java's time, and
# the jar's name.
archive_fits() {
  same_time "$jar" "$archive" && same_time "$java" "$archive.for" &&
    IFS= read -r archived <"$archive.for" && [ "$archived" = "$jar" ]
}

# No setting of the environment may reach a rehearsal, least of all the address of a database.
bare_java() {
  env -i "PATH=$PATH" "HOME=${HOME:-}" "JAVA_HOME=${JAVA_HOME:-}" LC_ALL=C.UTF-8 "$java" -Xmx512m "$@"
}

# The server's archive takes long to make, so that is done only on request.
archive_wanted() {
  [ "$1" = run ] || { [ "$kind" = serve ] && [ -n "${RAPGEN_SHARE_CLASSES:-}" ]; }
}

# A Java that cannot make an archive leaves an empty one, so that it is not asked again.
make_archive() {
  draft=$(mktemp -d "$archive.XXXXXX") || return
  trap 'rm -rf "$draft"' EXIT
  trap exit HUP INT TERM
  touch -r "$jar" "$draft/time"
  {
    bare_java -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$draft/classes" \
      -cp "$jar" rapgen.ops.cli.TrainingRun "$kind" "$draft/home" &&
      bare_java -Xshare:dump "-XX:SharedClassListFile=$draft/classes" "-XX:SharedArchiveFile=$draft/archive" \
        -cp "$jar"
  } || { rm -f "$draft/archive" && : >"$draft/archive"; }
  printf '%s\n' "$jar" >"$draft/for"
  touch -r "$draft/time" "$draft/archive" && touch -r "$java" "$draft/for" &&
    mv -f "$draft/archive" "$archive" && mv -f "$draft/for" "$archive.for"
}

if archive_wanted "${1:-}" && [ -w "${jar%/*}" ] && ! archive_fits; then
  (
    # Of several commands that start at once, one makes the archive and the others do without.
    if command -v flock; then flock -n 9 || exit; fi
    archive_fits || make_archive
  ) 9<"$jar" </dev/null >/dev/null 2>&1 || true
fi

options=
if [ "$kind" = run ]; then
  # Only code that runs for each record is worth the optimizing compiler's time.
  options='-XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=100000'
  options="$options -XX:Tier4BackEdgeThreshold=200000"
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *Use*GC* | *@* | *OptionsFile* | *Flags=*) ;;
    *) options="$options -XX:+UseSerialGC" ;;
  esac
fi

shared=
if [ -s "$archive" ] && [ -r "$archive" ] && archive_fits 2>/dev/null; then
  # Java would tell on standard output if an option keeps it from using the archive.
  options="$options -Xlog:disable"
  shared=-XX:SharedArchiveFile=$archive
fi

# shellcheck disable=SC2086 # Both hold several words.
exec "$java" "-Drapgen.command=$0" $options ${shared:+"$shared"} \
  ${JAVA_OPTS:-} -jar "$jar" "$@"
