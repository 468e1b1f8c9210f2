//@ rule: string.index-of.start
var text = "nanana!"
var places = []
var at = text.indexOf("nan")
while (at != -1) {
  places.add(at)
  at = text.indexOf("nan", at + 1)
}
System.print(places) //> [0, 2]
