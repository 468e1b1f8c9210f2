//@ rule: string.iterate.characters
var widths = []
for (edge in "\u007f\u0080\u07ff\u0800\uffff\U00010000\U0010ffff.") widths.add(edge.bytes.count)
System.print(widths) //> [1, 2, 2, 3, 3, 4, 4, 1]
