//@ rule: string.trim.white-space
// The two scans meet on the same byte.
var texts = ["x", " x", "x ", "  x  "]
System.print(texts.map {|text| text.trim() }.join("|")) //> x|x|x|x
