//@ rule: values.kind.immutable, string.concat.result
// An implementation that appends in place must copy here.
var stem = "sea" + "s"
var first = stem + "ide"
var second = stem + "on"
System.print([stem, first, second]) //> [seas, seaside, season]
