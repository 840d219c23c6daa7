# What each of the project's commands does. It notes the phase, its folder and the version that the files have there.
phase=$1
folder=${PWD##*/}
manifest=package.json
case $PWD in
  */packages/*) ;;
  *) folder=top; [ -d packages ] && manifest=packages/lib/package.json ;;
esac
done=$SERVICE/$2$folder
[ "$phase" = has ] && exec test -f "$done"

echo "$phase in $folder sees $(sed -n 's/.*"version": "\(.*\)".*/\1/p' $manifest)" >>"$TRACE"
[ "$STRAY" = "$phase" ] && echo more >>README.md
[ "$INTERRUPT" = "$phase" ] && echo interrupt
[ "$FAIL" = "$phase" ] && exit 1
case $phase in publish | upload | afterRelease) echo "$phase" >>"$SERVICE/$phase$folder" ;; esac
exit 0
