//@ rule: control.continue.innermost
for (word in ["a-b", "-c"]) {
  var at = -1
  while ((at = at + 1) < word.count) {
    if (word[at] == "-") continue
    System.write(word[at])
  }
  System.print()
}
//> ab
//> c
