//@ rule: string.views.index-type
var text = "abc"
System.print(text[0...2].codePoints.toList) //> [97, 98]
text.codePoints[0...2] //! runtime error: Index must be a number.
