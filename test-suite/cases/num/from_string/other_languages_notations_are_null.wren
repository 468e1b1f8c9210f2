//@ rule: num.from-string.malformed
// A host language's own parser may accept some of these.
for (text in ["1_000", "1,5", "0b11", "0o17", "1f", "1d", "1L", "1/2", "\u0663", "true"]) {
  if (Num.fromString(text) != null) System.print("accepted %(text)")
}
System.print("done") //> done
