//@ rule: string.views.index-type
var text = "abc"
for (point in text[0...2].codePoints) System.print(point)
//> 97
//> 98
text.codePoints[0...2] //! runtime error: Index must be a number.
