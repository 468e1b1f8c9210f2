//@ rule: string.value.equality
// The two look alike, but one has a combining accent.
var composed = "\u00e9"
System.print(composed == "e\u0301") //> false
System.print(composed == "\xc3\xa9") //> true
System.print(composed == "\xe9") //> false
