//@ rule: string.starts-with.result, string.ends-with.result, string.contains.result, string.index-of.result, string.split.result, string.replace.result, string.trim.characters
// Some languages search by what a reader sees: a letter with its accent, a flag, a joined emoji, a whole line ending.
var pairs = [["e", "\u0301"], ["\U0001f1eb", "\U0001f1f7"], ["\u2764", "\ufe0f"], ["\u1100", "\u1161"], ["\r", "\n"]]
for (pair in pairs) {
  var head = pair[0]
  var tail = pair[1]
  var whole = head + tail
  var isFound = whole.startsWith(head) && whole.endsWith(tail) && whole.contains(head) && whole.contains(tail)
  var isPlaced = whole.indexOf(head) == 0 && whole.indexOf(tail) == head.bytes.count
  var isCut = whole.split(head)[-1] == tail && whole.replace(tail, "") == head && whole.trim(head) == tail
  System.write(isFound && isPlaced && isCut ? "y" : "n")
}
System.print() //> yyyyy
