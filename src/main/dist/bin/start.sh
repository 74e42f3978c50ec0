# shellcheck shell=sh disable=SC2086,SC2154
# Starts Java on the porekey in $home. Both launchers end here.
# A short call takes well under a second, so its usual way through this file starts hardly any other program.

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -n "$java" ] || java=$(command -v java)
given="${JAVA_OPTS-} ${POREKEY_JAVA_OPTS-}"
everything="$given ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"

# Under the C locale, or one that is not installed, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
C | POSIX | *[Uu][Tt][Ff]*) [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ] && export LC_ALL=C.UTF-8 ;;
esac

require_java() {
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
    [ "${version:-0}" -ge 17 ] && return
    echo "error: porekey needs Java 17 or later: install it, or point JAVA_HOME at it." >&2
    exit 3
}

# Our flags give way to the caller's.
choose() {
    case $everything in *-Xm[xsn]* | *HeapSize* | *MaxRAM*) ;; *) flags="$flags $1" ;; esac
    case $everything in *-XX:+Use*GC*) ;; *) flags="$flags $2" ;; esac
}

case ${1-} in
serve | backup | restore | reset-password)
    require_java
    umask 077 # What these write, backups included, is for their owner alone.
    flags=--enable-native-access=ALL-UNNAMED
    # The heap may take half the machine for a large game. Unless told so, Java would fill it with garbage for a small one.
    choose "-XX:MaxRAMPercentage=50 -Xms256m -XX:MaxNewSize=384m" "-XX:+UseG1GC -XX:GCTimeRatio=4"
    set -f
    exec "$java" $flags $given -jar "$home/jars/quarkus-run.jar" "$@"
    ;;
esac

# The other commands need no Quarkus, only these libraries.
app=$home/jars/app/porekey.jar
libraries=$home/jars/lib/main
classpath=$app
for jar in "$libraries"/info.picocli.* "$libraries"/com.ibm.icu.* "$libraries"/com.fasterxml.jackson.* \
    "$libraries"/it.unimi.* "$libraries"/com.google.re2j.* "$libraries"/org.apache.commons.* "$libraries"/commons-* \
    "$libraries"/org.dhatim.* "$libraries"/com.github.rzymek.* "$libraries"/com.fasterxml.aalto-* \
    "$libraries"/com.fasterxml.woodstox.* "$libraries"/org.codehaus.woodstox.* \
    "$libraries"/com.github.mizosoft.* "$libraries"/dev.failsafe.* "$libraries"/org.yaml.* \
    "$libraries"/com.samskivert.*; do
    [ -f "$jar" ] && classpath=$classpath:$jar
done

# The classes that a rekey loads, parsed ahead of time. Such an archive fits only the very Java and jar that made it.
cache=$home/cache
same_age() { [ -f "$2" ] && [ -f "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]; }
cache_fits() {
    same_age "$java" "$cache/java" && same_age "$app" "$cache/app" && read -r archived <"$cache/app" &&
        [ "$archived" -ef "$home" ]
}

classes_of() {
    "$java" -Xshare:off "-XX:DumpLoadedClassList=$draft/loaded" -cp "$classpath" porekey.Main \
        rekey --pending patched "$@" >&2
    cat "$draft/loaded"
}

fill_cache() {
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    draft=$cache/draft-$$
    mkdir -p "$draft" || return
    cp -R "$home/examples/lantern-keep" "$home/examples/harbour-lights" "$draft/"
    {
        classes_of --template "$draft/lantern-keep/template.po" --output "$draft/out" "$draft/lantern-keep/delivery"
        classes_of --config "$draft/harbour-lights/porekey.yml"
    } | sed 's/ id: [0-9]*$//' | awk '!seen[$0]++' >"$draft/classes"
    "$java" -Xshare:dump -XX:+UseG1GC "-XX:SharedClassListFile=$draft/classes" "-XX:SharedArchiveFile=$draft/classes.jsa" \
        -cp "$classpath" || : >"$draft/classes.jsa"
    echo "$home" >"$draft/app"
    touch -r "$app" "$draft/app" && touch -r "$java" "$draft/java" &&
        mv -f "$draft/classes.jsa" "$draft/app" "$draft/java" "$cache/"
    rm -rf "$draft"
}

if ! cache_fits; then
    require_java
    [ -w "$home" ] && (fill_cache) </dev/null >/dev/null 2>&1
fi

# Each choice below saves about a tenth or more of the benchmark's small or large job.
flags="-Xshare:auto -Xlog:disable"
# On two cores the optimizing compiler does not earn back its time even at a million entries.
case $everything in *Tiered*) ;; *) flags="$flags -XX:TieredStopAtLevel=1" ;; esac
# Matching reads all over the heap. Only Linux knows the flag.
[ -r /sys/kernel/mm/transparent_hugepage/enabled ] && flags="$flags -XX:+UseTransparentHugePages"
# What outlives one collection is the catalogs, which live to the end. So copying them again would be wasted, and so
# would a full collection before the heap may grow. A small nursery stays in memory that is already touched.
choose "-XX:MaxRAMPercentage=80 -XX:InitialRAMPercentage=30 -Xmn160m" \
    "-XX:+UseParallelGC -XX:InitialTenuringThreshold=0 -XX:MaxTenuringThreshold=0"
# Under a heap of the caller's, only where the nursery cannot crowd it.
case $everything in *-Xmx[1-9][gG]* | *-Xmx[1-9][0-9][gG]*) flags="$flags -XX:InitialRAMPercentage=30 -Xmn160m" ;; esac
set -- -cp "$classpath" porekey.Main "$@"
cache_fits && [ -s "$cache/classes.jsa" ] && set -- "-XX:SharedArchiveFile=$cache/classes.jsa" "$@"
set -f
exec "$java" $flags $given "$@"
