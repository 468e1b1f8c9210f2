//@ rule: values.literal.string
var spellings = ["é", "\u00e9", "\U000000E9", "\xc3\xa9"]
System.print(spellings.count {|s| s == "é" }) //> 4
