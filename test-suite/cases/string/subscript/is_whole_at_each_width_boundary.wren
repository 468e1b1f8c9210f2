//@ rule: string.subscript.character
for (edge in ["\u007f", "\u0080", "\u07ff", "\u0800", "\uffff", "\U00010000", "\U0010ffff"]) {
  var picked = ("<" + edge + ">")[1]
  System.print(picked == edge ? picked.bytes.count : "?")
}
//> 1
//> 2
//> 2
//> 3
//> 3
//> 4
//> 4
