//@ rule: string.concat.result, values.kind.immutable, string.subscript.negative, string.views.negative-index
// A port that appends in place, or keeps short strings inline, changes its ways at some length.
var stem = ""
var faults = 0
for (length in 0..140) {
  var plain = stem + "a"
  var wide = stem + "é"
  var nul = stem + "\0"
  if (stem.bytes.count != length || plain.bytes.count != length + 1 || plain[-1] != "a") faults = faults + 1
  if (wide.bytes.count != length + 2 || wide.bytes[-1] != 0xa9) faults = faults + 1
  if (nul.bytes.count != length + 1 || nul == stem || length > 0 && plain != "-" * length + "a") faults = faults + 1
  stem = stem + "-"
}
System.print(faults) //> 0
