//@ rule: string.split.no-overlap
var pieces = "1xyxyx2".split("xyx")
System.print(pieces[0]) //> 1
System.print(pieces[1..-1]) //> [yx2]
