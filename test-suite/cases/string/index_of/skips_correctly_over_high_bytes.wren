//@ rule: string.index-of.result
// A skip table must not be indexed by a signed byte.
for (gap in 1..5) {
  System.print(("\xfe" * gap + "\x80\xfd\xfe\xc0").indexOf("\x80\xfd\xfe\xc0"))
}
//> 1
//> 2
//> 3
//> 4
//> 5
