//@ rule: string.trim.white-space
// The two scans meet on the same byte.
var texts = ["x", " x", "x ", "  x  "]
for (text in texts) System.print(text.trim())
//> x
//> x
//> x
//> x
