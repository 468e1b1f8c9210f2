//@ rule: control.iterator.lazy, list.iterate.live
var cells = ["old", "old"]
for (cell in cells) {
  cells[1] = "new"
  System.print(cell)
}
//> old
//> new
