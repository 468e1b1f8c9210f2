//@ rule: string.contains.result, string.iterate.sequence
// No element of the string equals this byte, but the search is by bytes.
var euro = "€"
System.print(euro.contains("\x82")) //> true
System.print(euro.toList.contains("\x82")) //> false
System.print(euro.contains("\u0082")) //> false
