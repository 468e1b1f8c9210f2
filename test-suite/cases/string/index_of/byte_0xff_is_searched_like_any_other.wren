//@ rule: string.index-of.result
// A skip table with 255 entries has no place for this byte.
System.print("\xff\xffb".indexOf("b")) //> 2
