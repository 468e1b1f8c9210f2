//@ rule: string.index-of.result
// A skip table must not be indexed by a signed byte.
for (gap in 1..5) {
  System.write(("\xfe" * gap + "\x80\xfd\xfe\xc0").indexOf("\x80\xfd\xfe\xc0"))
}
System.print() //> 12345
