//@ rule: control.while.repeats
var row = 1
while (row <= 3) {
  var stars = ""
  while (stars.count < row) stars = stars + "*"
  System.print(stars)
  row = row + 1
}
//> *
//> **
//> ***
