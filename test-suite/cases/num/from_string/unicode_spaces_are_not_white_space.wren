//@ rule: num.from-string.other-white-space
for (space in ["\u00a0", "\u2003", "\ufeff"]) {
  System.print([Num.fromString(space + "8"), Num.fromString("8" + space)])
}
//> [null, null]
//> [null, null]
//> [null, null]
