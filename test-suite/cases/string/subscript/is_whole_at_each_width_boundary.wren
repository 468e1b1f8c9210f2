//@ rule: string.subscript.character
for (edge in ["\u007f", "\u0080", "\u07ff", "\u0800", "\uffff", "\U00010000", "\U0010ffff"]) {
  var picked = ("<" + edge + ">")[1]
  System.write(picked == edge ? picked.bytes.count : "?")
}
System.print() //> 1223344
