//@ rule: control.iterator.private-state
for (word in "ash elm".split(" ")) {
  System.gc()
  System.print(word)
}
//> ash
//> elm
