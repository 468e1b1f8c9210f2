//@ rule: class.supertype.core
for (kind in [List, Map, Range, String, Num]) {
  System.print("%(kind) < %(kind.supertype)")
}
//> List < Sequence
//> Map < Sequence
//> Range < Sequence
//> String < Sequence
//> Num < Object
