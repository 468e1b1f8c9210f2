//@ rule: num.from-string.malformed
var texts = [
  "1_000", "1'000", "1,000", "1,5", "1 000", "0b11", "0o17", "1n", "1L", "1d", "1f", "1D", "1m", "1u", "1j", "1d3", "1/2",
  "1\%", "$1", "(1)", "1-", "--1", "1e1.5", "1e1_0", "#10", "&H10", "true", "null", "\u0661", "\uff11", "\u22121", "\u221e"
]
for (text in texts) if (Num.fromString(text) != null) System.print(text)
System.print(Num.fromString("10")) //> 10
