var tide = "ebb"
//@ rule: lexical.bom.skipped
// The byte order mark is not part of the first word.
System.print(tide) //> ebb
