//@ rule: control.iterator.lazy
var cells = ["old", "old"]
for (cell in cells) {
  cells[1] = "new"
  System.print(cell)
}
//> old
//> new
