//@ rule: lexical.string.form, lexical.source.utf8
// One literal holds U+00E5, and the other a followed by U+030A.
var composed = "å"
var decomposed = "å"
System.print([composed.bytes.count, decomposed.bytes.count]) //> [2, 3]
System.print(composed == decomposed) //> false
